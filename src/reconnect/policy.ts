import { printable } from '../common/bytes.js';
import { invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import type { CloseInfo } from '../common/state.js';
import { randomBytes } from '../security/keys.js';
import { readUint } from '../wire/reader.js';
import type { ReconnectPlan } from './options.js';

/** A server that admits a client and drops it at once must not be dialled at the shortest delay for ever. */
const STABLE_MS = 10_000;

/**
 * What time may cure. A code of the application's own, such as `kicked` or `banned`, is a decision and so is not here.
 * `closed` is, because it is what a server that shuts down says by default.
 */
const PASSING: ReadonlySet<string> = new Set([
  'address-in-use',
  'closed',
  'internal',
  'no-progress',
  'protocol-violation',
  'queue-full',
  'reset',
  'server-full',
  'timeout',
  'unavailable',
]);

export function errorOfClose(info: CloseInfo): NetError {
  const why = printable(`${info.cause}, ${info.code}${info.reason && `: ${info.reason}`}`);
  return new NetError(info.code, `the connection ended (${why})`, { details: info });
}

/** Decides whether there is another attempt, and when. */
export class RetryPolicy {
  /** Those made since a connection last lasted. */
  attempts = 0;
  #waits = 0;
  readonly #plan: ReconnectPlan;

  constructor(plan: ReconnectPlan) {
    this.#plan = plan;
  }

  onDisconnected(lastedMs: number): void {
    if (lastedMs < STABLE_MS) return;
    this.attempts = 0;
    this.#waits = 0;
  }

  /** Throws what `shouldRetry` throws. */
  allowsRetry(error: NetError, closedLocally: boolean): boolean {
    const { maxAttempts, shouldRetry } = this.#plan;
    if (this.attempts >= maxAttempts) return false;
    const verdict = shouldRetry?.(error) ?? (!closedLocally && PASSING.has(error.code));
    if (typeof verdict !== 'boolean') throw invalid('the result of shouldRetry', 'true, false or undefined', verdict);
    return verdict;
  }

  /** Spread over the upper half of a doubling range, so that clients that lost one server do not return together. */
  nextDelayMs(): number {
    const { minDelayMs, maxDelayMs, network } = this.#plan;
    const longest = Math.min(minDelayMs * 2 ** ++this.#waits, maxDelayMs);
    const shortest = Math.max(longest / 2, minDelayMs);
    const share = readUint(randomBytes(network, 2), 0, 2) / 2 ** 16;
    return Math.round(shortest + share * (longest - shortest));
  }
}
