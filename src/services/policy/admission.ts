import { checkInteger, checkKeys, checkType } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { Address, Network } from '../../common/network.js';
import { AddressList } from './address-list.js';
import { AddressRates } from './address-rates.js';
import { Rate } from './rate.js';

const OPTIONS = ['allow', 'deny', 'connectsPerSecond', 'connectBurst', 'maxAddresses', 'network'];

/** The options of {@link admissionPolicy}. */
export interface AdmissionOptions {
  /** Only these addresses and blocks get in, so an empty list admits nobody. Default: `0.0.0.0/0` and `::/0`. */
  readonly allow?: Iterable<string> | undefined;
  /** These do not get in, even if they are allowed. */
  readonly deny?: Iterable<string> | undefined;
  /** For each IPv4 address or IPv6 /64. Default: 50. */
  readonly connectsPerSecond?: number | undefined;
  /** How many may come at once. Default: 1,000. */
  readonly connectBurst?: number | undefined;
  /**
   * How many addresses to keep rates for. A full table forgets the half that it has not seen for longest, and refuses
   * nobody. Default: 65,536.
   */
  readonly maxAddresses?: number | undefined;
  /** The `network` that `listen` gets, if it gets one. Only its clock is used. */
  readonly network?: Pick<Network, 'now'> | undefined;
}

/** Decides which addresses may start a handshake. */
export interface AdmissionPolicy {
  /**
   * Pass it as the `screen` of `listen`.
   *
   * It runs before the key agreement, once the client has shown that it receives at its address. That adds a round
   * trip, and keeps a forged address from using up another's rate.
   */
  readonly screen: (remoteAddress: Address) => boolean;
  readonly allow: AddressList;
  readonly deny: AddressList;
  /** Whether the lists let this IP address in. It does not count as a connect. */
  permits(ip: string): boolean;
  /** The refusals so far, and how many addresses have a rate now. */
  readonly stats: { readonly denied: number; readonly rateLimited: number; readonly addresses: number };
}

/** Makes allow and deny lists, and a limit on connects from each address. It has no timer, so nothing to stop. */
export function admissionPolicy(options: AdmissionOptions = {}): AdmissionPolicy {
  checkKeys('options of admissionPolicy()', options, OPTIONS);
  const { connectsPerSecond = 50, connectBurst = 1000, network = performance } = options;
  const rate = new Rate(['connectsPerSecond', 'connectBurst'], connectsPerSecond, connectBurst);
  const rates = new AddressRates(rate, checkInteger('maxAddresses', options.maxAddresses ?? 65_536, 2, 2 ** 23));
  checkType('network.now', network?.now, 'function');
  const { allow: allowed = ['0.0.0.0/0', '::/0'], deny: denied = [] } = options;
  const [allow, deny] = [new AddressList(allowed), new AddressList(denied)];
  const permits = (ip: string): boolean => allow.covers(ip) && !deny.covers(ip);
  const counts = { denied: 0, rateLimited: 0 };

  return {
    allow,
    deny,
    permits,
    screen({ host }) {
      if (!permits(host)) {
        counts.denied++;
        return false;
      }
      if (rates.take(host, network.now())) return true;
      counts.rateLimited++;
      // A code after which a reconnecting client tries again.
      throw new NetError('unavailable', 'too many connects from this address: try again shortly');
    },
    get stats() {
      return { ...counts, addresses: rates.size };
    },
  };
}
