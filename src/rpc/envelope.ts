import { type Compressor, pack } from '../codec/compression.js';
import { NetError } from '../common/net-error.js';
import type { Payload } from '../messages/outgoing-message.js';
import { checkDefinition, type MessageType, type WireType } from './definitions.js';
import { type Delivery, deliveryOf, type SendOptions } from './send-options.js';

/** An encoded value on its way to one connection or many. */
export interface Envelope extends Payload {
  readonly type: WireType;
  readonly delivery: Delivery;
  /** It is compressed at most once for each format. */
  packed: Map<Compressor, Payload> | undefined;
}

/** With `exclusive`, the bytes are fresh from a codec and the envelope is sent once. */
export function envelopeFor(type: WireType, bytes: Uint8Array, delivery: Delivery, exclusive = false): Envelope {
  return { bytes, compressed: false, exclusive, type, delivery, packed: undefined };
}

/** Checks a one-way message and its options, and encodes it. */
export function envelopeOf<Value>(
  type: MessageType<Value, unknown>,
  value: Value,
  options: SendOptions | undefined,
  known: readonly string[],
  exclusive = false,
): Envelope {
  checkDefinition(type, 'message');
  return envelopeFor(type, type.body.encode(value), deliveryOf(type, options, known), exclusive);
}

export function packed(envelope: Envelope, compressor: Compressor | undefined): Payload {
  if (compressor === undefined) return envelope;
  envelope.packed ??= new Map();
  const payload = envelope.packed.get(compressor) ?? pack(envelope.bytes, compressor);
  envelope.packed.set(compressor, payload);
  return payload;
}

export function tooLarge(what: string, body: Uint8Array, maxBytes: number): NetError {
  const problem = `${what} is ${body.length} bytes, and its receiver takes ${maxBytes}`;
  return new NetError('too-large', `${problem}: split it, or raise maxMessageBytes there`);
}
