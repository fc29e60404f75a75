import { randomFillSync } from 'node:crypto';
import dgram from 'node:dgram';
import dns from 'node:dns';
import { canonicalIp, formatAddress, isIpv6 } from '../common/address.js';
import { checkInteger, invalid } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import type { Address, Network, Socket, SocketChoice, SocketListener } from '../common/network.js';
import { whenRead } from './backlog.js';
import { openBatched } from './batched/batched-socket.js';
import { loadSyscalls } from './batched/load.js';
import { defer } from './batched/reader.js';
import { DgramPair } from './dgram-pair.js';
import { DgramSocket } from './dgram-socket.js';
import { BUFFER_BYTES, closingPorts } from './socket-limits.js';

const NO_IPV6 = ['EAFNOSUPPORT', 'EPROTONOSUPPORT', 'EADDRNOTAVAIL', 'ENOTSUP', 'EINVAL'];
/** A port that the kernel picks for IPv6 may be taken for IPv4. */
const MAX_PORT_ATTEMPTS = 64;

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

function bindError(local: Address, cause: unknown): NetError {
  const fail = (code: string, why: string) =>
    new NetError(code, `Cannot bind ${formatAddress(local)}: ${why}`, { cause });
  switch (codeOf(cause)) {
    case 'EADDRINUSE':
      return fail('address-in-use', 'the port is in use. Stop the program that has it, or choose another port');
    case 'EACCES':
    case 'EPERM':
      return fail('permission-denied', 'permission denied. Ports below 1024 usually need privileges');
    default:
      return NO_IPV6.includes(codeOf(cause))
        ? fail('invalid-argument', `this machine has no such address (${codeOf(cause)})`)
        : fail('unavailable', messageOf(cause));
  }
}

// Linux caps a size that is too large; macOS and the BSDs refuse it.
function raiseBuffer(get: () => number, set: (bytes: number) => void): void {
  for (let bytes = BUFFER_BYTES; bytes >= 128 * 1024; bytes /= 2) {
    try {
      if (get() < bytes) set(bytes);
      return;
    } catch {}
  }
}

async function bindDgram(local: Address, broadcast: boolean): Promise<dgram.Socket> {
  const family = isIpv6(local.host) ? 6 : 4;
  const socket = dgram.createSocket({
    type: family === 6 ? 'udp6' : 'udp4',
    // The default look-up puts off every send to a later tick, even for an IP address.
    lookup: (ip, _options, callback) => callback(null, ip, family),
  });
  try {
    await new Promise<void>((resolve, reject) => {
      socket.once('error', reject);
      // Without `exclusive`, cluster workers would share the port and get each other's packets.
      socket.bind({ address: local.host, port: local.port, exclusive: true }, resolve);
    });
    if (broadcast) socket.setBroadcast(true);
  } catch (error) {
    socket.close();
    throw bindError(local, error);
  }
  raiseBuffer(socket.getRecvBufferSize.bind(socket), socket.setRecvBufferSize.bind(socket));
  raiseBuffer(socket.getSendBufferSize.bind(socket), socket.setSendBufferSize.bind(socket));
  return socket;
}

/**
 * Whether the system keeps IPv4 from IPv6 sockets, as with `net.ipv6.bindv6only`. `node:dgram` can neither read nor
 * clear that option, but such a socket refuses a mapped address. On Windows, libuv clears it.
 */
async function separatesFamilies(): Promise<boolean> {
  if (process.platform === 'win32') return false;
  try {
    (await bindDgram({ host: '::ffff:127.0.0.1', port: 0 }, false)).close();
    return false;
  } catch (error) {
    return codeOf((error as Error).cause) === 'EINVAL';
  }
}

async function openDgram(local: Address, broadcast: boolean, listener: SocketListener): Promise<Socket> {
  // These stay bound until the end, so that the kernel does not offer their ports again.
  const unpaired: dgram.Socket[] = [];
  try {
    for (;;) {
      const socket = await bindDgram(local, broadcast);
      if (local.host !== '::' || !(await separatesFamilies())) return new DgramSocket(socket, listener);
      try {
        const ipv4 = await bindDgram({ host: '0.0.0.0', port: socket.address().port }, broadcast);
        return new DgramPair(new DgramSocket(socket, listener), new DgramSocket(ipv4, listener));
      } catch (error) {
        unpaired.push(socket);
        const mayRetry = local.port === 0 && unpaired.length < MAX_PORT_ATTEMPTS;
        if (!mayRetry || codeOf((error as Error).cause) !== 'EADDRINUSE') throw error;
      }
    }
  } finally {
    for (const socket of unpaired) socket.close();
  }
}

async function open(local: Address, broadcast: boolean, kind: SocketChoice, listener: SocketListener): Promise<Socket> {
  const system = kind === 'dgram' ? '' : await loadSyscalls();
  if (typeof system === 'string' && kind === 'batched') {
    throw new NetError('unavailable', `socket: 'batched' cannot be used, since ${system}: leave the option out`);
  }
  if (typeof system === 'string') return openDgram(local, broadcast, listener);
  try {
    return openBatched(system, local, broadcast, listener);
  } catch (error) {
    // A sandbox may forbid what only this socket needs. What is wrong with the address, the other says too.
    if (kind === 'auto') return openDgram(local, broadcast, listener);
    throw bindError(local, error);
  }
}

/** The real network: UDP over IPv4 and IPv6, the system's resolver, clock and randomness. */
export const udpNetwork: Network = {
  // The global, which fake timers replace along with `setTimeout`.
  now: () => performance.now(),
  timeOrigin: performance.timeOrigin,

  random(target) {
    randomFillSync(target);
  },

  setTimer(callback, delayMs) {
    // Node cuts off the fraction, which would wake the caller before its deadline.
    const timer = setTimeout(callback, Math.max(0, Math.ceil(delayMs)));
    return () => clearTimeout(timer);
  },

  defer,

  whenRead,

  async resolve(name) {
    const literal = canonicalIp(name);
    if (literal) return [literal];
    const unknown = (why: string, cause?: unknown) =>
      new NetError('unavailable', `Cannot resolve ${JSON.stringify(name)}: ${why}`, { cause });
    if (name === '') throw unknown('the name is empty');
    const found = await dns.promises.lookup(name, { all: true, verbatim: true }).catch((cause: unknown) => {
      throw unknown(`${codeOf(cause) || messageOf(cause)}. Check the spelling and the network`, cause);
    });
    const ips = new Set(found.flatMap(({ address }) => canonicalIp(address) ?? []));
    if (ips.size === 0) throw unknown('it has no IP address');
    return [...ips];
  },

  async bind({ host, port, broadcast = false, socket = 'dgram' }, listener) {
    checkInteger('port', port, 0, 65535);
    if (closingPorts.has(port)) await closingPorts.get(port);
    if (host !== undefined) {
      const ip = canonicalIp(host);
      if (ip === undefined) throw invalid('host', 'an IP address', host);
      return open({ host: ip, port }, broadcast, socket, listener);
    }
    try {
      return await open({ host: '::', port }, broadcast, socket, listener);
    } catch (error) {
      if (!NO_IPV6.includes(codeOf((error as Error).cause))) throw error;
      return open({ host: '0.0.0.0', port }, broadcast, socket, listener);
    }
  },
};
