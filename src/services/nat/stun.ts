import { cancelledBy, checkSignal } from '../../common/abort.js';
import { formatAddress, isIpv6, parseAddress } from '../../common/address.js';
import { checkInteger, checkKeys, checkOneOf } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { Address } from '../../common/network.js';
import { waitWithin } from '../../common/wait.js';
import type { Host } from '../../host/listener/host.js';
import { randomBytes } from '../../security/keys.js';
import { readBindingResponse, TRANSACTION_ID_BYTES, writeBindingRequest } from './stun-message.js';

/** RFC 8489's RTO and Rc. With its Rm of 16, a transaction lasts 39.5 s. */
const FIRST_RETRY_MS = 500;
const REQUESTS = 7;
const TIMEOUT_MS = 39_500;

/** The options of `publicAddress`. */
export interface StunOptions {
  /** Which addresses of the server's name to use. Default: all that the host can reach, IPv4 first. */
  readonly family?: 4 | 6 | undefined;
  /** It includes resolving the name. Default: 39,500. */
  readonly timeoutMs?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Asks a STUN server from which address it sees the host's socket. */
export async function publicAddress<Identity, Data>(
  host: Host<Identity, Data>,
  server: string | Address,
  options: StunOptions = {},
): Promise<Address> {
  checkKeys('options of publicAddress()', options, ['family', 'timeoutMs', 'signal']);
  const { signal, timeoutMs = TIMEOUT_MS } = options;
  const given = parseAddress(server);
  const family =
    options.family === undefined ? familyOf(host.address.host) : checkOneOf('family', options.family, [4, 6]);
  checkInteger('timeoutMs', timeoutMs, 1, 600_000);
  checkSignal(signal);
  if (signal?.aborted) throw cancelledBy(signal, 'publicAddress()');
  const { network } = host;
  const transactionId = randomBytes(network, TRANSACTION_ID_BYTES);
  const request = writeBindingRequest(transactionId);
  const cleanUps: (() => void)[] = [];
  const timeoutMessage = `no answer from the STUN server ${formatAddress(given)} in ${timeoutMs} ms: check that UDP gets through`;
  const cancelled = (aborted: AbortSignal): NetError => cancelledBy(aborted, 'publicAddress()');
  return waitWithin<Address>({ network, timeoutMs, signal, timeoutMessage, cancelled }, (resolve, reject) => {
    cleanUps.push(
      host.on('close', () => reject(new NetError('closed', 'the host was closed'))),
      // The transaction id vouches for a response: a server with several addresses may answer from another.
      host.on('datagram', (datagram) => {
        const result = readBindingResponse(datagram, transactionId);
        if (result instanceof NetError) reject(result);
        else if (result !== undefined) resolve(result);
      }),
    );
    const send = (ips: readonly string[], count: number): void => {
      if (cleanUps.length === 0) return;
      // Each resend tries one more of the name's addresses.
      for (const ip of ips.slice(0, count)) host.sendDatagram(request, { host: ip, port: given.port });
      if (count < REQUESTS)
        cleanUps.push(network.setTimer(() => send(ips, count + 1), FIRST_RETRY_MS * 2 ** (count - 1)));
    };
    network
      .resolve(given.host)
      .then((ips) => send(choose(ips, family, given.host), 1))
      .catch(reject);
  }).finally(() => {
    for (const cleanUp of cleanUps.splice(0)) cleanUp();
  });
}

function familyOf(boundIp: string): number | undefined {
  return boundIp === '::' ? undefined : isIpv6(boundIp) ? 6 : 4;
}

function choose(ips: readonly string[], family: number | undefined, name: string): string[] {
  const chosen = [
    ...(family === 6 ? [] : ips.filter((ip) => !isIpv6(ip))),
    ...(family === 4 ? [] : ips.filter(isIpv6)),
  ];
  if (chosen.length === 0) throw new NetError('unavailable', `the STUN server ${name} has no IPv${family} address`);
  return chosen;
}
