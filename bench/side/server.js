import { memory } from './memory.js';
import { ageMsOf, COUNTED, nowMs, PLAY, SENT_AT, SINK, STAMP } from './messages.js';
import { createPlay } from './play.js';
import { repeat } from './repeat.js';

export async function startServer(adapter, config, counters) {
  const delaysMs = [];
  const sunkByFlow = new Map();
  const respond = (message, flow) => {
    if (message[0] === COUNTED) counters.arrived++;
    if (message[0] >= PLAY) return undefined;
    if (message[0] === SINK) {
      counters.sunkBytes += message.length;
      if (config.flows) sunkByFlow.set(flow, (sunkByFlow.get(flow) ?? 0) + message.length);
      return undefined;
    }
    if (message[0] === STAMP) delaysMs.push(ageMsOf(message));
    counters.replies++;
    return message;
  };
  const { connections, sendSnapshot, countPackets, ...ready } = await adapter.listen(config, respond);
  const { messageFor, count } = createPlay(counters);

  const commands = {
    memory,
    count,
    flows: () => ({ atMs: nowMs(), sunkBytes: [...sunkByFlow.values()] }),
    delays: () => ({ delaysMs }),
    held: () => ({ held: connections.size }),
    packets: () => ({ atMs: nowMs(), ...countPackets?.() }),

    snapshots(bytes, hz) {
      repeat(hz, () => {
        let player = 0;
        for (const connection of connections) sendSnapshot(connection, messageFor(player++, bytes));
      });
    },

    datedSnapshots(bytes, hz) {
      repeat(hz, () => {
        const snapshot = messageFor(0, bytes);
        snapshot.writeDoubleLE(Date.now(), SENT_AT);
        for (const connection of connections) sendSnapshot(connection, snapshot);
      });
    },
  };
  return { ready, commands };
}
