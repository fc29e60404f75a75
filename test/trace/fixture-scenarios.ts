import { connect, defineMessage, defineRequest, Guarantee, listen, NetError, text } from '../../src/index.js';
import { SimulatedNetwork } from '../../src/testing/index.js';

const Note = defineMessage({ name: 'fixture.Note', id: 1, body: text });
const Greet = defineRequest({ name: 'fixture.Greet', request: text, response: text });

const SERVER = { host: '10.0.0.1', port: 7777 };
const CLIENT = { host: '10.0.0.2', port: 5000 };

/** Both sides record into one trace: the client is connection 1, and the server connection 2. */
function scenario(play, { server = {}, client = {} } = {}) {
  return async (trace) => {
    const network = new SimulatedNetwork({ seed: 7, link: { delayMs: 20 } });
    const host = await listen({ port: SERVER.port, network: network.machine(SERVER.host), trace, ...server });
    host.handle(Note, () => {});
    host.handle(Greet, (name) => `hello, ${name}`);
    const options = { network: network.machine(CLIENT.host), serverKey: host.publicKey, trace };
    const dial = (more = {}) => connect(SERVER, { ...options, localPort: CLIENT.port, ...client, ...more });
    await network.run(() => play({ network, host, dial, options }));
    await network.advance(1000);
  };
}

/** Drops the datagrams from one side whose turn, counted from now, is listed. */
function drop(network, side, ...turns) {
  let turn = 0;
  return network.intercept(({ from }) => (from.host === side.host && turns.includes(turn++) ? 'drop' : undefined));
}

function underLoss(guarantee) {
  return scenario(
    async ({ network, dial }) => {
      const connection = await dial();
      await network.sleep(100);
      drop(network, CLIENT, 1, 2, 7, 8);
      for (let i = 0; i < 6; i++) {
        void connection.sendTracked(Note, `note ${i}`, { guarantee });
        await network.sleep(i < 4 ? 10 : 200);
      }
      await network.sleep(2000);
      await connection.close();
    },
    { client: { repairBytesPerSecond: 0 } },
  );
}

/** Each plays on the simulator with a fixed seed, and records into the trace that it is given. */
export const scenarios = {
  handshake: scenario(async ({ dial }) => (await dial({ credentials: 'open sesame' })).request(Greet, 'red'), {
    server: { authenticate: ({ credentials }) => credentials === 'open sesame' },
  }),

  refusal: scenario(
    async ({ dial }) => {
      await dial({ credentials: 'guess' }).catch(() => {});
      await dial({ app: { name: 'another game' } }).catch(() => {});
    },
    { server: { authenticate: () => Promise.reject(new NetError('banned', 'not today', { details: { days: 1 } })) } },
  ),

  'simultaneous-open': scenario(async ({ host, options: { serverKey, ...options } }) => {
    const other = await listen({ port: CLIENT.port, ...options });
    const [connection] = await Promise.all([
      other.connect(SERVER, { serverKey, credentials: 'from the left' }),
      host.connect(CLIENT, { serverKey: other.publicKey, credentials: 'from the right' }),
    ]);
    await connection.request(Greet, 'peer');
    await connection.close();
  }),

  'none-under-loss': underLoss(Guarantee.None),
  'resend-once-under-loss': underLoss(Guarantee.ResendOnce),
  'critical-under-loss': underLoss(Guarantee.Critical),

  'lost-response': scenario(async ({ network, dial }) => {
    const connection = await dial();
    for (const guarantee of [Guarantee.Critical, Guarantee.None]) {
      await network.sleep(300);
      drop(network, SERVER, 0);
      await connection.request(Greet, guarantee, { guarantee }).catch(() => {});
    }
    await connection.close();
  }),

  ping: scenario(async ({ network, dial }) => {
    const connection = await dial();
    await network.sleep(100);
    drop(network, CLIENT, 2);
    await connection.ping({ count: 4, allowedFails: 1 });
    await connection.close();
  }),

  timeout: scenario(
    async ({ network, host, dial }) => {
      host.handle(Greet, () => new Promise(() => {}));
      const connection = await dial();
      await connection.request(Greet, 'slow', { timeoutMs: 200 }).catch(() => {});
      await network.sleep(100);
      network.partition(CLIENT.host, SERVER.host);
      await connection.closed;
    },
    { server: { idleTimeoutMs: 2000 }, client: { idleTimeoutMs: 2000 } },
  ),

  close: scenario(async ({ network, dial }) => {
    const connection = await dial();
    await network.sleep(100);
    connection.send(Note, 'a long goodbye '.repeat(100));
    drop(network, CLIENT, 2);
    await connection.close({ code: 'bye', reason: 'the match is over' });
  }),

  'roaming-and-reset': scenario(
    async ({ network, dial }) => {
      const connection = await dial();
      network.changeAddress(CLIENT, { host: '10.0.0.9', port: 6000 });
      await connection.request(Greet, 'nomad');
      await network.sleep(100);
      const heal = network.partition('10.0.0.9', SERVER.host);
      await network.sleep(6000);
      heal();
      await connection.closed;
    },
    { client: { idleTimeoutMs: Infinity }, server: { idleTimeoutMs: 3000 } },
  ),
};
