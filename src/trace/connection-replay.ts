import type { Compressor } from '../codec/compression.js';
import { parsePeerAddress } from '../common/address.js';
import { fromHex } from '../common/bytes.js';
import type { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';
import type { ConnectionSession } from '../connection/connection.js';
import type { Dial } from '../host/dialler.js';
import type { Hub } from '../host/hub.js';
import type { SecretShape, TraceSink } from '../rpc/trace-log.js';
import { MASK, RecordWriter } from './record-writer.js';
import type { ActionRecord, OpenRecord, TraceRecord } from './records.js';
import { ReplayCursor } from './replay-cursor.js';
import { replayHost } from './replay-host.js';
import { ReplayPeer } from './replay-peer.js';
import { errorOf, ReplayScript } from './replay-script.js';

/** The events that run the application's code, so that its calls from there follow them in the trace. */
const CALLBACKS: readonly string[] = ['state', 'handle', 'undecodable', 'cancelled', 'quiet', 'back', 'close'];
/** More than the promises that stand between a scripted result and the connection. */
const MICROTASKS = 8;

function maskedAs({ text, bytes }: SecretShape): string | Uint8Array {
  const masked = new Uint8Array(bytes).fill(MASK);
  return text ? new TextDecoder().decode(masked) : masked;
}

/** Drives a fresh connection with the recorded inputs of one, and matches all that it does against the record. */
export class ConnectionReplay {
  readonly cursor: ReplayCursor = new ReplayCursor();
  readonly #hub: Hub;
  readonly #peer: ReplayPeer;
  readonly #script: ReplayScript;
  readonly #addresses: Address[];
  #session: ConnectionSession | undefined;
  #dial: Dial | undefined;
  readonly #decisions: { trust?: (error?: NetError) => void; admit?: (error?: NetError) => void } = {};

  constructor(open: OpenRecord, payloads: boolean, compressors: readonly Compressor[]) {
    const { cursor } = this;
    const recordWriter = new RecordWriter(0, payloads);
    const sink: TraceSink = (now, entry) => this.#onRecord(JSON.parse(recordWriter.write(now, entry)));
    this.#hub = replayHost(open, {
      now: () => cursor.now,
      challenge: () => (cursor.next?.kind === 'random' ? fromHex(cursor.next.body) : undefined),
      path: () => (cursor.next?.kind === 'path' ? cursor.next : undefined),
      send: (datagram) => this.#peer.overhear(datagram),
      authenticate: async ({ welcome }) => {
        const error = await this.#decision('admit');
        if (error !== undefined) throw error;
        if (cursor.next?.kind === 'action' && cursor.next.action === 'admit' && cursor.next.welcome) {
          welcome?.(maskedAs(cursor.next.welcome));
        }
        return true;
      },
      trace: { open: () => sink },
      compressors,
    });
    this.#hub.events.on('error', () => this.#applyNested());
    this.#peer = new ReplayPeer(this.#hub.network, !open.settings.hello.plaintext);
    this.#script = new ReplayScript(
      this.#hub.handlers,
      () => cursor.next,
      () => this.#applyNested(),
    );
    this.#addresses = open.addresses.map(parsePeerAddress);
  }

  /** The connection has ended, and will send nothing more. */
  get finished(): boolean {
    return this.#hub.sessions.size === 0 && (this.#session !== undefined || this.#dial?.ended === true);
  }

  /** Feeds the next record, and waits for all that follows from it. */
  async step(): Promise<void> {
    const { cursor } = this;
    const record = cursor.next as TraceRecord;
    this.#feed(record);
    for (let i = 0; i < MICROTASKS; i++) await undefined;
    this.#current();
    if (cursor.next === record) cursor.differ(undefined);
  }

  #feed(record: TraceRecord): void {
    if (record.kind === 'open') this.#open(record);
    else if (record.kind === 'turn') {
      if (record.sharedLoss !== undefined) this.#hub.sharedLoss.report = record.sharedLoss;
      (this.#current() ?? this.#dial)?.turn(record.t);
    } else if (record.kind === 'action') this.#apply(record);
    else if (record.kind === 'in') {
      this.#hub.router.onDatagram(this.#peer.datagramFor(record, this.#dial?.rank), parsePeerAddress(record.address));
    }
  }

  #open({ role, credentials: shape, timeoutMs, punch = false }: OpenRecord): void {
    if (role === 'dial') {
      const credentials = shape && maskedAs(shape);
      const target = { addresses: this.#addresses, credentials, signal: undefined, onState: undefined, punch };
      const checkKey = (): Promise<NetError | undefined> => this.#decision('trust');
      // A failure is compared as an event of the trace.
      this.#hub.dialler.dial({ ...target, checkKey, timeoutMs: timeoutMs ?? Infinity }).catch(() => {});
      this.#dial = this.#hub.dialler.dialTo(this.#addresses[0] as Address);
    }
    this.cursor.skip();
  }

  #decision(name: 'trust' | 'admit'): Promise<NetError | undefined> {
    return new Promise((resolve) => {
      this.#decisions[name] = resolve;
    });
  }

  #current(): ConnectionSession | undefined {
    this.#session ??= this.#hub.sessions.values().next().value;
    this.#session?.flushOnlyWhenTold();
    return this.#session;
  }

  #onRecord(actual: TraceRecord): void {
    if (!this.cursor.match(actual)) return;
    this.#script.prepare();
    if (actual.kind === 'event' && CALLBACKS.includes(actual.event)) this.#applyNested();
  }

  #applyNested(): void {
    const { cursor } = this;
    for (let record = cursor.next; record?.kind === 'action' && record.nested; record = cursor.next) {
      if (record.action === 'return' || record.action === 'suspend') return;
      this.#apply(record);
      if (cursor.next === record) cursor.differ(undefined);
    }
  }

  #apply(record: ActionRecord): void {
    const session = this.#current();
    if (record.action === 'trust' || record.action === 'admit') {
      const settle = this.#decisions[record.action];
      // A dial that ended by taking over the peer's connection checked a key that another record brought.
      if (settle === undefined && record.action === 'trust') this.cursor.skip();
      settle?.(record.error && errorOf(record.error));
    } else if (record.action === 'hangUp') {
      if (record.error !== undefined) this.#dial?.cancel(errorOf(record.error));
    } else if (session !== undefined) {
      try {
        this.#script.apply(record, session);
      } catch {
        // A full queue threw in the recording too. Anything else shows as a difference.
      }
    }
  }
}
