// Taken at load, so that fake timers installed later do not stop the simulator.
const realSetImmediate = globalThis.setImmediate as typeof setImmediate | undefined;
const realNextTick = (globalThis.process as NodeJS.Process | undefined)?.nextTick;
const settled = Promise.resolve();

/** Calls back in a later turn of the real event loop. */
export function afterRealTurn(callback: () => void): void {
  if (realSetImmediate) {
    realSetImmediate(callback);
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => {
    port1.close();
    callback();
  });
  port1.start();
  port2.postMessage(undefined);
}

/** Makes a function that has `callback` called once all microtasks have run, however deep their chains. */
export function afterMicrotasks(callback: () => void): () => void {
  // A bundler's stand-in for `process` has no such order, so only the real one is trusted.
  if (!realNextTick || !globalThis.process.versions?.node) return () => afterRealTurn(callback);
  // Node empties the microtask queue before it runs a tick that a microtask asked for.
  // That saves a turn of the event loop, and its system calls, per task.
  const requestTick = () => realNextTick(callback);
  return () => void settled.then(requestTick);
}
