import fc from 'fast-check';
import { defineRequest, generateKey, json, reconnecting, text } from 'leviathan-net';
import { serveSeats } from 'leviathan-net/services';
import { afterEach, expect, test, vi } from 'vitest';
import { CLIENT, failureOf, SERVER, world } from '../support/pair.js';

const EVENTS = ['open', 'join', 'connect', 'disconnect', 'leave', 'close'];
const Join = defineRequest({ name: 'seats.Join', request: text, response: json() });

afterEach(() => vi.restoreAllMocks());

/** A host whose identities are the credentials. `log()` takes the events so far, and `before` runs before the seats. */
async function table(options = {}, { server = {}, before = (_host) => {} } = {}) {
  const made = await world({ server: { authenticate: ({ credentials }) => credentials, ...server } });
  const { network, host, dial } = made;
  before(host);
  const seats = serveSeats(host, { size: 2, ...options });
  const events = [];
  for (const name of EVENTS) seats.on(name, (it) => events.push(`${name} ${it.player ?? it.name ?? it.id}`));
  let last: unknown;
  host.on('connection', (connection) => {
    last = connection;
  });
  const connect = async (credentials, more = {}) => {
    const client = await network.run(dial({ credentials, ...more }));
    return { client, server: last };
  };
  const login = async (player) => (await connect(player)).server;
  const sit = async (player, room?) => seats.join(await login(player), { room });
  return { ...made, seats, connect, login, sit, log: () => events.splice(0) };
}

function codeOf(action) {
  try {
    action();
  } catch (error) {
    return error.code;
  }
}

test('an unnamed join takes the lowest free seat of the fullest unlocked room', async () => {
  const { seats, sit } = await table({ size: 3 });
  const taken = [];
  for (const player of 'abcdef') taken.push(await sit(player));
  expect(taken.map(({ room, index }) => `${room.id}.${index}`).join(' ')).toBe('1.0 1.1 1.2 2.0 2.1 2.2');
  const [first, second] = seats.rooms;
  for (const at of [0, 1, 4]) seats.leave(taken[at]);
  second.locked = true;
  const visitor = await sit('g');
  expect([visitor.room.id, visitor.index]).toEqual([first.id, 0]);
  seats.leave(visitor);
  second.locked = false;
  const { room, index } = await sit('h');
  expect([room.id, index]).toEqual([second.id, 1]);
});

test('named rooms are private, whatever their names', async () => {
  const { seats, sit } = await table();
  const { room } = await sit('a');
  for (const name of [String(room.id), room.group, '__proto__', 'x'.repeat(256)]) {
    expect((await sit(name, name)).room.seats).toHaveLength(1);
  }
  expect((await sit('b')).room).toBe(room);
  expect((await sit('c')).room.name).toBeUndefined();
  expect((await sit('d', '__proto__')).index).toBe(1);
  expect(seats.rooms.size).toBe(6);
});

test('a move that is refused keeps the old seat, and one that closes a room may open another', async () => {
  const { seats, sit, login, log, host } = await table({ maxRooms: 3 });
  await sit('a', 'full');
  const { connection: sharing } = await sit('b', 'full');
  (await sit('c', 'locked')).room.locked = true;
  const seat = await sit('d', 'own');
  const { connection } = seat;
  const late = await login('e');
  log();
  for (const room of ['full', 'locked']) expect(codeOf(() => seats.join(connection, { room }))).toBe('room-full');
  expect(codeOf(() => seats.join(sharing, { room: 'new' }))).toBe('server-full');
  expect(codeOf(() => seats.join(late))).toBe('server-full');
  for (const room of [undefined, 'own']) expect(seats.join(connection, { room })).toBe(seat);
  expect(log()).toEqual([]);
  const moved = seats.join(connection, { room: 'new' });
  expect(log()).toEqual(['leave d', 'close own', 'open new', 'join d', 'connect d']);
  expect(host.groupsOf(connection)).toEqual([moved.room.group]);
  expect(seats.leave(seat)).toBe(false);
  expect(seats.find('d')).toBe(moved);
});

