import { canonicalIp } from '../../common/address.js';
import { NetError } from '../../common/net-error.js';
import { loadPeer, rethrow } from '../../common/optional-peer.js';
import { RedisFeed } from './redis-feed.js';
import { isForbidden, isReadOnly, type RedisClient, RedisLink } from './redis-link.js';
import { PUBLISH, REMOVE, RENEW, RESERVE, SERVERS } from './redis-scripts.js';
import { directoryFull, type ServerRef, type Store } from './store.js';

export interface RedisSetup {
  readonly url: string;
  readonly tls: object | undefined;
  readonly name: string;
  readonly timeoutMs: number;
  readonly report: (error: unknown) => void;
}

/** Node sends a server's name only when told to, and TLS has no place for an IP address. */
function tlsOf(url: string, given: object | undefined): object {
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'rediss:') return {};
  return { ...(canonicalIp(hostname.replace(/^\[|\]$/g, '')) === undefined && { servername: hostname }), ...given };
}

async function clientFactory(url: string, tls: object | undefined): Promise<() => RedisClient> {
  const { createClient } = await loadPeer('redis', () => import('redis').catch(rethrow));
  const create = () =>
    createClient({
      url,
      socket: { ...tlsOf(url, tls), reconnectStrategy: false },
      RESP: 2,
      disableOfflineQueue: true,
      commandOptions: { timeout: 0 },
    });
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
export async function redisStore({ url, tls, name, timeoutMs, report }: RedisSetup): Promise<Store> {
  const setup = { createClient: await clientFactory(url, tls), timeoutMs, report };
  // The 1 is the version of all that is stored and published.
  const prefix = `leviathan:1:{${name}}`;
  const tables = ['leases', 'records', 'states'].map((table) => `${prefix}:${table}`);
  // As JSON, so that names with lone surrogates stay distinct in UTF-8.
  const channelOf = (group: string): string => `${prefix}:group:${JSON.stringify(group)}`;
  const tagOf = ({ id, revision }: ServerRef): string => `${id}:${revision}`;

  let toldOfAcl = false;
  function onForbidden(cause: unknown): void {
    const advice = `its ACL needs &${prefix}:*, and the commands PUBLISH, SUBSCRIBE and UNSUBSCRIBE`;
    if (!toldOfAcl)
      report(
        new NetError('permission-denied', `the Redis user may not use the channels of groups: ${advice}`, { cause }),
      );
    toldOfAcl = true;
  }

  // After a failover this one stays, since a replica passes on what its primary publishes, and moving would leave a gap.
  const feed = new RedisFeed(setup, onForbidden);
  const commands = new RedisLink(setup);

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
      const values = [channelOf(group), Buffer.from(message)];
      // A primary may refuse the script too, for an ACL or for too few replicas, and yet take the plain command.
      const send = (client: RedisClient): Promise<unknown> =>
        client
          .sendCommand(['EVAL', PUBLISH, '1', `${prefix}:unset`, ...values])
          .catch((error: unknown) =>
            isReadOnly(error) ? Promise.reject(error) : client.sendCommand(['PUBLISH', ...values]),
          );
      try {
        await commands.run(send);
      } catch (error) {
        if (isForbidden(error)) onForbidden(error);
        throw error;
      }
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
