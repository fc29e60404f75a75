import type { Long, Type } from 'protobufjs/minimal.js';

/** A protobuf message type: a class from `gen` or `pbjs`, the result of `root.lookupType()`, or an object of ts-proto. */
export interface ProtobufType {
  encode(message: never, writer?: never): { finish(): Uint8Array };
  decode(bytes: Uint8Array): object;
}

/** A message of a reflected type. Its fields are not known when compiling, so they are checked when sending. */
export type ProtobufRecord = ReturnType<Type['toObject']>;

type Leaf = string | number | boolean | null | undefined | Uint8Array;

// Generated declarations mark a 64-bit field as `number | Long`, so the union is tested as a whole.
type Sent<T> = [Extract<T, Long>] extends [never] ? SentPart<T> : T | bigint;
type SentPart<T> = T extends Leaf ? T : T extends unknown[] ? readonly Sent<T[number]>[] : SentFields<T>;
type SentFields<T> = { [K in keyof T]: Sent<T[K]> };

type Received<T> = [Extract<T, Long>] extends [never] ? ReceivedPart<T> : bigint | Extract<T, null | undefined>;
type ReceivedPart<T> = T extends Leaf ? T : T extends unknown[] ? Received<T[number]>[] : ReceivedFields<T>;
type ReceivedFields<T> = { [K in keyof T]: K extends 'toJSON' ? T[K] : Received<T[K]> };

/** Only the classes of protobufjs have their values converted. Those of ts-proto, a plain object, pass untouched. */
type Class = abstract new (...values: never) => unknown;

/** What may be sent as a protobuf type. For a class, that is its properties, where a 64-bit field takes a `bigint`. */
export type ProtobufInput<T extends ProtobufType> = T extends { fieldsArray: unknown }
  ? ProtobufRecord
  : T extends Class
    ? SentFields<Parameters<T['encode']>[0]>
    : Parameters<T['encode']>[0];

/** What a protobuf type is decoded to. For a class, that is its message, where a 64-bit field is a `bigint`. */
export type ProtobufOutput<T extends ProtobufType> = T extends { fieldsArray: unknown }
  ? ProtobufRecord
  : [T, '$exact' extends keyof T ? true : false] extends [Class, false]
    ? ReceivedFields<ReturnType<T['decode']>>
    : ReturnType<T['decode']>;
