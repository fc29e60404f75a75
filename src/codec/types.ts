import type { ProtobufInput, ProtobufOutput, ProtobufType } from './protobuf/types.js';

/** Turns values into bytes and back. Either method refuses its input by throwing. */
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

/** The values that a codec or a generated class receives, as in `OutputOf<typeof game.Tick>`. */
export type OutputOf<C> = C extends ProtobufType ? ProtobufOutput<C> : C extends Codec<never, infer Out> ? Out : never;
