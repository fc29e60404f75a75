import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, connect as dial } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer as createTlsServer } from 'node:tls';
import { connect, defineMessage, listen, text } from 'leviathan-net';
import { openFleet } from 'leviathan-net/fleet';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf } from '../support/pair.js';
import { scratchFolder } from './support/namespaces.js';
import { startRedis } from './support/redis.js';

const Chat = defineMessage({ name: 'test.Chat', body: text });
const PATIENT = { timeout: 20_000 };

const cli = ({ port }, ...command) => execFileSync('redis-cli', ['-p', `${port}`, ...command], { encoding: 'utf8' });

/** Passes each new connection to the port that `target` gives then. */
async function endpoint(create, target) {
  const server = create((socket) => {
    const onward = dial(target(), '127.0.0.1').on('error', () => {});
    socket
      .on('error', () => {})
      .pipe(onward)
      .pipe(socket);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return server;
}

/** A host with one player in the group. */
async function room(redis) {
  const [errors, heard] = [[], []];
  const fleet = await openFleet({ redis, onError: (error) => errors.push(error) });
  const host = await listen({ host: '127.0.0.1' });
  onTestFinished(() => Promise.all([fleet.close(), host.close()]));
  (await connect(host.address)).handle(Chat, (line) => void heard.push(line));
  const groups = fleet.groups(host, [Chat]);
  await groups.join([...host.connections][0], 'all');
  return { fleet, errors, heard, say: (line) => groups.broadcast(Chat, line, { group: 'all' }) };
}

test('after a failover, every broadcast that is confirmed reaches the new primary', async () => {
  const [old, next] = [await startRedis(), await startRedis('--repl-diskless-sync-delay', '0')];
  let primary = old;
  const url = `redis://127.0.0.1:${(await endpoint(createServer, () => primary.port)).address().port}`;
  const early = await room(url);
  cli(old, 'REPLICAOF', '127.0.0.1', `${next.port}`);
  primary = next;
  const late = await room(url);
  expect(await Promise.all(['one', 'two', 'three'].map(early.say))).toEqual([true, true, true]);
  expect((await early.fleet.list()).servers).toEqual([]);
  await expect.poll(() => late.heard, PATIENT).toEqual(['one', 'two', 'three']);
  await expect.poll(() => cli(old, 'INFO', 'replication'), PATIENT).toContain('master_link_status:up');
  await late.say('back');
  await expect.poll(() => early.heard.at(-1), PATIENT).toBe('back');
});

test('no broadcast is confirmed while the endpoint leads to a replica', async () => {
  const [replica, primary] = [await startRedis(), await startRedis()];
  const { say } = await room(replica.url);
  cli(replica, 'REPLICAOF', '127.0.0.1', `${primary.port}`);
  expect([await say('one'), await say('two')]).toEqual([false, false]);
});

test.for([['ACL SETUSER default -@scripting'], ['CONFIG SET min-replicas-to-write 1']])(
  'broadcasts need no write access: %s',
  async ([setting]) => {
    const redis = await startRedis();
    cli(redis, ...setting.split(' '));
    const [from, to] = [await room(redis.url), await room(redis.url)];
    expect([await from.say('one'), from.errors]).toEqual([true, []]);
    await expect.poll(() => to.heard, PATIENT).toEqual(['one']);
  },
);

test('rediss:// names its server, and takes options for TLS', async () => {
  const folder = scratchFolder();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=localhost';
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));
  const redis = await startRedis();
  const server = await endpoint(
    (listener) => createTlsServer({ key, cert }, listener),
    () => redis.port,
  );
  const names = [];
  server.on('secureConnection', ({ servername }) => names.push(servername));
  const url = `rediss://localhost:${server.address().port}`;
  expect((await failureOf(openFleet({ redis: url }))).code).toBe('unavailable');
  names.length = 0;
  await (await openFleet({ redis: url, tls: { ca: cert } })).close();
  await expect.poll(() => names, PATIENT).toEqual(['localhost', 'localhost']);
  expect((await failureOf(openFleet({ redis: redis.url, tls: { ca: cert } }))).message).toContain('rediss://');
});

test('an ACL without channels is one clear error, and the directory works on', async () => {
  const redis = await startRedis();
  cli(redis, 'ACL', 'SETUSER', 'game', 'on', '>secret', '~*', '+@all', 'resetchannels');
  const { fleet, errors, say } = await room(redis.url.replace('//', '//game:secret@'));
  expect([await say('one'), await say('two')]).toEqual([false, false]);
  await sleep(1200);
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('&leviathan:1:{default}:*')]);
  expect((await fleet.list()).servers).toEqual([]);

  const publisher = await openFleet({
    redis: redis.url.replace('//', '//game:secret@'),
    onError: (error) => errors.push(error),
  });
  const host = await listen({ host: '127.0.0.1' });
  onTestFinished(() => Promise.all([publisher.close(), host.close()]));
  expect(await publisher.groups(host, [Chat]).broadcast(Chat, 'three', { group: 'all' })).toBe(false);
  expect(errors.map(({ code }) => code)).toEqual(['permission-denied', 'permission-denied']);
});
