import { NetError } from '../../common/net-error.js';
import { loadPeer } from '../../common/optional-peer.js';
import { RedisFeed } from './redis-feed.js';
import { type RedisClient, RedisLink } from './redis-link.js';
import { REMOVE, RENEW, RESERVE, SERVERS } from './redis-scripts.js';
import { directoryFull, type ServerRef, type Store } from './store.js';

export interface RedisSetup {
  readonly url: string;
  readonly name: string;
  readonly timeoutMs: number;
  readonly report: (error: unknown) => void;
}

async function clientFactory(url: string): Promise<() => RedisClient> {
  const { createClient } = await loadPeer('redis', () => import('redis'));
  const socket = { reconnectStrategy: false } as const;
  const create = () =>
    createClient({ url, socket, RESP: 2, disableOfflineQueue: true, commandOptions: { timeout: 0 } });
  try {
    // Without a host the client would choose localhost, and hide a setting that is missing.
    if (new URL(url).hostname === '') throw new TypeError();
    create().destroy();
  } catch {
    // Neither the URL nor the parser's error is repeated, since they may hold a password.
    throw new NetError('invalid-argument', 'redis must be a URL: redis[s]://[[user]:password@]host[:port][/database]');
  }
  return create;
}

/** Resolves once Redis has answered on both connections: one for commands, and one for subscriptions. */
export async function redisStore({ url, name, timeoutMs, report }: RedisSetup): Promise<Store> {
  const setup = { createClient: await clientFactory(url), timeoutMs, report };
  // The 1 is the version of all that is stored and published.
  const prefix = `leviathan:1:{${name}}`;
  const tables = ['leases', 'records', 'states'].map((table) => `${prefix}:${table}`);
  // As JSON, so that names with lone surrogates stay distinct in UTF-8.
  const channelOf = (group: string): string => `${prefix}:group:${JSON.stringify(group)}`;
  const tagOf = ({ id, revision }: ServerRef): string => `${id}:${revision}`;

  const commands = new RedisLink(setup);
  const feed = new RedisFeed(setup);

  // EVAL and not EVALSHA: the scripts are short, and a restarted Redis needs no second round trip.
  function evaluate(script: string, servers: readonly ServerRef[], values: (string | number)[]): Promise<unknown> {
    const keys = [...tables, ...servers.map(({ id }) => `${prefix}:seats:${id}`)];
    return commands.run((client) =>
      client.sendCommand(['EVAL', script, `${keys.length}`, ...keys, ...values.map(String)]),
    );
  }

  const store: Store = {
    async renew(renewal) {
      const { address, record, room, leaseMs, expiredMs, taken } = renewal;
      const nowMs = await evaluate(
        RENEW,
        [renewal],
        [address, tagOf(renewal), record, room, leaseMs, expiredMs, ...taken],
      );
      if (nowMs === null) throw directoryFull();
      return nowMs as number;
    },

    async remove(server) {
      await evaluate(REMOVE, [server], [server.address, server.id]);
    },

    async servers() {
      const lines = (await evaluate(SERVERS, [], [])) as string;
      return (lines === '' ? [] : lines.split('\n')).map((line) => ({
        reserved: Number.parseInt(line, 10),
        record: line.slice(line.indexOf(' ') + 1),
      }));
    },

    async reserve(candidates, seat, forMs) {
      const wanted = candidates.flatMap((server) => [server.address, tagOf(server)]);
      const reply = (await evaluate(RESERVE, candidates, [seat, forMs, ...wanted])) as [number, number, number] | null;
      return reply === null ? undefined : { index: reply[0], reserved: reply[1], expiresMs: reply[2] };
    },

    async publish(group, message) {
      await commands.run((client) => client.sendCommand(['PUBLISH', channelOf(group), Buffer.from(message)]));
    },

    subscribe: (group, listener) => feed.subscribe(channelOf(group), listener),
    unsubscribe: (group, listener) => feed.unsubscribe(channelOf(group), listener),

    close() {
      commands.close();
      feed.link.close();
    },
  };

  try {
    await Promise.all([commands.open(), feed.link.open()]);
  } catch (error) {
    store.close();
    throw error;
  }
  return store;
}