test('a seat is held for holdMs, and a login in that time gets it back, even in a locked room', async () => {
  const { seats, sit, login, log, network } = await table();
  const seat = await sit('a', 'r');
  seat.room.locked = true;
  seat.connection.abort();
  expect(seat.connection).toBeUndefined();
  await network.advance(29_000);
  const again = await login('a');
  await network.advance(5000);
  expect(seats.of(again)).toBe(seat);
  again.abort();
  await network.advance(29_999);
  expect(log()).toEqual(['open r', 'join a', 'connect a', 'disconnect a', 'connect a', 'disconnect a']);
  await network.advance(1);
  expect(log()).toEqual(['leave a', 'close r']);
  expect(seats.rooms.size).toBe(0);
});

test('holdMs 0 frees at once, but not when the host replaces a connection from the same address', async () => {
  const { seats, connect, network, log } = await table({ holdMs: 0 });
  const same = { localPort: CLIENT.port, key: generateKey() };
  const seat = seats.join((await connect('a', same)).server);
  network.crash(CLIENT);
  const { server } = await connect('a', same);
  await network.advance(100);
  expect(seats.of(server)).toBe(seat);
  log();
  server.abort();
  expect(log()).toEqual(['disconnect a', 'leave a', 'close 1']);
});

test('a second login takes over at once, and a running request of the first changes nothing', async () => {
  const { seats, connect, login, log, network, host } = await table();
  const codes = [];
  host.handle(Join, async (room, { connection, signal }) => {
    const move = () => codes.push(codeOf(() => seats.join(connection, { room })));
    signal.addEventListener('abort', move);
    await network.sleep(1000);
    return move();
  });
  const { client, server } = await connect('a');
  const seat = seats.join(server, { room: 'r' });
  const failure = failureOf(client.request(Join, 'elsewhere'));
  await network.advance(100);
  log();
  const second = await login('a');
  expect(seats.of(second)).toBe(seat);
  expect(seats.of(server)).toBeUndefined();
  await network.advance(60_000);
  expect((await failure).details.code).toBe('replaced');
  expect(codes).toEqual(['replaced', 'closed']);
  expect(log()).toEqual(['connect a']);
  expect(host.members(seat.room.group)).toEqual([second]);
});

test('of two logins from before the seat, the later wins', async () => {
  const { seats, login } = await table();
  const [first, second, third] = [await login('a'), await login('a'), await login('a')];
  const seat = seats.join(first);
  expect(seats.join(third)).toBe(seat);
  expect(first.state).toBe('Closed');
  expect(codeOf(() => seats.join(second))).toBe('replaced');
  expect(seat.connection).toBe(third);
});

test.each([
  ['stays out', false, 1],
  ['returns once if it was unreachable', true, 0],
])('a reconnecting client that is replaced %s', async (_, unreachable, winner) => {
  const { seats, host, network, log } = await table();
  const tab = (ip) => reconnecting(SERVER, { network: network.machine(ip), serverKey: 'any', credentials: 'a' });
  const tabs = [tab('10.0.0.3')];
  await network.run(tabs[0].connected());
  const seat = seats.join([...host.connections][0]);
  const heal = unreachable ? network.partition('10.0.0.3', SERVER.host) : () => {};
  log();
  tabs.push(tab('10.0.0.4'));
  await network.advance(60_000);
  heal();
  await network.advance(120_000);
  expect(log()).toEqual(unreachable ? ['connect a', 'connect a'] : ['connect a']);
  expect(seat.connection.remoteAddress.host).toBe(`10.0.0.${3 + winner}`);
  expect((await failureOf(tabs[1 - winner].connected())).code).toBe('replaced');
});

test('a full host refuses the second login until the dead connection times out', async () => {
  const { seats, connect, login, network } = await table({}, { server: { maxConnections: 1 } });
  const seat = seats.join((await connect('a', { localPort: CLIENT.port })).server);
  network.crash(CLIENT);
  expect((await failureOf(login('a'))).code).toBe('server-full');
  await network.run(new Promise((resolve) => seats.on('disconnect', resolve)));
  expect(seats.of(await login('a'))).toBe(seat);
});

