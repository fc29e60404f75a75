import { networkInterfaces } from 'node:os';
import { isLoopback } from '../common/address.js';
import { printable } from '../common/bytes.js';
import { NetError } from '../common/net-error.js';
import { AddressList } from '../services/policy/address-list.js';
import type { WebRtcSettings } from './options.js';

const PRIVATE = new AddressList([
  '10.0.0.0/8',
  '100.64.0.0/10',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.168.0.0/16',
  'fc00::/7',
  'fe80::/10',
]);
const MAX_QUOTED_LENGTH = 200;

/** From how far an address can be reached: this machine, a private network or anywhere. */
const reachOf = (ip: string): number => (isLoopback(ip) ? 0 : PRIVATE.covers(ip) ? 1 : 2);

/** A page is not told why it was refused, or why WebRTC failed. So the server says each reason once, and what to set. */
export class Advice {
  readonly #report: (error: NetError) => void;
  readonly #given: Set<string> = new Set();
  readonly #webRtcReach: number;

  constructor(webrtc: WebRtcSettings | undefined, report: (error: NetError) => void) {
    this.#report = report;
    this.#webRtcReach = webrtc === undefined ? Number.POSITIVE_INFINITY : reachOfWebRtc(webrtc);
  }

  onHiddenAddress(): void {
    const advice = 'list the proxy in trustedProxies, and have it set X-Forwarded-For';
    this.#once('proxy', 'invalid-argument', `a proxy hides the address of a client: ${advice}`);
  }

  onRefusedOrigin(origin = ''): void {
    const quoted = printable(origin.slice(0, MAX_QUOTED_LENGTH));
    this.#once(
      'origin',
      'permission-denied',
      `a page of the origin "${quoted}" was refused: if it is yours, add it to origins`,
    );
  }

  onLimit(ip: string): void {
    const advice =
      'if that is a proxy, list it in trustedProxies, or else raise maxAttempts, maxAttemptsPerAddress or attemptsPerSecond';
    this.#once('limit', 'server-full', `an attempt from ${ip} was one too many: ${advice}`);
  }

  onOffer(ip: string): void {
    if (reachOf(ip) <= this.#webRtcReach) return;
    const advice = this.#webRtcReach === 0 ? "set webrtc.host to '0.0.0.0' or '::'" : 'set webrtc.publicAddress';
    this.#once('webrtc', 'invalid-argument', `WebRTC has no address that a page at ${ip} can reach: ${advice}`);
  }

  #once(topic: string, code: string, message: string): void {
    if (this.#given.has(topic)) return;
    this.#given.add(topic);
    this.#report(new NetError(code, message));
  }
}

function reachOfWebRtc({ host, publicAddresses }: WebRtcSettings): number {
  if (host !== undefined && isLoopback(host)) return 0;
  // Whoever names an address knows the network.
  if (publicAddresses.length > 0) return Number.POSITIVE_INFINITY;
  if (host !== undefined && host !== '0.0.0.0') return reachOf(host);
  try {
    return Math.max(
      1,
      ...Object.values(networkInterfaces()).flatMap((list = []) => list.map(({ address }) => reachOf(address))),
    );
  } catch {
    // A sandbox may forbid the list.
    return Number.POSITIVE_INFINITY;
  }
}
