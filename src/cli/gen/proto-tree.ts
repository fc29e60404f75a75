import protobuf, { type ReflectionObject } from 'protobufjs';
import { messageOf, NetError } from '../../common/net-error.js';
import type { Option } from './options.js';
import type { ProtoSource } from './proto-source.js';

/** Where and how something was declared, which protobufjs does not keep. */
export interface Origin {
  readonly source: ProtoSource;
  readonly line: number;
  readonly options: readonly Option[];
}

/** Packages have none, nor have the types that protobufjs has built in. */
export const origins: WeakMap<ReflectionObject, Origin> = new WeakMap();

/** An object and all within it: types, fields, services and methods. */
export function* walk(object: ReflectionObject): Generator<ReflectionObject> {
  yield object;
  if (object instanceof protobuf.Type) yield* [...object.fieldsArray, ...object.oneofsArray];
  if (object instanceof protobuf.Service) yield* object.methodsArray;
  if (object instanceof protobuf.Namespace) for (const nested of object.nestedArray) yield* walk(nested);
}

/** The file that declares an object, unless it comes with protobufjs or is imported only for options. */
export function sourceOf(object: ReflectionObject): ProtoSource | undefined {
  const source = origins.get(object)?.source;
  return source?.isWanted ? source : undefined;
}

/** The error for a fault in a declaration, with its file and line. */
export function faultIn(object: ReflectionObject, problem: string, line?: number): NetError {
  const origin = origins.get(object);
  if (origin !== undefined) return origin.source.fault(line ?? origin.line, problem);
  const within = [...walk(object)].find((each) => origins.has(each));
  return within
    ? faultIn(within, problem)
    : new NetError('invalid-argument', `${object.fullName.slice(1)}: ${problem}`);
}

/** Gives the errors of protobufjs the file and line of the declaration that it is working on. */
export function blaming<Result>(object: ReflectionObject, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof NetError ? error : faultIn(object, messageOf(error));
  }
}

/** Adds a declaration, and makes sure of it: protobufjs passes over some names without a word. */
export function addTo(parent: protobuf.NamespaceBase, object: ReflectionObject): void {
  blaming(object, () => parent.add(object));
  if (parent.get(object.name) !== object) throw faultIn(object, `the name ${object.name} cannot be used: rename this`);
}