test('a login that an earlier listener turns away takes nothing', async () => {
  const before = (host) => host.on('connection', (it) => host.connections.size > 1 && it.abort());
  const { sit, dial, network } = await table({}, { before });
  const seat = await sit('a');
  const { connection } = seat;
  await network.run(Promise.allSettled([dial({ credentials: 'a' })]));
  expect(connection.state).toBe('Authenticated');
  expect(seat.connection).toBe(connection);
});

test("a seat that an earlier listener of its connection's close frees is not held", async () => {
  const { seats, login, log, network } = await table();
  const connection = await login('a');
  connection.on('close', () => seats.leave(seats.of(connection)));
  seats.join(connection);
  connection.abort();
  await network.advance(60_000);
  expect(log()).toEqual(['open 1', 'join a', 'connect a', 'leave a', 'close 1']);
});

test('listeners may fail, leave and join, and all hear the events in order', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { seats, sit, log } = await table();
  seats.on('open', () => Promise.reject(new Error('later')));
  seats.on('join', () => {
    throw new Error('now');
  });
  seats.on('join', (seat) => seat.room.name === 'first' && seats.leave(seat));
  seats.on('leave', (seat) => seats.join(seat.connection, { room: 'second' }));
  const seat = await sit('a', 'first');
  expect(log().join()).toBe('open first,join a,connect a,leave a,close first,open second,join a,connect a');
  expect(seat.connection).toBeUndefined();
  expect(seats.find('a').connection.state).toBe('Authenticated');
  expect(printed).toHaveBeenCalledTimes(4);
});

test.each(['stop', 'close'])('%s frees every seat and leaves no timer', async (how) => {
  const { seats, sit, login, log, host, network } = await table();
  const [held, live, other] = [await sit('a'), await sit('b'), await login('c')];
  const timers = new Set();
  const setTimer = host.network.setTimer.bind(host.network);
  vi.spyOn(host.network, 'setTimer').mockImplementation((callback, ms) => {
    const cancel = setTimer(callback, ms);
    if (ms === 30_000) timers.add(cancel);
    return () => [timers.delete(cancel), cancel()];
  });
  held.connection.abort();
  expect(timers.size).toBe(1);
  if (how === 'stop') seats.stop();
  else await network.run(host.close());
  expect(timers.size).toBe(0);
  expect(log().slice(-3)).toEqual(['leave a', 'leave b', 'close 1']);
  expect(host.members(live.room.group)).toEqual([]);
  expect(codeOf(() => seats.join(other))).toBe('unavailable');
});

test('two tables on one host share no group', async () => {
  const { sit, host } = await table();
  const { connection, room } = await sit('a');
  expect(serveSeats(host, { size: 2 }).join(connection).room.group).not.toBe(room.group);
});

test('a connection with no group to spare keeps its seat', async () => {
  const { seats, sit, host } = await table();
  const seat = await sit('a');
  for (let i = 1; i < 1024; i++) host.join(seat.connection, `g${i}`);
  expect(codeOf(() => seats.join(seat.connection, { room: 'r' }))).toBe('too-large');
  expect([...seats.rooms].flatMap((room) => room.seats)).toEqual([seat]);
});

