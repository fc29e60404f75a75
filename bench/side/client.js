import { COUNTED, createMessage, ECHO, SINK, STAMP, stampSent } from './messages.js';
import { createPlay } from './play.js';
import { repeat } from './repeat.js';

const CONNECTING_AT_ONCE = 32;

/** Connects, and returns the loads that a workload can start. */
export async function startClient(adapter, config, counters) {
  let afterReply;
  let stopCrowd;
  let toRecord = 0;
  const onReply = () => {
    counters.replies++;
    afterReply?.();
  };
  const onSnapshot = (snapshot) => {
    if (snapshot[0] === COUNTED) counters.arrived++;
  };
  const connect = () => adapter.connect(config, config.isGame ? onSnapshot : onReply);
  const { messageFor, count } = createPlay(counters);
  const link = await connect();
  const links = [link];
  // Without channels, a second connection is the way to keep small messages from queueing behind bulk data.
  const bulkLink = config.bulkApart && !adapter.hasChannels ? await connect() : link;

  async function keepCalling(request) {
    for (;;) {
      await link.call(request);
      counters.replies++;
    }
  }

  async function keepSending(flow, message) {
    for (;;) if (!flow.sendBulk(message)) await flow.drain();
  }

  const commands = {
    count,

    stream(bytes, hz) {
      repeat(hz, () => link.send(stampSent(createMessage(toRecord-- > 0 ? STAMP : ECHO, bytes))));
    },

    // The stream goes on afterwards, so the last messages recorded have successors like all others.
    record(messages) {
      toRecord = messages;
    },

    // A transport with no calls of its own runs a bare echo, and pays for no ids or promises.
    calls(bytes, inFlight) {
      const request = createMessage(ECHO, bytes);
      afterReply = () => link.send(request);
      for (let i = 0; i < inFlight; i++) link.call ? keepCalling(request) : link.send(request);
    },

    bulk(bytes) {
      keepSending(bulkLink, createMessage(SINK, bytes));
    },

    bulkOnAll(bytes) {
      for (const flow of links) keepSending(flow, createMessage(SINK, bytes));
    },

    burst(bytes, messages) {
      for (let i = 0; i < messages; i++) link.send(createMessage(SINK, bytes));
    },

    async grow(total) {
      let started = links.length;
      const connectMore = async () => {
        while (started++ < total) links.push(await connect());
      };
      await Promise.all(Array.from({ length: CONNECTING_AT_ONCE }, connectMore));
    },

    // Clients take turns through the tick, as independent players would.
    inputs(bytes, hz) {
      repeat(hz * links.length, (turn) => {
        const player = turn % links.length;
        links[player].send(messageFor(player, bytes));
      });
    },

    crowd(bytes, hz, clients) {
      const message = createMessage(ECHO, bytes);
      stopCrowd = repeat(hz * clients, (turn) => links[turn % clients].send(message));
    },

    rest() {
      stopCrowd();
    },
  };
  return { ready: {}, commands };
}
