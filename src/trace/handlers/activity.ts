import { isDeepStrictEqual } from 'node:util';
import { fromHex } from '../../common/bytes.js';
import type { WireType } from '../../rpc/definitions.js';
import type { Delivery } from '../../rpc/send-options.js';
import type { Failure } from '../../wire/control.js';
import type { TypeRecord } from '../records.js';

/** One thing that happened at the level of messages, in the recording or in the replay. */
export interface Activity {
  readonly did: 'receive' | 'send' | 'request' | 'return' | 'throw' | 'close' | 'give up' | 'not handle';
  readonly type?: Pick<TypeRecord, 'name' | 'id'> | undefined;
  /** Hex. */
  readonly body?: string | undefined;
  readonly delivery?: Pick<Delivery, 'guarantee' | 'channel' | 'ordered'> | undefined;
  /** Also the code and reason of a close. */
  readonly error?: Failure | undefined;
  /** What the peer would have seen only as `internal`. */
  exception?: Error;
}

/** The definitions that the code under test has used, by id. */
export type KnownTypes = Map<number, WireType>;

/** An activity as people read it, and as it is compared. */
export function viewOf({ did, type, body, delivery, error }: Activity, types: KnownTypes): object {
  return {
    did,
    ...(type && { type: type.name }),
    ...(body !== undefined && decode(body, type && types.get(type.id), did === 'return')),
    ...(delivery && { guarantee: delivery.guarantee, channel: delivery.channel, ordered: delivery.ordered }),
    ...(error && { code: error.code, message: error.message }),
    ...(error?.details !== undefined && { details: error.details }),
  };
}

export function agree(expected: Activity, actual: Activity, types: KnownTypes): boolean {
  if (expected.type?.id !== actual.type?.id) return false;
  // The id is what travels, so a type may have been renamed. Equal bytes need no decoding.
  const shared = { type: actual.type, ...(expected.body === actual.body && { body: undefined }) };
  return isDeepStrictEqual(viewOf({ ...expected, ...shared }, types), viewOf({ ...actual, ...shared }, types));
}

function decode(hex: string, type: WireType | undefined, isResponse: boolean): object {
  if (type === undefined) return { hex };
  try {
    const codec = type.kind === 'message' ? type.body : isResponse ? type.response : type.request;
    return { value: codec.decode(fromHex(hex)) };
  } catch {
    return { hex };
  }
}