test('bad input gets a clear error', async () => {
  const { seats, sit, login, host, errors } = await table();
  const { connection, room } = await sit('a');
  for (const [key, value] of Object.entries({ size: 0, holdMs: 2 ** 31, maxRooms: 0, playerOf: 'name', hold: 1 })) {
    expect(() => serveSeats(host, { size: 2, [key]: value })).toThrow(key);
  }
  expect(() => serveSeats({}, { size: 2 })).toThrow('host must be');
  for (const name of ['', 'x'.repeat(257), 5])
    expect(() => seats.join(connection, { room: name })).toThrow('room must');
  expect(() => seats.join(connection, 'r')).toThrow('must be an object');
  expect(() => seats.join(undefined)).toThrow('a connection of this host');
  expect(() => seats.leave(connection)).toThrow('seat must be');
  expect(() => Object.assign(room, { locked: 1 })).toThrow('locked must be');
  const unnamed = await login(Uint8Array.of(1));
  expect(() => seats.join(unnamed)).toThrow('given playerOf');
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('given playerOf')]);
  const joinAs = (playerOf) => () => serveSeats(host, { size: 2, playerOf }).join(unnamed);
  expect(codeOf(joinAs(() => undefined))).toBe('permission-denied');
  expect(joinAs(() => Number.NaN)).toThrow('the result of playerOf');
  expect(joinAs(async () => 'b')).toThrow('remove its async');
  expect(joinAs(() => 0)().player).toBe(0);
});

test('the invariants hold through any sequence of changes', async () => {
  const step = fc.record({
    kind: fc.constantFrom('login', 'join', 'join', 'join', 'drop', 'leave', 'lock', 'wait'),
    player: fc.constantFrom(...'abcdefg'),
    room: fc.constantFrom(undefined, undefined, undefined, 'x', 'y'),
  });
  const run = async (steps, holdMs) => {
    const { seats, login, host, network, errors } = await table({ size: 3, maxRooms: 3, holdMs });
    const latest = new Map();
    const heard = new Map();
    const heldAt = new Map();
    for (const name of EVENTS) seats.on(name, (it) => heard.set(it, `${heard.get(it) ?? ''}${name} `));
    seats.on('disconnect', (seat) => heldAt.set(seat, network.now()));
    for (const { kind, player, room } of steps) {
      if (kind === 'login' || (kind === 'join' && !latest.has(player))) latest.set(player, await login(player));
      const [connection, old] = [latest.get(player), seats.find(player)];
      if (kind === 'wait') await network.advance(400);
      if (kind === 'drop' && latest.delete(player)) connection.abort();
      if (kind === 'leave' && old) seats.leave(old);
      if (kind === 'lock' && old) old.room.locked = !old.room.locked;
      if (kind === 'join') {
        const vacant = [...seats.rooms].filter((it) => it.name === undefined && !it.locked && it.seats.length < 3);
        const fullest = Math.max(0, ...vacant.map((it) => it.seats.length));
        const code = codeOf(() => seats.join(connection, { room }));
        const seat = seats.find(player);
        expect([undefined, 'room-full', 'server-full']).toContain(code);
        if (code !== undefined || (old && (room === undefined || room === old.room.name))) expect(seat).toBe(old);
        else {
          expect([seat.room.name, seat.room.locked]).toEqual([room, false]);
          expect(seat.room.seats[seat.index]).toBe(seat);
          if (room === undefined) expect(seat.room.seats).toHaveLength(fullest + 1);
        }
      }
      expect(seats.rooms.size).toBeLessThanOrEqual(3);
      for (const each of seats.rooms) {
        expect(each.seats.map(({ index }) => index).join('')).toMatch(/^(?=.)0?1?2?$/);
        expect(new Set(host.members(each.group))).toEqual(new Set(each.seats.flatMap((it) => it.connection ?? [])));
        for (const seat of each.seats) {
          expect(seats.find(seat.player)).toBe(seat);
          expect(seat.connection).toBe(latest.get(seat.player));
          if (seat.connection) expect(seats.of(seat.connection)).toBe(seat);
          else expect(network.now() - heldAt.get(seat)).toBeLessThan(holdMs);
        }
      }
    }
    await network.run(host.close());
    for (const story of heard.values()) expect(story).toMatch(/^(open close |join (connect (disconnect )?)+leave )$/);
    expect(errors).toEqual([]);
  };
  const steps = fc.array(step, { minLength: 30, maxLength: 80 });
  await fc.assert(fc.asyncProperty(steps, fc.constantFrom(0, 1000), run), { seed: 1, numRuns: 60 });
});
