import type { ProtobufInput, ProtobufOutput, ProtobufType } from './protobuf/types.js';

/**
 * Turns values into bytes and back. Either method refuses its input by throwing.
 *
 * A protobufjs type is a codec too, with these rules. A 64-bit field takes a `bigint`, a safe integer or a `Long`, and
 * decodes as `bigint`; as a map key it is a decimal string. It refuses wrong types (strings, enum names, base64 and
 * `Map` are not converted), numbers out of range, fractions in integer fields, lone surrogates, two members of a
 * `oneof`, and `null` or `undefined` in a list or map. Elsewhere `null` and `undefined` leave a field unset, and
 * `undefined` stands for a message without fields. Unknown properties are ignored, and a `float` is rounded. An unset
 * field has its default on the prototype: `message.x` reads 0, but a spread leaves `x` out.
 *
 * The output of `pbjs --no-verify` loses the checks of oneofs, required fields and closed enums. The fields of plain
 * `pbjs` output, and of `gen` output from release 0.1.0, are found by running its encoder, and a definition throws if
 * that fails. Its own methods write a `bigint` as 0, so encode a received message with the definition's codec.
 * Reflected types need `eval`, and TypeScript does not know their fields. A ts-proto type takes and gives ts-proto's
 * own values.
 */
export interface Codec<In, Out = In> {
  /** The result is copied at once, so it may be a view into a buffer that is reused. */
  encode(value: In): Uint8Array;
  /** `bytes` may be kept. */
  decode(bytes: Uint8Array): Out;
}

/** What a definition takes as a codec: a protobuf type, a built-in codec or the user's own. */
export type CodecSource = ProtobufType | Codec<never, unknown>;

/** The values that a codec or a generated class sends, as in `InputOf<typeof game.Tick>`. */
export type InputOf<C> = C extends ProtobufType ? ProtobufInput<C> : C extends Codec<infer In, unknown> ? In : never;

/** The values that a codec or a generated class receives, exact at every depth, as in `OutputOf<typeof game.Tick>`. */
export type OutputOf<C> = C extends ProtobufType ? ProtobufOutput<C> : C extends Codec<never, infer Out> ? Out : never;
