import { describe, expect, it } from 'vitest';
import { SeededRandom } from '../../src/simulator/seeded-random.js';
import { Kind, Level } from '../../src/wire/route.js';
import { noise } from '../support/pair.js';
import { DELAY_MS, Wiring } from './wiring.js';

const range = (length) => Array.from({ length }, (_, index) => index);

describe('delivery', () => {
  it.each([1, 2, 3])('is whole, once and in order with a quarter lost each way, seed %i', (seed) => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    const random = new SeededRandom(seed);
    a.loses = b.loses = () => random.chance(0.25);
    const bodies = range(60).map((id) => noise((id * 397) % 4000, id));
    const sent = bodies.map((bytes, id) => a.offer(id, { bytes }));
    wiring.advance(30_000);
    expect(b.ids).toEqual(range(60));
    expect(b.delivered.map(({ data }) => Buffer.from(data).toString('hex'))).toEqual(
      bodies.map((bytes) => Buffer.from(bytes).toString('hex')),
    );
    expect(sent.map(({ fates }) => fates)).toEqual(sent.map(() => ['started', 'confirmed']));
    expect(a.counters.resends).toBeGreaterThan(10);
    expect([a.budget.usedBytes, b.budget.usedBytes]).toEqual([0, 0]);
  });

  it('holds a message for an earlier one of its channel only, and only if it is ordered', () => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    a.offer(1);
    a.transport.transmit(0);
    a.offer(2);
    a.offer(3, { ordered: false });
    a.offer(4, { channel: 1 });
    a.transport.transmit(0);
    const [first, second] = wiring.link;
    wiring.deliver(second);
    expect(b.ids.toSorted()).toEqual([3, 4]);
    wiring.deliver(first);
    expect(b.ids.slice(2)).toEqual([1, 2]);
  });

  it('refuses a damaged datagram and a repeated one', () => {
    const wiring = new Wiring();
    wiring.a.offer(1);
    wiring.a.transport.transmit(0);
    const [genuine] = wiring.link;
    const damaged = { ...genuine, bytes: Uint8Array.from(genuine.bytes).with(-1, genuine.bytes.at(-1) ^ 1) };
    expect([damaged, genuine, genuine].map((datagram) => wiring.deliver(datagram))).toEqual([false, true, false]);
    expect(wiring.b.ids).toEqual([1]);
    expect(wiring.b.counters.dropped).toMatchObject({ damaged: 1, replayed: 1 });
  });
});

describe('a watcher', () => {
  it('hears of the start at the first transmission, and of the confirmation at the ack', () => {
    const wiring = new Wiring();
    const { fates } = wiring.a.offer(1);
    expect(fates).toEqual([]);
    wiring.advance(DELAY_MS);
    expect([wiring.b.ids, fates]).toEqual([[1], ['started']]);
    wiring.advance(100);
    expect(fates).toEqual(['started', 'confirmed']);
  });

  it.each([
    ['None', 0, 'confirmed'],
    ['None', 1, 'given up'],
    ['ResendOnce', 1, 'confirmed'],
    ['ResendOnce', 2, 'given up'],
    ['Critical', 3, 'confirmed'],
  ])('of a %s message with %i copies lost hears that it is %s', (guarantee, lost, fate) => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    const message = a.offer(1, { guarantee });
    let copies = 0;
    a.loses = () => copies < message.fates.length + a.counters.resends && !message.settled && ++copies <= lost;
    wiring.advance(4000);
    expect(message.fates).toEqual(['started', fate]);
    expect(b.ids).toEqual(fate === 'confirmed' ? [1] : []);
    expect(a.transport.queuedBytes).toBe(0);
  });

  it('hears the progress of a large message, up to its size', () => {
    const wiring = new Wiring();
    const steps = [];
    wiring.a.offer(1, { bytes: noise(5000) }).watcher.onProgress = (confirmed) => steps.push(confirmed);
    wiring.advance(500);
    expect(steps).toHaveLength(5);
    expect(steps).toEqual([...new Set(steps)].sort((x, y) => x - y));
    expect(steps.at(-1)).toBe(5000);
  });

  it('can hold its call, which a plain message then waits behind and a higher level passes', () => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    let held = true;
    a.offer(1, { kind: Kind.Request }).watcher.isHeld = () => held;
    a.offer(2, { kind: Kind.Request, level: Level.Nested });
    a.offer(3);
    wiring.advance(500);
    expect(b.ids).toEqual([2]);
    held = false;
    wiring.advance(500);
    expect(b.ids).toEqual([2, 1, 3]);
  });
});

