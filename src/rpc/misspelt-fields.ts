// TypeScript looks for unknown fields in arguments, but not in what a function returns. These types look there.
import type { Codec } from '../codec/types.js';
import type { Resembling } from './resembling.js';
import type { Service } from './services.js';
import type { Items } from './stream-types.js';

/** Bounds the search, since messages and the user's own types may be recursive. */
type MaxDepth = 8;

/**
 * The keys of `Value` that the protobuf message `Fields` would drop, at any depth. An instance of a class, a value of
 * an interface and a received message are rightly wider than `Fields`. Only they lack an implicit index signature or
 * have `$unknowns`.
 */
type Misspelt<Value, Fields, Path extends unknown[] = []> = Path['length'] extends MaxDepth
  ? never
  : Fields extends readonly (infer Field)[]
    ? Value extends readonly (infer Item)[]
      ? Misspelt<Item, Field, Path>
      : never
    : Value extends Record<string, unknown>
      ? '$unknowns' extends keyof Value
        ? string extends keyof Fields
          ? Within<Value, Fields, Path>
          : never
        : Dropped<Value, Fields> | Within<Value, Fields, Path>
      : never;

type Within<Value, Fields, Path extends unknown[]> = {
  [Key in keyof Value]-?: Key extends keyof Fields
    ? Misspelt<Value[Key], NonNullable<Fields[Key]>, [...Path, Key]>
    : never;
}[keyof Value];

/** A misspelling leaves a field unset whose name is nearly the same. Any other key is part of a wider object. */
type Dropped<Value, Fields> = '$unknowns' extends keyof Fields
  ? Resembling<Exclude<keyof Value, keyof Fields>, Exclude<keyof Fields, keyof Value | '$unknowns'>>
  : never;

type Responses<Returned> = Returned extends Items<infer Item> ? Item : Returned;

/** What a handler of `Type` answers with. */
export type ResultOf<Type> = Type extends { readonly response: Codec<infer Result, unknown> } ? Result : never;

/** The misspelt fields in what `Handler` returns or yields. Other codecs than protobuf's drop nothing. */
export type MisspeltBy<Handler, Result> = string extends keyof Result
  ? never
  : '$unknowns' extends keyof Result
    ? Handler extends (...values: never) => infer Returned
      ? Misspelt<Responses<Awaited<Returned>>, Result>
      : never
    : never;

/** The misspelt fields of all the handlers of a service. */
export type MisspeltIn<Implementation, Of extends Service> = {
  [Key in keyof Of['methods']]: MisspeltBy<Implementation[Key & keyof Implementation], ResultOf<Of['methods'][Key]>>;
}[keyof Of['methods']];

/** No handler has this property, so the error shows `Names`. */
interface UnknownFields<Names> {
  readonly 'the response has no such field': Names;
}

/** Any string, as far as TypeScript can tell while `Names` depends on a caller's type parameter. */
type Verdict<Names> = ([Names] extends [never] ? 'right' : 'wrong') extends infer Word extends string ? Word : never;

/**
 * A parameter of type `Expected`, whose argument is inferred as `Given` and is refused if there are `Names`.
 * It looks the verdict up, because a conditional type would refuse every argument of a generic caller.
 */
export type Checked<Given, Expected, Names> = ([Given] extends [unknown] ? unknown : Given) &
  Expected &
  { [verdict: string]: unknown; wrong: UnknownFields<Names> }[Verdict<Names>];
