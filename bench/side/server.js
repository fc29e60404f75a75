import { setTimeout as sleep } from 'node:timers/promises';
import { ageMsOf, nowMs, SINK, STAMP } from './messages.js';

async function memory() {
  // Buffers are freed in the background after the collection that finds them.
  globalThis.gc();
  await sleep(200);
  globalThis.gc();
  const { rss, heapUsed, external } = process.memoryUsage();
  return { residentBytes: rss, heapBytes: heapUsed + external };
}

export async function startServer(adapter, config, counters) {
  const delaysMs = [];
  const sunkByFlow = new Map();
  const ready = await adapter.listen(config, (message, flow) => {
    if (message[0] === SINK) {
      counters.sunkBytes += message.length;
      if (config.flows) sunkByFlow.set(flow, (sunkByFlow.get(flow) ?? 0) + message.length);
      return undefined;
    }
    if (message[0] === STAMP) delaysMs.push(ageMsOf(message));
    counters.replies++;
    return message;
  });
  const flows = () => ({ atMs: nowMs(), sunkBytes: [...sunkByFlow.values()] });
  return { ready, commands: { memory, flows, delays: () => ({ delaysMs }) } };
}
