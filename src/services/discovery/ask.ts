import { cancelledBy, checkSignal } from '../../common/abort.js';
import { canonicalIp, formatAddress, isIpv6, parseAddress } from '../../common/address.js';
import { toHex } from '../../common/bytes.js';
import { checkInteger, checkKeys, checkType, invalid } from '../../common/checks.js';
import { guard } from '../../common/emitter.js';
import { NetError } from '../../common/net-error.js';
import type { Address, Network, Socket } from '../../common/network.js';
import { waitWithin, watchLimits } from '../../common/wait.js';
import { randomBytes } from '../../security/keys.js';
import { ANSWER, type Info, NONCE_BYTES, nonceOf, readInfo, writeQuestion } from './wire.js';

const ROUNDS = 4;
const MAX_TARGETS = 16;
const MAX_SERVERS = 1024;

/** A server's answer. */
export interface FoundServer extends Info {
  readonly address: Address;
  /** The round trip of one question. */
  readonly pingMs: number;
}

/** The options of `queryServer`. */
export interface ServerQueryOptions {
  /** The question goes out four times within it. Default: 2,000 for a query, and 1,000 for discovery. */
  readonly timeoutMs?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Default: UDP. */
  readonly network?: Network | undefined;
}

/** The options of `discoverServers`. */
export interface DiscoverOptions extends ServerQueryOptions {
  /** Up to 16 IPv4 broadcast addresses. Default: 255.255.255.255, which leaves by one interface only. */
  readonly addresses?: readonly string[] | undefined;
  /** Hears of each server as it answers. */
  readonly onServer?: ((server: FoundServer) => unknown) | undefined;
}

/** `queryServer`, given the platform's UDP network if it has one. */
export async function askOne(
  address: string | Address,
  options: ServerQueryOptions,
  udp: Network | undefined,
): Promise<FoundServer> {
  checkKeys('options of queryServer()', options, ['timeoutMs', 'signal', 'network']);
  const { host, port } = parseAddress(address);
  const plan = planOf(options, 2000, udp);
  const targets = (await lookUp(host, plan)).slice(0, MAX_TARGETS).map((ip) => ({ host: ip, port }));
  const [server] = await ask(targets, false, plan);
  if (server !== undefined) return server;
  throw new NetError('timeout', `no answer from ${formatAddress({ host, port })}: check that it calls serveInfo()`);
}

/** `discoverServers`, given the platform's UDP network if it has one. */
export async function askAll(port: number, options: DiscoverOptions, udp: Network | undefined): Promise<FoundServer[]> {
  checkKeys('options of discoverServers()', options, ['timeoutMs', 'signal', 'network', 'addresses', 'onServer']);
  checkInteger('port', port, 1, 65535);
  const { addresses = ['255.255.255.255'], onServer } = options;
  const isIpv4 = (ip: string): boolean => typeof ip === 'string' && canonicalIp(ip) === ip && !isIpv6(ip);
  if (!Array.isArray(addresses) || addresses.length < 1 || addresses.length > MAX_TARGETS || !addresses.every(isIpv4)) {
    throw invalid('addresses', `1 to ${MAX_TARGETS} IPv4 addresses`, addresses);
  }
  if (onServer !== undefined) checkType('onServer', onServer, 'function');
  const targets = addresses.map((host) => ({ host, port }));
  const servers = await ask(targets, true, planOf(options, 1000, udp));
  return servers.sort((a, b) => a.pingMs - b.pingMs);
}

type Plan = DiscoverOptions & { readonly timeoutMs: number; readonly network: Network };

const cancelled = (signal: AbortSignal): NetError => cancelledBy(signal, 'the question');

function planOf(options: DiscoverOptions, defaultTimeoutMs: number, udp: Network | undefined): Plan {
  const { timeoutMs = defaultTimeoutMs, network = udp, signal, onServer } = options;
  checkInteger('timeoutMs', timeoutMs, 1, 600_000);
  if (network === undefined) throw new NetError('unavailable', 'a browser has no UDP socket: do this on a server');
  checkType('network.bind', network?.bind, 'function');
  checkSignal(signal);
  if (signal?.aborted) throw cancelled(signal);
  return { timeoutMs, network, signal, onServer };
}

async function ask(targets: readonly Address[], broadcast: boolean, plan: Plan): Promise<FoundServer[]> {
  const { timeoutMs, signal, network, onServer } = plan;
  // Each question has its own nonce, so that an answer's round trip is known even after a resend.
  const sentAt = new Map<string, number>();
  const found = new Map<string, FoundServer>();
  let finish = (): void => {};
  let fail = (_error: unknown): void => {};
  const onDatagram = (datagram: Uint8Array, { host, port }: Address): void => {
    const nonce = nonceOf(datagram, ANSWER);
    const askedAt = nonce && sentAt.get(toHex(nonce));
    const info = askedAt === undefined ? undefined : readInfo(datagram);
    const key = formatAddress({ host, port });
    if (askedAt === undefined || info === undefined || found.has(key) || found.size >= MAX_SERVERS) return;
    const server = { ...info, address: { host, port }, pingMs: network.now() - askedAt };
    found.set(key, server);
    guard(() => onServer?.(server), fail);
    if (!broadcast) finish();
  };
  let errors = 0;
  const onError = (cause: Error): void => {
    if (++errors < ROUNDS * targets.length || found.size > 0) return;
    fail(new NetError('unavailable', `no question could be sent (${cause.message}): check the network`, { cause }));
  };
  const host = targets.some((target) => isIpv6(target.host)) ? undefined : '0.0.0.0';
  const socket: Socket = await network.bind({ host, port: 0, broadcast }, { onDatagram, onError });
  const sendRound = (): void => {
    const nonce = randomBytes(network, NONCE_BYTES);
    sentAt.set(toHex(nonce), network.now());
    for (const target of targets) socket.send(writeQuestion(nonce), target);
  };
  const cleanUps: (() => void)[] = [];
  try {
    await new Promise<void>((resolve, reject) => {
      [finish, fail] = [resolve, reject];
      if (signal?.aborted) throw cancelled(signal);
      for (let i = 0; i < ROUNDS; i++) cleanUps.push(network.setTimer(sendRound, (i * timeoutMs) / (ROUNDS + 1)));
      cleanUps.push(watchLimits({ network, timeoutMs, signal }, resolve, (aborted) => reject(cancelled(aborted))));
    });
    return [...found.values()];
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
    await socket.close();
  }
}

/** A look-up cannot be stopped, only left behind. */
function lookUp(host: string, { timeoutMs, signal, network }: Plan): Promise<readonly string[]> {
  const timeoutMessage = `${host} was not resolved in ${timeoutMs} ms: check the name and the DNS`;
  return waitWithin({ network, timeoutMs, signal, timeoutMessage, cancelled }, (resolve, reject) =>
    network.resolve(host).then(resolve, reject),
  );
}
