import type { MessageType, RequestType } from './definitions.js';
import type { Checked, MisspeltBy, MisspeltIn, ResultOf } from './misspelt-fields.js';
import type { Service } from './services.js';
import type { Items, Streaming, StreamType } from './stream-types.js';

/** protobufjs declares `$unknowns` on every message, so one with no other key has no fields. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler may end with a call that returns void
type Nothing<Result> = [keyof Result, '$unknowns'] extends ['$unknowns', keyof Result] ? void : never;

/** What a handler may give for `Result`: also nothing, if that is a protobuf message without fields. */
type Answer<Result> = Result | Nothing<Result>;

export type HandlerFor<Value, Result, Context> = (value: Value, context: Context) => Result | PromiseLike<Result>;

export type StreamHandlerFor<Mode extends Streaming, Value, Result, Context, Single = Result> = HandlerFor<
  Mode extends 'server' ? Value : AsyncIterableIterator<Value>,
  Mode extends 'client' ? Single : Items<Result>,
  Context
>;

/**
 * No value has this type. Against a function type alone, TypeScript points at a wrong field of the result without
 * naming it. Against a union with this, it gives the field's path.
 */
export interface NoHandler {
  readonly noHandler: never;
}

/** The handler of a type, or of all the types in a union of one kind. */
type HandlerOf<Type, Context> = [Type] extends [MessageType<never, infer Value>]
  ? HandlerFor<Value, unknown, Context>
  : [Type] extends [RequestType<never, infer Result, infer Value, unknown>]
    ? HandlerFor<Value, Answer<Result>, Context>
    : [Type] extends [StreamType<infer Mode, never, infer Result, infer Value, unknown>]
      ? StreamHandlerFor<Mode, Value, Result, Context, Answer<Result>>
      : never;

/** The parameter that takes the handler of `Type`, which is inferred as `Given`. */
export type CheckedHandler<Type, Given, Context> = Checked<
  Given,
  NoInfer<HandlerOf<Type, Context> | NoHandler>,
  MisspeltBy<Given, ResultOf<Type>>
>;

type HandlerOfAny<Type, Context> = Type extends unknown ? HandlerOf<Type, Context> : never;

export type ImplementationFor<Of extends Service, Context, Or = never> = {
  readonly [Key in keyof Of['methods']]: HandlerOfAny<Of['methods'][Key], Context> | Or;
};

/** The parameter that takes the handlers of a service, which are inferred as `Given`. */
export type CheckedImplementation<Of extends Service, Given, Context> = Checked<
  Given,
  NoInfer<ImplementationFor<Of, Context, NoHandler> & ThisType<ImplementationFor<Of, Context>>>,
  MisspeltIn<Given, Of>
>;
