import { cancelledBy, checkSignal } from '../common/abort.js';
import { canonicalIp, formatAddress, isIpv6, isLoopback, parseAddress } from '../common/address.js';
import { checkAtLeast, checkType } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import type { Address, Network } from '../common/network.js';
import { waitWithin } from '../common/wait.js';
import type { DialPlan } from '../handshake/client-handshake.js';
import { formatKey, parseKey } from '../security/keys.js';
import { readSecret } from '../wire/control.js';
import type { DialOptions } from './options.js';

const MAX_ADDRESSES = 8;

export type DialTarget = Pick<
  DialPlan,
  'addresses' | 'credentials' | 'checkKey' | 'timeoutMs' | 'signal' | 'onState' | 'punch'
>;

/** Checks the options of a dial and resolves its address. The time that takes comes off the timeout. */
export async function readTarget(
  given: string | Address,
  options: DialOptions,
  network: Network,
  defaultTimeoutMs: number,
): Promise<DialTarget> {
  const address = parseAddress(given);
  const timeoutMs = checkAtLeast('connectTimeoutMs', options.connectTimeoutMs ?? defaultTimeoutMs, 1);
  const dial = readDial(address, options);
  const { signal } = dial;
  if (signal?.aborted) throw cancelledBy(signal, 'connect()');

  const startedAt = network.now();
  const isName = canonicalIp(address.host) === undefined;
  const hosts = isName ? await resolve(address.host, network, timeoutMs, signal) : [address.host];
  requireKey(address, hosts, options);
  const addresses = alternateFamilies(hosts).map((host) => Object.freeze({ host, port: address.port }));
  const spentMs = isName ? Math.floor(network.now() - startedAt) : 0;
  return { ...dial, addresses, timeoutMs: timeoutMs - spentMs };
}

/** The checks that need no network. */
export function readDial(address: Address, options: DialOptions): Omit<DialTarget, 'addresses' | 'timeoutMs'> {
  const { serverKey = 'any', signal, onState, punch = false } = options;
  checkType('punch', punch, 'boolean');
  const checkKey = keyCheckOf(serverKey);
  const credentials = readSecret('credentials', options.credentials);
  checkSignal(signal);
  if (onState !== undefined) checkType('onState', onState, 'function');
  if (canonicalIp(address.host) !== undefined) requireKey(address, [address.host], options);
  return { credentials, checkKey, signal, onState, punch };
}

function requireKey(address: Address, ips: readonly string[], { serverKey }: DialOptions): void {
  if (serverKey !== undefined || ips.every(isLoopback)) return;
  const advice = "pass the server's publicKey, a function that judges it, or 'any' to go without the check";
  throw new NetError('invalid-argument', `serverKey is needed to connect to ${formatAddress(address)}: ${advice}`);
}

function keyCheckOf(serverKey: NonNullable<DialOptions['serverKey']>): DialTarget['checkKey'] {
  if (serverKey === 'any') return async () => undefined;
  const pinned =
    typeof serverKey === 'function' ? undefined : formatKey('public', parseKey('serverKey', 'public', serverKey));
  return async (publicKey) => {
    const refusal = (why: string, cause?: unknown): NetError =>
      new NetError('untrusted-server', `the server's key is ${publicKey}, ${why}`, {
        details: { publicKey },
        ...(cause === undefined ? {} : { cause }),
      });
    if (typeof serverKey !== 'function') {
      return publicKey === pinned ? undefined : refusal('not the serverKey given: check the address and the key');
    }
    try {
      return (await serverKey(publicKey)) === true ? undefined : refusal('and serverKey did not return true for it');
    } catch (error) {
      return refusal(`and serverKey threw: ${messageOf(error)}`, error);
    }
  };
}

function resolve(
  name: string,
  network: Network,
  timeoutMs: number,
  signal: AbortSignal | undefined,
): Promise<string[]> {
  const timeoutMessage = `the name ${name} was not resolved in ${timeoutMs} ms`;
  return waitWithin(
    { network, timeoutMs, signal, timeoutMessage, cancelled: (aborted) => cancelledBy(aborted, 'connect()') },
    (resolved, reject) => network.resolve(name).then(resolved, reject),
  );
}

/** So that a family that does not work costs one retry, however many addresses it has. */
function alternateFamilies(hosts: readonly string[]): string[] {
  const seen = { true: 0, false: 0 };
  const ranked = [...new Set(hosts)].map((host) => ({ host, rank: seen[`${isIpv6(host)}`]++ }));
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_ADDRESSES)
    .map(({ host }) => host);
}
