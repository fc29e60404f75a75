import { checkSignal } from '../common/abort.js';
import { checkAtLeast, checkInteger, checkKeys, checkOneOf, checkType, invalid } from '../common/checks.js';
import { GUARANTEES, Guarantee, MAX_CHANNEL } from '../common/guarantee.js';
import type { Definition } from './definitions.js';

/** How a message is to travel, with the defaults of its type filled in. */
export interface Delivery {
  readonly guarantee: Guarantee;
  readonly channel: number;
  readonly ordered: boolean;
  readonly expiresInMs?: number | undefined;
  readonly key?: string | number | undefined;
}

/** What one send or call may do differently from its type. */
export interface DeliveryOptions {
  /** For this message or call only. Default: the type's. */
  readonly guarantee?: Guarantee | undefined;
  /** For this message or call only. Default: the type's. */
  readonly channel?: number | undefined;
  /**
   * For this message or call only. Default: the type's.
   *
   * If the type's is the usual one for its guarantee, it follows a `guarantee` given here.
   */
  readonly ordered?: boolean | undefined;
  /** Gets `(confirmedBytes, totalBytes)` as the peer acknowledges the body, counted after compression. */
  readonly onProgress?: ((confirmedBytes: number, totalBytes: number) => void) | undefined;
}

export interface SendOptions extends DeliveryOptions {
  /**
   * The message is dropped if it has not started to leave by then, even if it is `Critical`.
   *
   * A `ResendOnce` message is not resent after it. Without it, a `None` message is dropped once it has waited 500 ms
   * for the link, 100 ms in the second after such a drop, or 50 ms on a lossy WebRTC carrier. A blocked event loop on
   * an idle link does not count.
   */
  readonly expiresInMs?: number | undefined;
  /**
   * A string or number. The message replaces an unsent one of the same type, channel and key.
   *
   * It takes that one's place in the queue, unless it is ordered and `Critical`, or differs in guarantee or order. One
   * that has started to leave is not replaced.
   */
  readonly key?: string | number | undefined;
}

export interface RequestOptions extends DeliveryOptions {
  /** From 0 to `Infinity`, counted from the call, time in the queue included. Default: `requestTimeoutMs`. */
  readonly timeoutMs?: number | undefined;
  /** Rejects the call with `cancelled`. A handler's own `signal` also makes the call nested. */
  readonly signal?: AbortSignal | undefined;
}

export interface StreamOptions {
  readonly channel?: number | undefined;
  /** For the whole stream. Default: `Infinity`. */
  readonly timeoutMs?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

export const STREAM_OPTIONS: readonly string[] = ['channel', 'timeoutMs', 'signal'];
const SHARED = ['guarantee', 'channel', 'ordered', 'onProgress'];
export const SEND_OPTIONS: readonly string[] = [...SHARED, 'expiresInMs', 'key'];
export const REQUEST_OPTIONS: readonly string[] = [...SHARED, 'timeoutMs', 'signal'];

/** Checks the options, and fills in what they leave to the type. */
export function deliveryOf(
  type: Definition,
  options: (SendOptions & RequestOptions) | undefined,
  known: readonly string[],
): Delivery {
  if (options === undefined) return type;
  checkKeys('options of this call', options, known);
  const { guarantee = type.guarantee, channel = type.channel, expiresInMs, key, onProgress, timeoutMs } = options;
  // An order that only followed from the type's guarantee follows the new guarantee.
  const followsGuarantee = type.ordered === (type.guarantee === Guarantee.Critical);
  const { ordered = followsGuarantee ? guarantee === Guarantee.Critical : type.ordered } = options;
  checkOneOf('guarantee', guarantee, GUARANTEES);
  checkInteger('channel', channel, 0, MAX_CHANNEL);
  checkType('ordered', ordered, 'boolean');
  checkSignal(options.signal);
  if (expiresInMs !== undefined) checkAtLeast('expiresInMs', expiresInMs, 0);
  if (timeoutMs !== undefined) checkAtLeast('timeoutMs', timeoutMs, 0);
  if (onProgress !== undefined) checkType('onProgress', onProgress, 'function');
  if (key !== undefined && typeof key !== 'string' && !Number.isFinite(key))
    throw invalid('key', 'a string or a number', key);
  return { guarantee, channel, ordered, expiresInMs, key };
}
