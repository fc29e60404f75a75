import { printableLines } from './bytes.js';
import { messageOf, NetError } from './net-error.js';

const MAX_PRINTED_ERRORS = 10;

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new NetError('internal', messageOf(thrown), { cause: thrown });
}

/** Warns of `Critical` messages that were dropped for want of a handler: once for each type, and only of a few. */
export function unhandledLog(): (typeId: number) => void {
  const warned = new Set<number>();
  return (typeId) => {
    if (warned.has(typeId) || warned.size >= MAX_PRINTED_ERRORS) return;
    warned.add(typeId);
    const advice = 'set handlers before any await, or pause() the connection until they are set';
    console.warn(
      `leviathan-net: a Critical message with the type id ${typeId} had no handler and was dropped: ${advice}`,
    );
  };
}

/** Prints errors that nobody listens for. It stops after a few, so that a peer cannot fill the log. */
export function errorLog(advice = "listen for 'error'"): (error: unknown) => void {
  let printed = 0;
  return (error) => {
    if (printed++ >= MAX_PRINTED_ERRORS) return;
    const text = error instanceof Error && typeof error.stack === 'string' ? error.stack : messageOf(error);
    console.error(`leviathan-net (${advice} to handle this): ${printableLines(text)}`);
  };
}
