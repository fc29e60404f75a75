import { atOnce } from '../../common/at-once.js';
import { checkKeys, checkType, invalid } from '../../common/checks.js';
import { Guarantee } from '../../common/guarantee.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import { checkDefinition } from '../../rpc/definitions.js';
import type { AnyType } from '../../rpc/stream-types.js';
import { Time } from '../clock/messages.js';
import { type Frame, isAnswer, Leave, Up } from '../relay/protocol.js';
import { Rate } from './rate.js';

/** The options of {@link limitMessages}. */
export interface MessageLimitOptions<Identity = unknown, Data = unknown> {
  /** Messages and requests from each connection. */
  readonly perSecond: number;
  /** How many may come at once, as they do after an outage. Default: five seconds' worth. */
  readonly burst?: number | undefined;
  /** The types that count. Default: all. */
  readonly types?: readonly AnyType[] | undefined;
  /** One-way types with a weak guarantee, whose excess is dropped unless it was sent as `Critical`. They have an allowance of their own. */
  readonly drop?: readonly AnyType[] | undefined;
  /** The connections that have no limit. */
  readonly exempt?: ((connection: Connection<Identity, Data>) => boolean) | undefined;
}

/** A running limit on messages. */
export interface MessageLimit {
  /** A snapshot: the requests refused, the messages dropped and the connections closed so far. */
  readonly stats: { readonly refused: number; readonly dropped: number; readonly closed: number };
  stop(): void;
}

/**
 * Past the rate, a request or stream fails with `rate-limited`, and a one-way message closes the connection with that code.
 *
 * The types in `drop` share a second allowance of the same size, and the clock's requests have a third. It is
 * middleware, which does not see what has no handler or does not decode. A stream counts once, whatever its items. All
 * that a client sends through the relay counts as one type that is not in `drop`, except its answers to calls and its
 * leaving, which are free.
 */
export function limitMessages<Identity, Data>(
  host: Host<Identity, Data>,
  options: MessageLimitOptions<Identity, Data>,
): MessageLimit {
  checkKeys('options of limitMessages()', options, ['perSecond', 'burst', 'types', 'drop', 'exempt']);
  const { perSecond, burst = Math.max(5 * Number(perSecond), 1), types, drop = [], exempt = () => false } = options;
  const rate = new Rate(['perSecond', 'burst'], perSecond, burst);
  checkType('exempt', exempt, 'function');
  const counted = types === undefined ? undefined : idsOf('types', types);
  const droppable = idsOf('drop', drop);
  const unfit = drop.find(({ kind, guarantee }) => kind !== 'message' || guarantee === Guarantee.Critical);
  if (unfit !== undefined) throw invalid('each of drop', 'a one-way message that is not Critical', unfit.name);

  // Apart, so that neither what is only dropped nor a clock's first samples get the next message to close the connection.
  const newBuckets = (): WeakMap<object, number> => new WeakMap();
  const [strict, lenient, clocks] = [newBuckets(), newBuckets(), newBuckets()];
  const counts = { refused: 0, dropped: 0, closed: 0 };
  let stopped = false;

  host.use((value, { connection, type, guarantee }, next) => {
    const listed = droppable.has(type.id);
    if (stopped || (!listed && counted?.has(type.id) === false) || isFree(type, value)) return next();
    if (atOnce('exempt', exempt(connection))) return next();
    const drops = listed && guarantee !== Guarantee.Critical;
    const buckets = drops ? lenient : type.id === Time.id ? clocks : strict;
    const fullAtMs = rate.take(buckets.get(connection), host.network.now());
    if (fullAtMs !== undefined) {
      buckets.set(connection, fullAtMs);
      return next();
    }
    if (drops) {
      counts.dropped++;
      return undefined;
    }
    const reason = `${type.name} is over the limit of ${perSecond} a second: send less often`;
    if (type.kind !== 'message') {
      counts.refused++;
      throw new NetError('rate-limited', reason);
    }
    // Its sender has been told that it arrived, so it must not just vanish.
    counts.closed++;
    return connection.abort({ code: 'rate-limited', reason });
  });

  return {
    get stats() {
      return { ...counts };
    },
    stop() {
      stopped = true;
    },
  };
}

/** A peer's calls must not get the client that answers them closed, and a client that is refused a Leave stays seated. */
function isFree({ id }: AnyType, value: unknown): boolean {
  return id === Leave.id || (id === Up.id && isAnswer(value as Frame));
}

function idsOf(name: string, types: readonly AnyType[]): ReadonlySet<number> {
  if (!Array.isArray(types)) throw invalid(name, 'an array of types', types);
  for (const type of types) checkDefinition(type);
  return new Set(types.map(({ id }) => id));
}
