import { setTimeout as sleep } from 'node:timers/promises';

export async function memory() {
  // Buffers are freed in the background after the collection that finds them.
  globalThis.gc();
  await sleep(200);
  globalThis.gc();
  const { rss, heapUsed, external } = process.memoryUsage();
  return { residentBytes: rss, heapBytes: heapUsed + external };
}
