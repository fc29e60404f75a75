import type { Socket as NodeSocket, RemoteInfo } from 'node:dgram';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import { canonicalIp, isIpv6 } from '../common/address.js';
import type { Address, Socket, SocketListener } from '../common/network.js';
import { BASE_DATAGRAM_BYTES } from '../wire/constants.js';
import { afterPromises } from './backlog.js';
import { DgramBacklog } from './dgram-backlog.js';
import { handleOf } from './dgram-handle.js';
import { CLOSE_DEADLINE_MS, loopbackBytes, MAX_QUEUED_BYTES, queueFull, whileClosing } from './socket-limits.js';

const IS_DENO = 'Deno' in globalThis;
const MAPPED_PREFIX = '::ffff:';
/** For this long, a send that went well vouches for further ones of ordinary size to the same address. */
const VOUCH_MS = 1;
const SLAB_BYTES = 64 * 1024;

let slab = new ArrayBuffer(0);
let slabUsed = 0;

// When the kernel's buffer is full, libuv keeps a pointer to the bytes, and that cannot be known beforehand.
// So every datagram is copied, into a slab that is never written twice.
function copyOf(datagram: Uint8Array): Uint8Array {
  if (slabUsed + datagram.length > slab.byteLength) {
    slab = Buffer.allocUnsafeSlow(Math.max(SLAB_BYTES, datagram.length)).buffer;
    slabUsed = 0;
  }
  const copy = new Uint8Array(slab, slabUsed, datagram.length);
  copy.set(datagram);
  slabUsed += datagram.length;
  return copy;
}

function unmap(ip: string): string {
  if (!ip.includes('.')) return ip;
  return ip.startsWith(MAPPED_PREFIX) ? ip.slice(MAPPED_PREFIX.length) : (canonicalIp(ip) ?? ip);
}

/** A bound `node:dgram` socket that keeps the promises of {@link Socket}. Its `lookup` must be synchronous. */
export class DgramSocket implements Socket {
  readonly kind = 'dgram';
  readonly address: Address;
  readonly #socket: NodeSocket;
  readonly #ipv6: boolean;
  #listener: SocketListener | undefined;
  #closed: Promise<void> | undefined;
  #sends = 0;
  /** Those whose outcome was asked for, and is not known yet. */
  #unfinishedSends = 0;
  #watchedTo: Address | undefined;
  #watchedAt = 0;
  // Datagrams come and go in runs, so the last peer of each direction is kept in both spellings.
  #lastFromIp = '';
  #lastFrom: Address = { host: '', port: 0 };
  #lastToHost = '';
  #lastToIp = '';

  constructor(socket: NodeSocket, listener: SocketListener) {
    const { address, port } = socket.address();
    this.address = { host: canonicalIp(address) ?? address, port };
    this.#socket = socket;
    this.#ipv6 = isIpv6(address);
    this.#listener = listener;
    const handle = handleOf(socket);
    const backlog = new DgramBacklog(handle?.fd ?? -1, () => this.#listener);
    const resume = (): unknown => this.#listener && handle?.recvStart();
    socket.on('message', (datagram, info) => {
      backlog.onDatagram();
      // If a worker is terminated while promises settle, Node aborts the process at the next datagram that it reads.
      if (!isMainThread && handle !== undefined) {
        handle.recvStop();
        afterPromises(resume);
      }
      this.#listener?.onDatagram(datagram, this.#sender(info));
    });
    socket.on('error', (error) => this.#listener?.onError(error));
  }

  send(datagram: Uint8Array, to: Address): void {
    if (this.#closed) return;
    // Asking libuv is a native call, so it is asked once per 64 sends, and again until there is room.
    if (this.#sends === 63 && (this.#socket.getSendQueueSize?.() ?? 0) > MAX_QUEUED_BYTES) {
      process.nextTick(() => this.#listener?.onError(queueFull()));
      return;
    }
    this.#sends = (this.#sends + 1) % 64;
    const callback = this.#watch(datagram.length, to);
    try {
      this.#socket.send(copyOf(datagram), to.port, this.#ipv6 ? this.#mapped(to.host) : to.host, callback);
    } catch (error) {
      process.nextTick(callback ?? this.#onFailure, error);
    }
  }

  safeDatagramBytes(to: Address): number | undefined {
    return loopbackBytes(to);
  }

  close(): Promise<void> {
    this.#listener = undefined;
    this.#closed ??= whileClosing(this.address.port, this.#release());
    return this.#closed;
  }

  async #release(): Promise<void> {
    await this.#drain();
    await new Promise<void>((resolve) => this.#socket.close(resolve));
    // Deno frees the port only once its event loop has cancelled the pending receive.
    if (IS_DENO) await sleep(1);
  }

  // Closing cancels what libuv has queued. The deadline is for an interface that has stopped sending.
  async #drain(): Promise<void> {
    const deadline = performance.now() + CLOSE_DEADLINE_MS;
    // Deno does not tell about its queue.
    while ((this.#socket.getSendQueueCount?.() ?? this.#unfinishedSends) > 0 && performance.now() < deadline) {
      await sleep(1);
    }
  }

  // Without a callback, Node discards every error of the send. With one, a call and its response take a tenth longer.
  #watch(bytes: number, to: Address): ((error: Error | null) => void) | undefined {
    const now = performance.now();
    const vouched = to === this.#watchedTo && this.#unfinishedSends === 0 && now < this.#watchedAt + VOUCH_MS;
    if (vouched && bytes <= BASE_DATAGRAM_BYTES && !IS_DENO) return undefined;
    this.#unfinishedSends++;
    this.#watchedTo = to;
    this.#watchedAt = now;
    return this.#afterSend;
  }

  readonly #afterSend = (error: Error | null): void => {
    this.#unfinishedSends--;
    if (error) this.#onFailure(error);
  };

  readonly #onFailure = (error: Error): void => {
    this.#watchedTo = undefined;
    this.#listener?.onError(error);
  };

  #sender({ address, port }: RemoteInfo): Address {
    if (port !== this.#lastFrom.port || address !== this.#lastFromIp) {
      this.#lastFromIp = address;
      this.#lastFrom = { host: this.#ipv6 ? unmap(address) : address, port };
    }
    return this.#lastFrom;
  }

  #mapped(host: string): string {
    if (host !== this.#lastToHost) {
      this.#lastToHost = host;
      this.#lastToIp = isIpv6(host) ? host : MAPPED_PREFIX + host;
    }
    return this.#lastToIp;
  }
}
