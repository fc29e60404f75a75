import type { Task } from '../../common/task.js';
import type { ConnectionSession } from '../../connection/connection.js';
import type { HostConfig } from '../read-options.js';
import type { Members } from './members.js';

const PERIOD_MS = 250;
/** A peer that uses less than this much of its share is taken to want no more. */
const SATISFIED = 0.7;

/** Shares `hostReceiveBytesPerSecond` among the peers: light senders keep what they use, and the rest split evenly. */
export class ReceiveShares implements Task {
  deadline = 0;
  heapIndex = -1;
  awake = false;
  readonly #config: HostConfig;
  readonly #members: Pick<Members, 'sessions'>;
  #received: Map<ConnectionSession, number> = new Map();
  #measuredAt = 0;

  constructor(config: HostConfig, members: Pick<Members, 'sessions'>) {
    this.#config = config;
    this.#members = members;
  }

  turn(now: number): number {
    const { limits, settings } = this.#config;
    const sessions = [...this.#members.sessions];
    if (sessions.length === 0) {
      this.#received.clear();
      return Number.POSITIVE_INFINITY;
    }
    if (now < this.#measuredAt + PERIOD_MS) return this.#measuredAt + PERIOD_MS;
    const seconds = (now - this.#measuredAt) / 1000;
    // A newcomer is assumed to want all that it can get.
    const rates = sessions.map(
      (one) => (one.counters.bytesReceived - (this.#received.get(one) ?? -Infinity)) / seconds,
    );
    this.#received = new Map(sessions.map((session) => [session, session.counters.bytesReceived]));
    this.#measuredAt = now;

    let [left, wanting] = [limits.hostReceiveBytesPerSecond, sessions.length];
    for (const rate of rates.sort((a, b) => a - b)) {
      if (wanting === 1 || rate >= (SATISFIED * left) / wanting) break;
      left -= rate;
      wanting--;
    }
    const share = Math.ceil(Math.min(left / wanting, settings.receiveBytesPerSecond));
    for (const session of sessions) {
      const told = session.peerLimit ?? settings.receiveBytesPerSecond;
      if (Math.abs(share - told) > 0.05 * told) session.limitPeer(share, now);
    }
    return now + PERIOD_MS;
  }
}
