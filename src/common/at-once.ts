import { isThenable } from './emitter.js';
import { NetError } from './net-error.js';

/** The result of a hook that cannot be awaited. A promise would count as a yes, and its rejection end the process. */
export function atOnce<Result>(hook: string, result: Result): Result {
  if (!isThenable(result)) return result;
  result.then(undefined, () => {});
  throw new NetError('invalid-argument', `${hook} returned a promise, but must decide at once: remove its async`);
}
