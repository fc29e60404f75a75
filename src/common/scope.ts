/** The asynchronous context in which user code runs, whoever caused it to. It is the shape of Node's `AsyncResource`. */
export interface Scope {
  runInAsyncScope<This, Values extends unknown[], Result>(
    action: (this: This, ...values: Values) => Result,
    self?: This,
    ...values: Values
  ): Result;
}

/** For runtimes without such contexts. */
export const NO_SCOPE: Scope = { runInAsyncScope: (action, self, ...values) => action.apply(self as never, values) };
