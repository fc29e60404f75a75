import { isLoopback } from '../common/address.js';
import type { Address } from '../common/network.js';

// What the two kinds of socket have in common.

/** Asked of the kernel, for each direction. */
export const BUFFER_BYTES = 4 * 1024 * 1024;
/** What may wait for room in the kernel. Further datagrams are lost. */
export const MAX_QUEUED_BYTES = 4 * 1024 * 1024;
/** How long a close waits for an interface that has stopped sending. */
export const CLOSE_DEADLINE_MS = 1000;
/** A flood must leave time for timers and frames, so the reading of one socket stops after this long. */
export const READ_LIMIT_MS = 20;

// Linux's loopback MTU is 65,536; macOS refuses datagrams above 9,216 bytes.
const LOOPBACK_BYTES: Partial<Record<NodeJS.Platform, number>> = { linux: 16384, darwin: 8192, win32: 8192 };

export function loopbackBytes({ host }: Address): number | undefined {
  return isLoopback(host) ? LOOPBACK_BYTES[process.platform] : undefined;
}

export function queueFull(): Error {
  return Object.assign(new Error('send ENOBUFS: the send queue of the socket is full'), { code: 'ENOBUFS' });
}

/** The ports that this process is about to free. */
export const closingPorts: Map<number, Promise<void>> = new Map();

export function whileClosing(port: number, release: Promise<void>): Promise<void> {
  const closed: Promise<void> = release.finally(() => closingPorts.get(port) === closed && closingPorts.delete(port));
  closingPorts.set(port, closed);
  return closed;
}
