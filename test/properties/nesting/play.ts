import { bytes, defineMessage, defineRequest, listen } from 'leviathan-net';
import { traceToMemory } from 'leviathan-net/trace';
import { CLIENT, SERVER, world } from '../../support/pair.js';
import { Job } from './jobs.js';
import { MAX_BYTES } from './scripts.js';

const IDLE_MS = 60_000;
/** Longer than it takes to notice a peer that is gone, and then to give up on handing over its messages. */
const HANG_MS = 150_000;

const BurstCall = defineRequest({ name: 'BurstCall', request: bytes, response: bytes });
const BurstMessage = defineMessage({ name: 'BurstMessage', body: bytes });

class Side {
  /** The jobs whose handlers have started here, in that order. */
  started = [];
  running = new Set();
  /** The most one-way handlers at once, and the most calls beyond one cap for each level. */
  most = { messages: 0, sharedCalls: 0 };
  inMiddleware = 0;

  constructor(name, { pollMs, middleware, ...limits }, traced) {
    Object.assign(this, { name, pollMs, middleware, cap: limits.maxRunningHandlers });
    this.options = {
      ...limits,
      // With room for the head of a stream's message.
      maxMessageBytes: MAX_BYTES + 16,
      maxCredentialBytes: 0,
      idleTimeoutMs: IDLE_MS,
      requestTimeoutMs: Infinity,
      dispatch: pollMs === undefined ? 'auto' : 'manual',
      trace: traced ? traceToMemory({ maxBytes: 2 ** 28 }) : undefined,
    };
  }

  enter(job) {
    this.running.add(job);
    const byLevel = Array(8).fill(0);
    let messages = 0;
    for (const { plan, level, signal } of this.running) {
      if (plan.kind === 'send') messages++;
      // A cancelled generator gives up its slot before it ends.
      else if (!(signal.aborted && ['server', 'both'].includes(plan.kind))) byLevel[level]++;
    }
    const sharedCalls = byLevel.reduce((sum, count) => sum + Math.max(0, count - this.cap), 0);
    this.most.messages = Math.max(this.most.messages, messages);
    this.most.sharedCalls = Math.max(this.most.sharedCalls, sharedCalls);
  }

  get busy() {
    const { sendQueueBytes, receiveQueueBytes, runningHandlers } = this.connection.stats;
    return sendQueueBytes + receiveQueueBytes + runningHandlers + this.running.size + this.inMiddleware > 0;
  }
}

/** Plays a script to its end, and throws if it hangs. Both sides are hosts, since only a host has middleware. */
export async function play({ seed, link, traced, sides: settings, steps, endings }) {
  const sides = ['client', 'server'].map((name, index) => new Side(name, settings[index], traced));
  const [client, server] = sides;
  const made = await world({ seed, link: { delayMs: link.delayMs }, server: server.options });
  const { network, errors } = made;
  server.host = made.host;
  client.host = await listen({ port: CLIENT.port, network: made.clientMachine, ...client.options });
  client.host.on('error', (error) => errors.push(error));
  client.connection = await network.run(client.host.connect(SERVER, { serverKey: server.host.publicKey }));
  await network.advance(500);
  [server.connection] = server.host.connections;
  network.setLink(link);

  const closing = endings.length > 0;
  const endsByForce = endings.some(({ how }) => how !== 'close');
  const game = { network, sides, errors, endings, closing, endsByForce, jobs: [], faults: [], progress: 0, tasks: 0 };
  for (const [index, side] of sides.entries()) prepare(game, side, sides[1 - index]);

  const spawn = (promise) => {
    game.tasks++;
    promise.catch((error) => game.faults.push(error)).finally(() => game.tasks--);
  };
  const run = async () => {
    for (const step of steps) {
      if (step.waitMs > 0) await network.sleep(step.waitMs);
      for (const side of step.mirrored ? sides : [sides[step.side]]) spawn(actions[step.action](game, side, step));
    }
    for (const { side, waitMs, how } of endings) {
      await network.sleep(waitMs);
      spawn(actions[how](game, sides[side]));
    }
    if (closing) spawn(Promise.all(sides.map(({ connection }) => connection.closed)));
    await settle(game);
    if (closing) return;
    for (const side of sides) side.burst = await burst(game, side);
  };
  await network.run(run, { limitMs: Infinity });
  return game;
}

function prepare(game, side, peer) {
  side.peer = peer;
  const poll = () => {
    side.connection.poll();
    game.network.setTimer(poll, side.pollMs);
  };
  if (side.pollMs !== undefined) poll();
  if (side.middleware === undefined) return;
  side.host.use((_, context, next) => {
    const job = game.jobs[context.type.id - 1];
    if (job === undefined) return next();
    side.inMiddleware++;
    return job.middleware(context, next).finally(() => side.inMiddleware--);
  });
}

const actions = {
  async start(game, side, { plans, copies }) {
    for (const plan of Array(copies).fill(plans).flat()) {
      const job = new Job(game, plan, side);
      if (plan.kind !== 'send') job.call();
      else if (!job.send()) {
        await side.connection
          .drain()
          .catch((error) => (game.closing && error.code === 'closed') || Promise.reject(error));
      }
    }
  },
  async pause({ network }, { connection }, { forMs }) {
    connection.pause();
    await network.sleep(forMs);
    connection.resume();
  },
  close: (_, { connection }) => connection.close({ code: 'scripted', timeoutMs: Infinity }),
  closeSoon: (_, { connection }) => connection.close({ code: 'scripted', timeoutMs: 300 }),
  abort: async (_, { connection }) => connection.abort({ code: 'scripted' }),
};

/** Waits until nothing is left to do, for as long as anything gets done. */
async function settle(game) {
  const { network, sides, jobs } = game;
  const open = () => jobs.filter((job) => job.outcome === undefined || job.to.running.has(job));
  let [progress, progressAt] = [game.progress, network.now()];
  while (game.tasks > 0 || open().length > 0 || sides.some((side) => side.busy)) {
    if (game.progress !== progress) [progress, progressAt] = [game.progress, network.now()];
    if (network.now() > progressAt + HANG_MS) {
      const states = sides.map(({ name, connection: { state, stats } }) => {
        const queues = `${stats.sendQueueBytes} bytes to send and ${stats.receiveQueueBytes} to handle`;
        return `the ${name} is ${state}, with ${stats.runningHandlers} handlers, ${queues}`;
      });
      throw new Error(['it hangs', ...states, ...open().slice(0, 40)].join('\n'));
    }
    await network.sleep(250);
  }
}

/** How many handlers start at once when one more call and one more message arrive than there are slots. */
async function burst(game, side) {
  const { connection } = side.peer;
  const body = () => new Uint8Array(MAX_BYTES / 4);
  const counts = {};
  for (const type of [BurstCall, BurstMessage]) {
    let [started, release] = [0, undefined];
    const gate = new Promise((resolve) => (release = resolve));
    side.connection.handle(type, () => {
      started++;
      return gate.then(body);
    });
    const sent = Array.from({ length: side.cap + 1 }, () =>
      type === BurstCall ? connection.request(type, body()) : connection.sendTracked(type, body()),
    );
    for (let ms = 0; ms < HANG_MS && started < side.cap; ms += 250) await game.network.sleep(250);
    await game.network.sleep(500);
    counts[type.kind] = started;
    release();
    await settle(game);
    await Promise.all(sent);
  }
  return counts;
}
