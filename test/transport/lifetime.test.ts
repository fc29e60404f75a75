import { describe, expect, it } from 'vitest';
import { noise } from '../support/pair.js';
import { DELAY_MS, Wiring } from './wiring.js';

const BYE = { cause: 'local', code: 'bye', reason: 'time for bed' };

/** Returns how many datagrams a turn at that time sends. */
function sentAt({ transport, counters }, now) {
  const before = counters.packetsSent;
  transport.transmit(now);
  return counters.packetsSent - before;
}

describe('the deadline', () => {
  it('of a quiet transport is its keep-alive, the initiator first', () => {
    const { a, b } = new Wiring();
    expect([a.transport.deadline, b.transport.deadline]).toEqual([2000, 2400]);
    expect([sentAt(a, 1999), sentAt(a, 2000)]).toEqual([0, 1]);
  });

  it('after a send is the resend, and backs off', () => {
    const { a } = new Wiring();
    a.offer(1);
    a.transport.transmit(0);
    const first = a.transport.deadline;
    expect(first).toBeGreaterThan(2 * DELAY_MS);
    expect([sentAt(a, first - 1), a.counters.resends]).toEqual([0, 0]);
    a.transport.transmit(first);
    expect(a.counters.resends).toBe(1);
    expect(a.transport.deadline - first).toBeGreaterThan(first);
  });

  it('after a message has arrived is its ack', () => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    const { fates } = a.offer(1);
    a.transport.transmit(0);
    wiring.deliver(wiring.link.shift());
    wiring.now = b.transport.deadline;
    expect(wiring.now).toBeLessThanOrEqual(25);
    expect(sentAt(b, wiring.now)).toBe(1);
    wiring.deliver(wiring.link.shift());
    expect(fates).toEqual(['started', 'confirmed']);
  });
});

describe('the idle timeout', () => {
  it('is held off by keep-alives', () => {
    const wiring = new Wiring();
    wiring.advance(60_000);
    for (const { transport } of [wiring.a, wiring.b]) expect(transport.check(wiring.now)).toBeUndefined();
    expect(wiring.a.counters.packetsSent).toBeLessThanOrEqual(30);
  });

  it('counts from the first packet that is left unanswered, and is only reported', () => {
    const wiring = new Wiring();
    const { transport } = wiring.a;
    wiring.a.loses = wiring.b.loses = () => true;
    wiring.advance(1000);
    const { fates } = wiring.a.offer(1);
    wiring.advance(5000);
    expect(transport.check(wiring.now)).toBeUndefined();
    wiring.advance(200);
    expect(transport.check(wiring.now)).toMatchObject({ cause: 'timeout', code: 'timeout' });
    expect([transport.canSend(wiring.now), transport.closed, fates]).toEqual([false, false, ['started']]);
  });

  it('is not undone by a datagram that waited through a long sleep', () => {
    const wiring = new Wiring();
    wiring.a.offer(1);
    wiring.a.transport.transmit(0);
    wiring.now = 60_000;
    wiring.deliver(wiring.link.shift());
    expect(wiring.b.ids).toEqual([]);
    expect(wiring.b.transport.check(wiring.now)).toMatchObject({ cause: 'timeout' });
  });
});

describe('a close', () => {
  it('gives up on every message, started or not, and frees what was half received', () => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    b.lose(2);
    b.offer(1, { bytes: noise(3000) });
    const started = a.offer(2);
    wiring.advance(DELAY_MS);
    const queued = a.offer(3);
    expect(a.transport.stats.receiveQueueBytes).toBe(3000);
    a.transport.close(BYE, 3, wiring.now);
    expect([started.fates, queued.fates]).toEqual([['started', 'given up'], ['given up']]);
    expect([a.transport.queuedBytes, a.transport.unconfirmed.size, a.budget.usedBytes]).toEqual([0, 0, 0]);
  });

  it('reaches the peer through loss as a reason, and ends when the peer closes in turn', () => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    a.lose(1);
    a.transport.close(BYE, 20, 0);
    wiring.advance(300);
    const reason = b.transport.check(wiring.now);
    expect(reason).toEqual({ ...BYE, cause: 'remote' });
    expect([a.transport.closed, b.transport.closed, b.transport.canSend(wiring.now)]).toEqual([false, false, false]);

    b.transport.close(reason, 1, wiring.now);
    wiring.advance(DELAY_MS);
    for (const { transport } of [a, b]) {
      expect([transport.closed, transport.deadline, transport.check(wiring.now)]).toEqual([true, Infinity, undefined]);
    }
  });

  it.each([0, 1, 4])('with %i attempts and no answer sends as many datagrams', (attempts) => {
    const wiring = new Wiring();
    const { a } = wiring;
    a.loses = () => true;
    a.transport.close(BYE, attempts, 0);
    expect(a.transport.closed).toBe(attempts === 0);
    wiring.advance(4000);
    expect([a.counters.packetsSent, a.transport.closed]).toEqual([attempts, true]);
  });

  it('that crosses the close of the peer answers it', () => {
    const wiring = new Wiring();
    const ends = [wiring.a, wiring.b];
    for (const { transport } of ends) transport.close(BYE, 6, 0);
    wiring.advance(DELAY_MS);
    for (const { transport, counters } of ends) expect([transport.closed, counters.packetsSent]).toEqual([true, 1]);
  });

  it('neither sends nor delivers messages while it waits for the answer', () => {
    const wiring = new Wiring();
    const { a, b } = wiring;
    a.transport.close(BYE, 6, 0);
    a.offer(1);
    b.offer(2);
    wiring.advance(DELAY_MS);
    expect([a.counters.packetsReceived, a.ids, b.ids, a.transport.queuedBytes]).toEqual([1, [], [], 0]);
  });

  it('is called for by `end`, whose first reason stands, and is cut short by it', () => {
    const { a } = new Wiring();
    const gone = { cause: 'remote', code: 'gone', reason: '' };
    a.transport.end(gone);
    a.transport.end(BYE);
    expect([a.transport.check(0), a.transport.deadline, sentAt(a, 3000)]).toEqual([gone, Infinity, 0]);
    a.transport.close(gone, 6, 3000);
    expect([a.transport.deadline, a.transport.closed]).toEqual([3000, false]);
    a.transport.end(gone);
    expect([a.transport.closed, sentAt(a, 3000)]).toEqual([true, 0]);
  });
});
