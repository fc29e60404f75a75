import { checkAtLeast, checkKeys, checkOneOf, checkType, invalid } from '../../common/checks.js';
import { checkDefinition } from '../../rpc/definitions.js';
import type { AnyType } from '../../rpc/stream-types.js';
import { FRAMES_SUFFIX } from '../../rpc/streams/wire.js';

/** The options of `replayHandlers`. */
export interface ReplayHandlersOptions<Identity = unknown> {
  /** Whose connections to replay. Default: `accept`, or `dial` if the trace has no accepted connection. */
  readonly side?: 'accept' | 'dial' | undefined;
  /** Stands in for `authenticate`. `id` is the connection's number in the trace, and `address` the recorded one. */
  readonly identity?:
    | ((connection: { readonly id: number; readonly address: string }) => Identity | PromiseLike<Identity>)
    | undefined;
  /** Types, or their names, to leave out of the comparison. They are still delivered and answered. */
  readonly ignore?: readonly (AnyType | string)[] | undefined;
  /** The real time to wait for something recorded that has not happened yet. Default: 1,000. */
  readonly ioTimeoutMs?: number | undefined;
  /** How much later than recorded, in virtual time, it may then still happen. Default: 100. */
  readonly toleranceMs?: number | undefined;
  /** Replays connections whose start has left a ring. Default: `false`. */
  readonly allowGaps?: boolean | undefined;
}

/** What `replayHandlers` did. */
export interface ReplayHandlersResult {
  readonly connections: number;
  /** The peers' messages and requests. */
  readonly delivered: number;
  /** The sends, requests, handler results and closes that matched. It is at least 1. */
  readonly compared: number;
  /** What was skipped, and exceptions that made no difference. */
  readonly warnings: readonly string[];
}

/** The options, checked and with their defaults. */
export interface Rules extends Pick<ReplayHandlersOptions, 'side' | 'identity'> {
  readonly ignoredNames: ReadonlySet<string>;
  readonly ioTimeoutMs: number;
  readonly toleranceMs: number;
  readonly allowGaps: boolean;
}

export function readRules(options: ReplayHandlersOptions): Rules {
  const keys = ['side', 'identity', 'ignore', 'ioTimeoutMs', 'toleranceMs', 'allowGaps'];
  checkKeys('options of replayHandlers()', options, keys);
  const { side, identity, ignore = [], ioTimeoutMs = 1000, toleranceMs = 100, allowGaps = false } = options;
  if (side !== undefined) checkOneOf('side', side, ['accept', 'dial']);
  if (identity !== undefined) checkType('identity', identity, 'function');
  if (!Array.isArray(ignore)) throw invalid('ignore', 'an array of types or names', ignore);
  for (const type of ignore) if (typeof type !== 'string') checkDefinition(type);
  checkType('allowGaps', allowGaps, 'boolean');
  for (const [name, value] of Object.entries({ ioTimeoutMs, toleranceMs })) {
    if (checkAtLeast(name, value, 0) === Infinity) throw invalid(name, 'a finite number', value);
  }
  const names: string[] = ignore.map((type) => (typeof type === 'string' ? type : type.name));
  // A stream's items travel under a name of their own.
  const ignoredNames = new Set(names.flatMap((name) => [name, name + FRAMES_SUFFIX]));
  return { side, identity, ignoredNames, ioTimeoutMs, toleranceMs, allowGaps };
}
