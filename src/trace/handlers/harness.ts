import { setTimeout as realSleep } from 'node:timers/promises';
import type { Connection, ConnectionSession } from '../../connection/connection.js';
import { Hub } from '../../host/hub.js';
import { Host } from '../../host/listener/host.js';
import { listenOn } from '../../host/listener/listener.js';
import { openHost } from '../../host/listener/open-host.js';
import type { ListenOptions } from '../../host/options.js';
import { readOptions } from '../../host/read-options.js';
import { deflate } from '../../node/deflate.js';
import { SimulatedNetwork } from '../../simulator/simulated-network.js';
import { MAX_MESSAGE_BYTES } from '../../wire/constants.js';
import type { OpenRecord } from '../records.js';
import type { Comparison } from './comparison.js';
import { Observer } from './observer.js';
import type { Rules } from './options.js';
import { ScriptedPeer } from './scripted-peer.js';

const SUBJECT = { host: '192.0.2.1', port: 7777 };
const PEERS_IP = '198.51.100.1';
/** A real timer can fire a little early, so its virtual twin gets this long before any real time is spent. */
const TIMER_SLACK_MS = 2;
const IO_STEP_MS = 2;
/** The recorded settings that an application can notice. The rest would only hold the replay back. */
const KEPT = [
  'requestTimeoutMs',
  'maxMessageBytes',
  'maxDecodedBytes',
  'sendHighWaterBytes',
  'maxSendQueueBytes',
  'maxRunningHandlers',
] as const;
const UNLIMITED = { idleTimeoutMs: Infinity, maxBufferedBytes: Infinity, repairBytesPerSecond: 0 };
const PEER = {
  ...UNLIMITED,
  requestTimeoutMs: Infinity,
  maxMessageBytes: MAX_MESSAGE_BYTES,
  maxSendQueueBytes: 2 ** 31,
};

/** The two ends of a replayed connection. */
export interface Ends {
  readonly session: ConnectionSession;
  readonly observer: Observer;
  readonly peer: ScriptedPeer;
}

/** The host under test, its network and its clock. */
export class Harness {
  readonly network: SimulatedNetwork = new SimulatedNetwork({ seed: 1 });
  readonly host: Host;
  readonly rules: Rules;
  readonly comparison: Comparison;
  readonly #hub: Hub;
  readonly #observers: WeakMap<Connection, Observer> = new WeakMap();
  /** Connections are made one at a time. */
  #joining: { observer: Observer; identity: unknown } | undefined;

  constructor({ settings }: OpenRecord, rules: Rules, comparison: Comparison) {
    this.rules = rules;
    this.comparison = comparison;
    const options: ListenOptions = {
      ...Object.fromEntries(KEPT.map((name) => [name, settings[name] === null ? Infinity : settings[name]])),
      ...UNLIMITED,
      maxConnections: 2 ** 23,
      // Polling lets messages that were handled in one go be handled in one go again.
      dispatch: 'manual',
      authenticate: rules.identity && (() => this.#joining?.identity),
      trace: {
        open: () => {
          const observer = this.#joining?.observer;
          return (now, entry) => observer?.see(now, entry);
        },
      },
    };
    const network = this.network.machine(SUBJECT.host);
    this.#hub = new Hub(readOptions(options, { network, compressors: [deflate] }));
    this.host = new Host(this.#hub, listenOn(this.#hub), SUBJECT);
    this.host.on(
      'connection',
      (connection) => this.#joining && this.#observers.set(connection, this.#joining.observer),
    );
    this.host.on('error', (error, connection) => {
      comparison.onException(error);
      if (connection !== undefined) this.#observers.get(connection)?.onException(error);
    });
  }

  async open(atMs: number): Promise<void> {
    await this.network.advance(Math.max(atMs, 0));
    this.#hub.socket = await this.#hub.network.bind(SUBJECT, this.#hub.router);
  }

  async connect(role: OpenRecord['role'], identity: unknown): Promise<Ends> {
    const other = await openHost(PEER, { network: this.network.machine(PEERS_IP), compressors: [deflate] });
    const peer = new ScriptedPeer(other);
    const observer = new Observer(this.comparison, this.rules.ignoredNames);
    observer.onRequest = (call) => peer.expect(call);
    this.#joining = { observer, identity };
    let session: ConnectionSession | undefined;
    const stop = this.host.on('connection', (connection) => {
      for (const one of this.#hub.sessions) if (one.connection === connection) session = one;
    });
    const [from, to] = role === 'dial' ? [this.host, { host: PEERS_IP, port: other.address.port }] : [other, SUBJECT];
    // A listener that turns the peer away at once fails the dial, and is compared like any close.
    await this.network.run(from.connect(to, { serverKey: 'any' })).catch((error) => session ?? Promise.reject(error));
    await this.settle();
    stop();
    this.#joining = undefined;
    return { session: session as ConnectionSession, observer, peer };
  }

  /** Runs all that is due at this instant. */
  async settle(): Promise<void> {
    do await this.network.advance(0);
    while (this.host.poll() > 0);
    await this.network.advance(0);
  }

  async reach(atMs: number): Promise<void> {
    if (atMs <= this.network.now()) return;
    this.comparison.betweenRecords = true;
    await this.network.advance(atMs - this.network.now());
    this.comparison.betweenRecords = false;
  }

  /** Waits for what the recording had at `atMs`. Real time comes first, since virtual time cannot be taken back. */
  async until(atMs: number, done: () => boolean): Promise<boolean> {
    if (await this.soon(atMs, done)) return true;
    for (let waitedMs = 0; waitedMs < this.rules.ioTimeoutMs && !done(); waitedMs += IO_STEP_MS) {
      await realSleep(IO_STEP_MS);
      await this.settle();
    }
    return this.within(this.rules.toleranceMs, done);
  }

  async soon(atMs: number, done: () => boolean): Promise<boolean> {
    return done() || this.within(atMs + Math.min(TIMER_SLACK_MS, this.rules.toleranceMs) - this.network.now(), done);
  }

  /** Spends at most this much virtual time. */
  async within(limitMs: number, done: () => boolean): Promise<boolean> {
    if (!done()) await this.settle();
    for (let leftMs = limitMs; leftMs > 0 && !done(); leftMs--) {
      await this.network.advance(Math.min(leftMs, 1));
      await this.settle();
    }
    return done();
  }

  async close(): Promise<void> {
    for (const connection of [...this.host.connections]) connection.abort();
    const closed = this.host.close({ timeoutMs: 0 });
    await this.network.run(closed);
  }
}
