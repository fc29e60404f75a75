import type { Writer } from 'protobufjs/minimal.js';

/** How many values a field holds. */
export type Shape = 'single' | 'list' | 'map';

/** One field. `gen` writes these into users' code, so they can only gain optional properties. */
export interface FieldDescription {
  readonly name: string;
  readonly id: number;
  readonly shape: Shape;
  /** A scalar's name as in a .proto file, with enums as `int32`, or a message type. */
  readonly type: string | RuntimeType;
  /** The scalar name of a map's keys. */
  readonly keyType?: string | undefined;
}

/** A message or a map, as the run time sees it. */
export type Fields = Record<string, unknown>;

/** The members of a protobufjs type that are used at run time. `pbjs` can be told to omit the optional ones. */
export interface RuntimeType {
  /** Reflected types only: a static type is its own constructor. */
  readonly ctor?: new () => Fields;
  encode(message: Fields, writer: Writer): unknown;
  decode(bytes: Uint8Array): Fields;
  verify?(message: Fields): string | null;
  toObject?(message: Fields, options: object): object;
}
