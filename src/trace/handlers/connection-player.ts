import { fromHex } from '../../common/bytes.js';
import { NetError } from '../../common/net-error.js';
import { ConnectionState } from '../../common/state.js';
import type { ActionRecord, EventRecord, TypeRecord } from '../records.js';
import type { Activity } from './activity.js';
import type { Ends, Harness } from './harness.js';
import type { Call, Output, Run } from './observer.js';
import type { RecordedErrors } from './recorded-errors.js';

type Event<Name> = Extract<EventRecord, { event: Name }> & { readonly t: number };
type Action = ActionRecord & { readonly t: number };

/** Ample for the largest message to cross a perfect link. */
const TRANSIT_MS = 1000;

/** Plays one recorded connection: feeds it the peer's side, and checks the other. */
export class ConnectionPlayer {
  /** After a gap, until the next delivery: what it sends answers records that are gone. */
  warming = false;
  readonly ends: Ends;
  readonly #id: number;
  readonly #harness: Harness;
  /** The handlers that are running in the recording, by the peer's message number. */
  readonly #runs: Map<number, { type: TypeRecord; run: Run; cancelled?: true }> = new Map();
  /** The recording's open requests. Of an ignored one only the type id is kept. */
  readonly #calls: Map<number, Call | number> = new Map();
  #closing = false;

  constructor(id: number, harness: Harness, ends: Ends) {
    this.#id = id;
    this.#harness = harness;
    this.ends = ends;
  }

  /** Checks that a message which the peer has sent reaches a handler. */
  async arrive({ t, number, type, body }: Event<'handle'>): Promise<void> {
    const { comparison } = this.#harness;
    const { observer } = this.ends;
    const activity: Activity = { did: 'receive', type, body: body as string };
    const arrived = (): boolean => observer.runs.length > 0 || observer.closed;
    if (!(await this.#harness.within(this.ends.session.rpc.paused ? 0 : TRANSIT_MS, arrived)))
      await this.#harness.until(t, arrived);
    const run = observer.runs.shift();
    if (run === undefined && this.#closing) {
      comparison.warn(`${type.name} is skipped: it came while the connection was closing`);
      return;
    }
    if (run?.type === undefined)
      throw comparison.mismatch(this.#id, activity, run?.outcome ?? observer.outputs.peekBack());
    this.#runs.set(number, { type, run });
    comparison.totals.delivered++;
    comparison.note(this.#id, activity);
  }

  async cancel({ number }: Event<'cancelled'>): Promise<void> {
    const running = this.#runs.get(number);
    if (running === undefined) return;
    running.cancelled = true;
    this.ends.peer.cancel(number);
    await this.#harness.settle();
  }

  async announce(event: 'quiet' | 'back'): Promise<void> {
    this.ends.session.announce(event, this.#harness.network.now());
    await this.#harness.settle();
  }

  async respond({ t, id, body, code = '' }: Event<'response'>, errors: RecordedErrors): Promise<void> {
    const sent = body === undefined ? errors.take(code) : undefined;
    const known = this.#calls.get(id);
    this.#calls.delete(id);
    const call =
      typeof known === 'number' ? [...this.ends.observer.ignoredCalls].find(({ type }) => type.id === known) : known;
    // The close that follows fails the call by itself.
    if (call === undefined || (sent === undefined && code === 'closed')) return;
    if (sent === undefined && (code === 'timeout' || code === 'cancelled')) {
      if (call !== known || (await this.#harness.until(t, () => call.settled))) return;
      throw this.#harness.comparison.mismatch(
        this.#id,
        { did: 'give up', type: call.type, error: { code, message: '' } },
        undefined,
      );
    }
    if (call.settled && call === known && !this.ends.observer.closing) {
      throw this.#harness.comparison.mismatch(this.#id, undefined, { did: 'give up', type: call.type });
    }
    const outcome =
      typeof body === 'string' ? fromHex(body) : new NetError(code, sent?.message, { details: sent?.details });
    await this.#harness.within(TRANSIT_MS, () => {
      this.ends.peer.answer(call, outcome);
      return call.settled;
    });
  }

  async end({ cause, code, reason }: Event<'close'>): Promise<void> {
    const { session, observer, peer } = this.ends;
    observer.closing = true;
    for (const running of this.#runs.values()) if (running.type.kind === 'request') running.cancelled = true;
    if (cause === 'remote') peer.abort(code, reason);
    await this.#harness.settle();
    // No peer can cause a timeout or a reset at a given instant.
    session.abort({ cause, code, reason });
    peer.close();
    await this.#harness.settle();
  }

  async check(record: Action): Promise<void> {
    if (record.action === 'return') return this.#checkReturn(record);
    const { outputs } = this.ends.observer;
    const { comparison, rules } = this.#harness;
    const some = (): boolean => outputs.length > 0;
    let expected: Activity;
    if ('delivery' in record) {
      const { action, type, body, delivery } = record;
      if (action === 'request') this.#calls.set(record.id, type.id);
      if (this.warming || rules.ignoredNames.has(type.name)) return;
      expected = { did: action === 'request' ? action : 'send', type, body: body as string, delivery };
    } else if (
      (record.action === 'close' || (record.action === 'abort' && record.cause === 'local')) &&
      !this.#closing
    ) {
      this.#closing = true;
      if (this.ends.session.stopped && !some()) return;
      const { code, reason } = record;
      if (this.warming || (!record.nested && this.#runs.size === 0 && !(await this.#harness.soon(record.t, some)))) {
        comparison.warn(
          `connection ${this.#id} was closed from outside its handlers (${code}), so the replay closed it`,
        );
        this.ends.observer.closing = true;
        // It stays closing until the recorded end, which a perfect link would reach too soon.
        this.ends.session.setState(ConnectionState.Closing, this.#harness.network.now());
        return;
      }
      expected = { did: 'close', error: { code, message: reason } };
    } else return;
    await this.#harness.until(record.t, some);
    const actual = outputs.shift();
    comparison.compare(this.#id, expected, actual);
    if (record.action === 'request' && actual?.call) this.#calls.set(record.id, actual.call);
  }

  /** Fails on what the code did beyond the recording, unless that may have ended just too soon to show it. */
  finish(cutOff: boolean): void {
    const { comparison, rules, network } = this.#harness;
    if (this.warming) return;
    const extras = this.ends.observer.outputs.toArray();
    const late = network.now() - rules.toleranceMs;
    const excused = ({ atMs, spontaneous }: Output): boolean =>
      this.#runs.size > 0 || (atMs >= late && (cutOff || spontaneous));
    const extra = extras.find((output) => !excused(output));
    if (extra !== undefined) throw comparison.mismatch(this.#id, undefined, extra, extra.line);
    if (extras.length > 0)
      comparison.warn(`the record of connection ${this.#id} ends before its last ${extras.length} sends or closes`);
  }

  async #checkReturn({ t, number, body, error }: Extract<Action, { action: 'return' }>): Promise<void> {
    const running = this.#runs.get(number);
    if (running === undefined) return;
    const { type, run, cancelled } = running;
    this.#runs.delete(number);
    // Even a result that is not compared is waited for, since later handlers may rely on its effects.
    await this.#harness.until(t, () => run.outcome !== undefined);
    const unanswered = type.kind === 'request' && body === undefined && error === undefined;
    if (cancelled || unanswered || this.#harness.rules.ignoredNames.has(type.name)) return;
    const expected: Activity = { did: error ? 'throw' : 'return', type, body: body as string | undefined, error };
    this.#harness.comparison.compare(this.#id, expected, run.outcome);
  }
}
