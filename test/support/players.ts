import { bytes, connect, defineMessage } from 'leviathan-net';
import { SERVER, world } from './pair.js';

export const Update = defineMessage({ name: 'Update', body: bytes });

/** The same machine, with a wall clock that showed `timeOrigin` at the virtual time 0. */
export function withTimeOrigin(machine, timeOrigin) {
  return {
    timeOrigin,
    now: () => machine.now(),
    random: (target) => machine.random(target),
    setTimer: (callback, ms) => machine.setTimer(callback, ms),
    defer: (callback) => machine.defer(callback),
    resolve: (name) => machine.resolve(name),
    bind: (local, listener) => machine.bind(local, listener),
  };
}

/** Keeps a connection's link busy until it closes. */
export async function saturate(connection) {
  const chunk = new Uint8Array(4096);
  while (connection.state === 'Authenticated') if (!connection.send(Update, chunk)) await connection.drain();
}

/** Sends `hz` messages a second, each stamped with its time, until the returned function is called. */
export function stream(network, connection, { hz, size = 100, ...options }) {
  let running = true;
  void (async () => {
    for (; running; await network.sleep(1000 / hz)) {
      const body = new Uint8Array(size);
      new DataView(body.buffer).setFloat64(0, network.now());
      connection.send(Update, body, options);
    }
  })();
  return () => {
    running = false;
  };
}

/** Notes when each message of a `stream` arrives, and how old it is by then. */
export function watch(network, connection) {
  const arrivals = [];
  connection.handle(Update, (body) => {
    const at = network.now();
    arrivals.push({ at, ageMs: at - new DataView(body.buffer, body.byteOffset).getFloat64(0) });
  });
  return arrivals;
}

/** The longest part of the time from `from` to `to` that has none of the ascending `times` in it. */
export function longestGap(times, from, to) {
  const all = [from, ...times.filter((time) => time > from && time < to), to];
  return all.slice(1).reduce((longest, time, i) => Math.max(longest, time - all[i]), 0);
}

/** A `world` with `count` clients on a machine each. A player is `{ server, arrivals }`. */
export async function players(count, options) {
  const made = await world(options);
  const { network, host } = made;
  const all = [];
  for (let i = 1; i <= count; i++) {
    const machine = network.machine(`10.1.0.${i}`);
    const client = await network.run(connect(SERVER, { network: machine, serverKey: host.publicKey }));
    all.push({ server: [...host.connections].at(-1), arrivals: watch(network, client) });
  }
  return { ...made, players: all };
}
