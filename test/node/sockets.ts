import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { connect, listen } from 'leviathan-net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadSyscalls } from '../../src/node/batched/load.js';
import { udpNetwork } from '../../src/node/udp-network.js';

export const LOOPBACK = '127.0.0.1';

/** The system calls that all batched sockets share, or why there are none. */
export const system = await loadSyscalls();
export const hasBatched = typeof system !== 'string';

export const hasIpv6 = await udpNetwork.bind({ host: '::1', port: 0 }, { onDatagram() {}, onError() {} }).then(
  (socket) => socket.close().then(() => true),
  () => false,
);

/** Where the batched socket is missing, this fails on a platform that should have it, and warns on any other. */
export function describeBatched(title, body) {
  if (hasBatched) {
    describe(title, () => body('batched'));
    return;
  }
  const problem = `THE BATCHED SOCKET IS NOT TESTED, since ${system}`;
  test(`${title}: ${problem}`, ({ skip }) => {
    if (process.platform === 'linux' && ['x64', 'arm64'].includes(process.arch)) throw new Error(problem);
    // Not the console, which a reporter may silence.
    process.stderr.write(`\n${'!'.repeat(80)}\n${problem}: ${expect.getState().testPath}\n${'!'.repeat(80)}\n`);
    skip(problem);
  });
}

export function describeSockets(body) {
  describeBatched('on the batched socket', body);
  describe('on node:dgram', () => body('dgram'));
}

const { setTimeout: realSetTimeout } = global;
const realNow = performance.now.bind(performance);

/** Fake timers do not stop it. */
export const pause = (ms) => new Promise((resolve) => realSetTimeout(resolve, ms));

/** Waits until `check` does not throw. Unlike `vi.waitFor`, it leaves fake timers alone. */
export async function until(check) {
  for (const giveUpAt = realNow() + 20_000; ; await pause(2)) {
    try {
      return check();
    } catch (error) {
      if (realNow() > giveUpAt) throw error;
    }
  }
}

/** Holds up the thread as a long frame does, without using a core. */
export const block = (ms) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

export const range = (length) => [...Array(length).keys()];

/** A bare socket for one test. `heard` has what arrived, and `errors` the codes of what failed. */
export async function openSocket(kind, { onDatagram, ...local } = {}) {
  const [heard, errors] = [[], []];
  const socket = await udpNetwork.bind(
    { host: LOOPBACK, port: 0, socket: kind, ...local },
    {
      onDatagram(bytes, from) {
        heard.push({ bytes: Buffer.from(bytes), from });
        onDatagram?.(bytes, from);
      },
      onError: (error) => errors.push(error.code),
    },
  );
  onTestFinished(() => socket.close());
  return { socket, address: socket.address, heard, errors };
}

/** A host for one test. */
export async function serve(options) {
  const host = await listen({ host: LOOPBACK, ...options });
  onTestFinished(() => {
    for (const connection of [...host.connections]) connection.abort();
    return host.close();
  });
  return host;
}

/** A connection for one test. */
export async function dial(address, options) {
  const connection = await connect(address, options);
  onTestFinished(() => connection.abort());
  return connection;
}

/** What a program of this folder prints. Rejects unless it ends by itself, with 0. */
export async function runSample(name, args, flags = []) {
  const script = fileURLToPath(new URL(`${name}.sample.ts`, import.meta.url));
  const command = [...flags, '--import', 'tsx', script, ...args];
  return (await promisify(execFile)(process.execPath, command, { timeout: 60_000 })).stdout.trim();
}