describe('the table of unconfirmed messages', () => {
  it('lists a message from its start to its ack, and it is resent for as long', () => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    const table = a.transport.unconfirmed;
    b.loses = () => true;
    a.offer(1, { channel: 3 });
    expect(table.size).toBe(0);
    wiring.advance(1000);
    expect([...table]).toEqual([{ messageNumber: 1000, guarantee: 'Critical', channel: 3, bytes: 1 }]);
    expect(a.counters.resends).toBeGreaterThan(1);
    expect(b.counters.dropped.duplicate).toBe(a.counters.resends);

    b.lose();
    wiring.advance(2000);
    const { resends } = a.counters;
    expect(table.size).toBe(0);
    wiring.advance(10_000);
    expect([a.counters.resends, b.ids]).toEqual([resends, [1]]);
  });

  it('decides what of a lost packet is resent: not what has been settled since', () => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    a.lose(1);
    const [settled] = [1, 2].map((id) => a.offer(id, { ordered: false }));
    wiring.advance(0);
    a.transport.settle(settled, true);
    expect([...a.transport.unconfirmed].map(({ messageNumber }) => messageNumber)).toEqual([1001]);
    wiring.advance(1000);
    expect([b.ids, a.counters.resends, settled.fates]).toEqual([[2], 1, ['started', 'confirmed']]);
  });

  it('has only the lost fragment of a message resent', () => {
    const wiring = new Wiring();
    wiring.a.lose(2);
    wiring.a.offer(1, { bytes: noise(8000) });
    wiring.advance(1000);
    expect(wiring.b.delivered.map(({ data }) => data)).toEqual([noise(8000)]);
    expect(wiring.a.counters.bytesSent).toBeLessThan(8000 + 2 * 1200);
    expect(wiring.b.counters.dropped.duplicate).toBe(0);
  });
});

describe('credit', () => {
  /** The receiver holds four messages, which fill its window, and two more wait at the sender. */
  function filled() {
    const wiring = new Wiring({ receiveWindowBytes: 8192, maxMessageBytes: 4096, sendHighWaterBytes: 2048 });
    wiring.b.releases = false;
    for (const id of range(6)) wiring.a.offer(id, { bytes: noise(2048) });
    wiring.advance(1000);
    return wiring;
  }

  it.each([[[]], [[1, 2]]])('stops the sender until a release, with the datagrams %j lost after it', (places) => {
    const wiring = filled();
    const { a, b } = wiring;
    expect([b.ids, b.transport.stats.receiveQueueBytes, a.transport.queuedMessages]).toEqual([range(4), 8192, 2]);
    b.lose(...places);
    b.transport.release(b.delivered[0]);
    wiring.advance(1000);
    expect(b.ids).toEqual(range(5));
  });

  it('is apart for responses, weak messages and other levels on other channels', () => {
    const wiring = filled();
    const { a, b } = wiring;
    a.offer(10, { kind: Kind.Response }).request = 1000;
    a.offer(11, { guarantee: 'None' });
    a.offer(12, { kind: Kind.Request, level: Level.Nested, channel: 1 });
    a.offer(13, { level: Level.Stream, channel: 2 });
    a.offer(14, { channel: 3 });
    wiring.advance(1000);
    expect(b.ids.slice(4).toSorted()).toEqual([10, 11, 12, 13]);
  });

  it('is passed within a channel only from the level that the receiver names', () => {
    const wiring = filled();
    const { a, b } = wiring;
    a.offer(10, { kind: Kind.Request, level: Level.Nested });
    a.offer(11, { level: Level.Stream });
    const passed = [Infinity, Level.Stream, Level.Nested, Infinity].map((level) => {
      b.transport.setPassingLevel(level);
      wiring.advance(500);
      expect(a.transport.peerPassingLevel).toBe(level);
      return b.ids.slice(4);
    });
    expect(passed).toEqual([[], [11], [11, 10], [11, 10]]);
  });

  it('congests the queue of messages but not that of streams, and a release drains it', async () => {
    const wiring = filled();
    const { queue, streamQueue } = wiring.a.transport;
    expect([queue.congested, streamQueue.congested]).toEqual([true, false]);
    const drained = queue.drain().then(() => 'drained');
    wiring.b.transport.release(wiring.b.delivered[0]);
    wiring.advance(500);
    await undefined;
    expect(await Promise.race([drained, 'waiting'])).toBe('drained');
  });
});

describe('a Cancel', () => {
  it('frees the fragments of a weak message that has lost one', () => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    a.lose(2);
    const { fates } = a.offer(1, { guarantee: 'None', bytes: noise(5000) });
    wiring.advance(DELAY_MS);
    expect(b.transport.stats.receiveQueueBytes).toBe(5000);
    wiring.advance(3000);
    expect([fates, b.ids]).toEqual([['started', 'given up'], []]);
    expect([b.transport.stats.receiveQueueBytes, b.budget.usedBytes, a.budget.usedBytes]).toEqual([0, 0, 0]);
  });

  it.each([0, 2])('that arrives after %i fragments has the rest ignored', (before) => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    const message = a.offer(1, { guarantee: 'None', bytes: noise(3000) });
    wiring.advance(5);
    const late = wiring.link.splice(before);
    expect(late).toHaveLength(3 - before);
    a.transport.settle(message, false);
    a.transport.cancel(message);
    wiring.advance(100);
    expect(late.map((datagram) => wiring.deliver(datagram))).not.toContain(false);
    expect([b.ids, b.transport.stats.receiveQueueBytes, b.budget.usedBytes]).toEqual([[], 0, 0]);
  });
});
