import { bytes, connect, defineMessage, Guarantee, listen } from '../../src/index.js';
import { Link } from '../../src/simulator/link.js';
import { resolveConditions } from '../../src/simulator/link-conditions.js';
import { SeededRandom } from '../../src/simulator/seeded-random.js';
import { SimulatedNetwork } from '../../src/testing/index.js';
import { Bottleneck, HEADER_BYTES, valueAt } from './bottleneck.js';
import { runCubic } from './cubic.js';

const Bulk = defineMessage({ name: 'Bulk', body: bytes, channel: 1 });
const Tick = defineMessage({ name: 'Tick', body: bytes });
/** A short send queue, so that a transfer ends when it is told to. */
const OPTIONS = { channels: { 1: { priority: -1 } }, sendHighWaterBytes: 65_536 };
const CHUNK = new Uint8Array(4096);

export const STREAMS = {
  game: { hz: 60, size: 100, guarantee: Guarantee.Critical },
  snapshots: { hz: 30, size: 1000, guarantee: Guarantee.None },
};

/** One flow's way through the bottleneck and its own link, and back. */
function pathOf(network, bottleneck, flow, random) {
  const [down, up] = [flow.down, flow.up].map((conditions) => new Link(resolveConditions(conditions ?? {}), random));
  const rttMs = () => valueAt(flow.rttMs, network.now());
  const through = (link, datagram, time) => {
    let arrivesAt: number | undefined;
    if (time === undefined) return undefined;
    link.conditions = { ...link.conditions, delayMs: rttMs() / 2 };
    link.transmit(datagram, time, (_bytes, at) => {
      // Rounding must not reorder datagrams that arrive together.
      arrivesAt = link.lastAt = Math.max(at, (link.lastAt ?? 0) + 1e-6);
    });
    return arrivesAt;
  };
  return {
    rttMs,
    down: (datagram) => through(down, datagram, bottleneck.pass(datagram, network.now())),
    up: (datagram) => through(up, datagram, network.now()),
  };
}

/** A machine with timers as coarse as Node's, and a clock that is `offsetMs` ahead. */
function machineOf(network, ip, offsetMs, random) {
  const machine = network.machine(ip);
  return {
    now: () => machine.now() + offsetMs,
    random: (target) => machine.random(target),
    setTimer: (callback, ms) => machine.setTimer(callback, Math.ceil(ms) + random.next()),
    defer: (callback) => machine.defer(callback),
    resolve: (name) => machine.resolve(name),
    bind: (local, listener) => machine.bind(local, listener),
  };
}

/** Runs a scenario. Returns its bottleneck, and for each flow what arrived in the measured time. */
export async function simulate(scenario) {
  const { seed, fromMs, toMs, senders = 1, clockErrorMs = 0, uploads = false } = scenario;
  const network = new SimulatedNetwork({ seed });
  const random = new SeededRandom(seed, -1);
  const bottleneck = new Bottleneck(scenario);
  const measured = (time) => time >= fromMs && time < toMs;
  const until = (time) => network.sleep(Math.max(time - network.now(), 0));

  const paths = new Map();
  network.intercept(({ from, to, bytes: datagram, timeMs }) => {
    const path = paths.get(to.host) ?? paths.get(from.host);
    const arrivesAt = paths.has(to.host) === uploads ? path.up(datagram) : path.down(datagram);
    return arrivesAt === undefined ? 'drop' : { delayMs: arrivesAt - timeMs };
  });

  const accepted = new Map();
  for (let i = 0; i < senders; i++) {
    const machine = machineOf(network, `10.0.0.${i + 1}`, clockErrorMs * random.next(), random);
    const host = await listen({ port: 1, network: machine, ...OPTIONS });
    host.on('connection', (connection) => accepted.set(connection.remoteAddress.host, connection));
  }

  async function runFlow(flow, index) {
    const { kind, startMs, stopMs = Infinity } = flow;
    const result = { flow, bytes: 0, sent: 0, agesMs: [], sender: undefined };
    const path = pathOf(network, bottleneck, flow, random);
    const count = (size) => {
      if (measured(network.now())) result.bytes += size;
    };
    await until(startMs);
    if (kind === 'cubic') {
      const stop = runCubic(network, path, count);
      if (stopMs < Infinity) void until(stopMs).then(stop);
      return result;
    }

    const ip = `10.1.0.${index + 1}`;
    paths.set(ip, path);
    const machine = machineOf(network, ip, clockErrorMs * random.next(), random);
    const options = { network: machine, serverKey: 'any', connectTimeoutMs: toMs, ...OPTIONS };
    const client = await connect(`10.0.0.${(index % senders) + 1}:1`, options);
    const [sender, receiver] = uploads ? [client, accepted.get(ip)] : [accepted.get(ip), client];
    const running = () => network.now() < stopMs && sender.state === 'Authenticated';
    result.sender = sender;
    receiver.handle(Bulk, (body) => count(body.length));
    receiver.handle(Tick, (body) => {
      const sentAt = new DataView(body.buffer, body.byteOffset).getFloat64(0);
      if (kind !== 'bulk') count(body.length);
      if (measured(sentAt)) result.agesMs.push(network.now() - sentAt - path.rttMs() / 2);
    });

    async function download() {
      while (running()) if (!sender.send(Bulk, CHUNK)) await sender.drain();
    }

    async function stream({ hz, size, guarantee }) {
      for (let time = network.now() + (1000 * random.next()) / hz; running(); time += 1000 / hz) {
        await until(time);
        const body = new Uint8Array(size);
        new DataView(body.buffer).setFloat64(0, time);
        if (running()) sender.send(Tick, body, { guarantee });
        if (measured(time)) result.sent++;
      }
    }

    if (kind === 'bulk') void download();
    if (kind !== 'bulk' || flow.withGame) void stream(STREAMS[kind] ?? STREAMS.game);
    return result;
  }

  async function disturb({ fromMs: from, toMs: to, mbit }) {
    const datagram = new Uint8Array(250 - HEADER_BYTES);
    for (let time = from; time < to; time += 2 / mbit) {
      await until(time);
      bottleneck.pass(datagram, time);
    }
  }

  const flows = await network.run(async () => {
    if (scenario.crossTraffic) void disturb(scenario.crossTraffic);
    const results = await Promise.all(scenario.flows.map(runFlow));
    await until(toMs);
    return results;
  });
  return { bottleneck, flows };
}
