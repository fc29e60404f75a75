import { invalid } from '../../common/checks.js';
import { type TraceSource, traceError } from '../lines.js';
import type { OpenRecord, TraceRecord } from '../records.js';
import type { NumberedRecord } from '../trace-reader.js';
import { ConnectionPlayer } from './connection-player.js';
import type { Harness } from './harness.js';
import { RecordedErrors } from './recorded-errors.js';

const MAX_STEP_RECORDS = 4096;
/** Timers run through a pause, so a damaged time must not keep the replay busy for ever. */
const MAX_PAUSE_MS = 7 * 24 * 3600 * 1000;

interface Recorded {
  readonly open: OpenRecord;
  readonly errors: RecordedErrors;
  player?: ConnectionPlayer;
}

/**
 * Plays records in steps. A step is what followed from one packet, turn or poll. Its inputs go first, since
 * a trace can list an effect before its cause: a `state` listener runs before the `close` event is written.
 */
export class TracePlayer {
  readonly #source: TraceSource;
  readonly #harness: Harness;
  readonly #connections: Map<number, Recorded> = new Map();
  readonly #warming: Set<ConnectionPlayer> = new Set();
  #step: NumberedRecord[] = [];

  constructor(source: TraceSource, harness: Harness) {
    this.#source = source;
    this.#harness = harness;
  }

  add(id: number, open: OpenRecord): void {
    this.#connections.set(id, { open, errors: new RecordedErrors() });
  }

  async take(numbered: NumberedRecord): Promise<void> {
    const { record, line } = numbered;
    if (!this.#connections.has(record.c)) return;
    if (startsStep(record) || this.#step.length >= MAX_STEP_RECORDS) await this.#play();
    this.#connections.get(record.c)?.errors.read(record);
    if ('body' in record && typeof record.body === 'number')
      throw traceError(this.#source, line, 'the body is left out');
    if (record.kind === 'gap' && !this.#harness.rules.allowGaps) {
      const problem = `the start of connection ${record.c} had left the ring`;
      throw traceError(this.#source, line, `${problem}: record with a larger maxBytes, or pass allowGaps: true`);
    }
    if (record.kind === 'event' || record.kind === 'action' || record.kind === 'gap') this.#step.push(numbered);
  }

  async finish(cutOff: boolean): Promise<void> {
    await this.#play();
    for (const { player } of this.#connections.values()) player?.finish(cutOff);
  }

  async #play(): Promise<void> {
    const step = this.#step;
    this.#step = [];
    let sentUpTo = 0;
    for (const [at, { record, line }] of step.entries()) {
      const recorded = this.#connections.get(record.c);
      if (recorded === undefined || !isInput(record)) continue;
      await this.#reach(record, line);
      if (record.kind === 'event' && record.event === 'handle' && at >= sentUpTo) sentUpTo = this.#send(step, at);
      await this.#feed(record, recorded);
    }
    for (const { record, line } of step) {
      const recorded = this.#connections.get(record.c);
      if (recorded === undefined || isInput(record)) continue;
      await this.#reach(record, line);
      await this.#feed(record, recorded);
    }
    for (const { record } of step) {
      const player = this.#connections.get(record.c)?.player;
      const ended = record.kind === 'event' && record.event === 'close';
      if (ended || player?.ends.observer.overflowed) player?.finish(false);
      if (ended || (record.kind === 'event' && record.event === 'failed')) this.#connections.delete(record.c);
    }
  }

  async #reach({ t }: TraceRecord, line: number): Promise<void> {
    if (t - this.#harness.network.now() > MAX_PAUSE_MS)
      throw traceError(this.#source, line, 'the time jumps by over a week');
    await this.#harness.reach(t);
    this.#harness.comparison.line = line;
  }

  /** Sends the messages that were handled in one go from `start` on, and returns where they end. */
  #send(step: readonly NumberedRecord[], start: number): number {
    for (const player of this.#warming) {
      player.warming = false;
      player.ends.observer.outputs.clear();
    }
    this.#warming.clear();
    for (let at = start; at < step.length; at++) {
      const { record } = step[at] as NumberedRecord;
      if (record.kind !== 'event') continue;
      if (record.event !== 'handle') return at;
      this.#connections.get(record.c)?.player?.ends.peer.send(record.number, record.type, record.body as string);
    }
    return step.length;
  }

  async #feed(record: TraceRecord, recorded: Recorded): Promise<void> {
    const { player, errors } = recorded;
    const { comparison } = this.#harness;
    if (record.kind === 'gap') {
      comparison.warn(`the start of connection ${record.c} is missing, so the code under test may lack state`);
      await this.#connect(record.c, recorded);
      // The recording cannot hold what the others were told of this late arrival.
      for (const other of this.#connections.values()) {
        if (other.player === undefined) continue;
        other.player.warming = true;
        this.#warming.add(other.player);
      }
    } else if (record.kind === 'action') await player?.check(record);
    else if (record.kind !== 'event') return;
    else if (record.event === 'state' && record.state === 'Authenticated' && !player)
      await this.#connect(record.c, recorded);
    else if (record.event === 'handle') await player?.arrive(record);
    else if (record.event === 'cancelled') await player?.cancel(record);
    else if (record.event === 'response') await player?.respond(record, errors);
    else if (record.event === 'quiet' || record.event === 'back') await player?.announce(record.event);
    else if (record.event === 'close') await player?.end(record);
    else if (record.event === 'unhandled' || record.event === 'undecodable') {
      comparison.warn(`message ${record.number} is skipped: it was ${record.event} in the recording`);
    }
  }

  async #connect(id: number, recorded: Recorded): Promise<void> {
    const { role, addresses } = recorded.open;
    const { rules, comparison } = this.#harness;
    const asked = role === 'accept' && rules.identity !== undefined;
    const identity = asked ? await rules.identity({ id, address: addresses[0] as string }) : undefined;
    if (asked && (identity === undefined || identity === null || identity === false)) {
      throw invalid(`the identity of connection ${id}`, 'a value that admits it', identity);
    }
    recorded.player = new ConnectionPlayer(id, this.#harness, await this.#harness.connect(role, identity));
    comparison.totals.connections++;
  }
}

/** Whether the record is the doing of the peer or the path, and not of the code under test. */
function isInput(record: TraceRecord): boolean {
  if (record.kind !== 'event') return record.kind === 'gap';
  if (record.event === 'response') return record.code !== 'cancelled';
  return record.event !== 'close' || record.cause !== 'local';
}

function startsStep(record: TraceRecord): boolean {
  if (record.kind === 'action') return record.action === 'poll' || record.action === 'admit';
  return record.kind === 'in' || record.kind === 'turn' || record.kind === 'gap';
}
