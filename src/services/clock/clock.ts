import { checkInteger, checkKeys } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import { MAX_TIMER_MS, type Network } from '../../common/network.js';
import { ConnectionState } from '../../common/state.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import { randomBytes } from '../../security/keys.js';
import { Estimate } from './estimate.js';
import { Time } from './messages.js';

const FIRST_SAMPLES = 48;
/** The gap between samples is this share of the time so far. */
const GAP_GROWTH = 1 / 128;
const MIN_GAP_MS = 40;
const REQUEST_TIMEOUT_MS = 5000;
/** The next request may well succeed. */
const PASSING = ['lost', 'timeout', 'queue-full', 'rate-limited'];

/** The options of {@link syncClock}. */
export interface ClockOptions {
  /** The mean time between two samples, once the clock has settled. Default: 500. */
  readonly intervalMs?: number | undefined;
  /** How long to wait for the first samples. Default: 10,000. */
  readonly timeoutMs?: number | undefined;
}

/** A client's view of the server's `host.network.now()`. */
export interface SharedClock {
  /**
   * The server's time in milliseconds. It never runs backwards.
   *
   * A correction changes its pace by 5%. More than 250 ms behind it jumps, and more than 250 ms ahead it runs at half
   * speed.
   *
   * No exchange of messages can tell how a round trip is split between its two directions. The estimate takes the split
   * to be even, and is off by half of any asymmetry. It fits offset and drift to the last 256 samples, so a change of
   * drift or of route disturbs it for up to two minutes.
   */
  now(): number;
  /**
   * The server's time is within this of `now()`, even on an asymmetric path. So it is at least half a round trip.
   *
   * The bound holds while the two clocks differ in pace by at most 500 ppm. If one jumps or stands still, as in a
   * machine's sleep, it is wrong until the next sample.
   */
  readonly errorMs: number;
  /** Stops sampling, as the end of the connection does. `now()` goes on, and `errorMs` grows. */
  stop(): void;
}

/**
 * Answers {@link syncClock} with `host.network.now()`. Returns a function that stops it.
 *
 * That time is monotonic, and not the time of day. With manual dispatch, call `host.flush()` right after `host.poll()`,
 * or the answers wait for the rest of the tick. The client's dispatch makes no difference.
 */
export function serveClock<Identity, Data>(host: Host<Identity, Data>): () => void {
  return host.handle(Time, () => ({ timeMs: host.network.now() }));
}

/**
 * Follows the clock of a peer that runs {@link serveClock}. Resolves after about two seconds, when it has settled.
 *
 * It waits for 48 samples. After `timeoutMs` it resolves with those that it has, or rejects with `timeout` if there is
 * none. It samples 25 times a second at first, and slows to once every `intervalMs` within about a minute. A sample is
 * one small request and one echo.
 */
export function syncClock(connection: Connection, options: ClockOptions = {}): Promise<SharedClock> {
  return new Promise((resolve, reject) => {
    checkKeys('options of syncClock()', options, ['intervalMs', 'timeoutMs']);
    const intervalMs = checkInteger('intervalMs', options.intervalMs ?? 500, MIN_GAP_MS, 60_000);
    const timeoutMs = checkInteger('timeoutMs', options.timeoutMs ?? 10_000, 1, MAX_TIMER_MS);
    const { network } = connection;
    const estimate = new Estimate();
    const startedMs = network.now();
    let stopped = false;
    let settled = false;
    let cancelNext = (): void => {};

    const stop = (): void => {
      stopped = true;
      cancelNext();
      cancelDeadline();
      stopListening();
    };
    const fail = (error: NetError): void => {
      stop();
      reject(error);
    };
    const settle = (): void => {
      settled = true;
      cancelDeadline();
      resolve({
        now: () => estimate.at(network.now()),
        get errorMs() {
          return estimate.errorAt(network.now());
        },
        stop,
      });
    };
    // Requests and echoes take turns: sent together, the second would be as late as the first.
    const after = (step: () => void): void => {
      // The gap widens slowly, so that there are always enough recent samples to tell drift from jitter.
      const gapMs = Math.min(Math.max((network.now() - startedMs) * GAP_GROWTH, MIN_GAP_MS), intervalMs);
      cancelNext = network.setTimer(step, (gapMs / 2) * dither(network));
    };
    const echo = (): void => {
      after(sample);
      connection.ping({ count: 1 }).then(
        ({ meanMs }) => estimate.samples.addEcho(meanMs),
        // The next request reports all that matters.
        () => {},
      );
    };
    const sample = (): void => {
      const sentMs = network.now();
      after(echo);
      connection.request(Time, {}, { timeoutMs: REQUEST_TIMEOUT_MS }).then(
        ({ timeMs }) => {
          if (stopped || !estimate.add({ sentMs, serverMs: timeMs, receivedMs: network.now() })) return;
          if (!settled && estimate.samples.count >= FIRST_SAMPLES) settle();
        },
        (error: NetError) => {
          if (connection.state !== ConnectionState.Authenticated) fail(error);
          else if (!settled && !PASSING.includes(error.code)) fail(explain(error));
        },
      );
    };

    const stopListening = connection.on('close', () => fail(new NetError('closed', 'the connection has closed')));
    const cancelDeadline = network.setTimer(() => {
      if (estimate.samples.count > 0) settle();
      else fail(new NetError('timeout', `the server did not tell its time within ${timeoutMs} ms`));
    }, timeoutMs);
    sample();
  });
}

/** From 0.5 to 1.5, so that requests meet a server that polls at every phase of its tick. */
function dither(network: Network): number {
  return 0.5 + (randomBytes(network, 1)[0] as number) / 255;
}

function explain(cause: NetError): NetError {
  if (cause.code !== 'unimplemented') return cause;
  return new NetError('unimplemented', 'the server has no clock: call serveClock(host) there', { cause });
}
