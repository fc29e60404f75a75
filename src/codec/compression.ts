import { concatBytes } from '../common/bytes.js';
import { messageOf } from '../common/net-error.js';
import type { IncomingMessage } from '../messages/inbox.js';
import type { Payload } from '../messages/outgoing-message.js';
import { ProtocolError, Reader } from '../wire/reader.js';
import { Writer } from '../wire/writer.js';

/** A compression format, for the types defined with `compress`. */
export interface Compressor {
  /** Both sides must know the format by this name. */
  readonly name: string;
  compress(bytes: Uint8Array): Uint8Array;
  /** `size` is what the sender claims the result to be, within `maxMessageBytes`. Throw rather than exceed it. */
  decompress(bytes: Uint8Array, size: number): Uint8Array;
}

/** The first format in the initiator's list that the responder has too. */
export function negotiate(
  own: readonly Compressor[],
  peer: readonly string[],
  initiator: boolean,
): Compressor | undefined {
  if (initiator) return own.find(({ name }) => peer.includes(name));
  return peer.map((wanted) => own.find(({ name }) => name === wanted)).find((found) => found !== undefined);
}

/** Compresses the body if that makes it smaller. */
export function pack(bytes: Uint8Array, compressor: Compressor): Payload {
  const packed = concatBytes(new Writer(8).varint(bytes.length).written, compressor.compress(bytes));
  const compressed = packed.length < bytes.length;
  return { bytes: compressed ? packed : bytes, compressed };
}

export function unpack(message: IncomingMessage, compressor: Compressor | undefined, maxBytes: number): Uint8Array {
  if (!message.compressed) return message.data;
  if (compressor === undefined) throw new ProtocolError('a message is compressed, but no format was agreed');
  const reader = new Reader(message.data);
  const size = reader.varint();
  if (size > maxBytes) throw new ProtocolError(`a message inflates to ${size} bytes, above the limit of ${maxBytes}`);
  try {
    const bytes = compressor.decompress(reader.view(reader.remaining), size);
    if (bytes.length !== size) throw new Error(`it gives ${bytes.length} bytes instead of ${size}`);
    return new Uint8Array(bytes);
  } catch (error) {
    throw new ProtocolError(`a message does not inflate: ${messageOf(error)}`);
  }
}
