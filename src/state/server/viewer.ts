import { atOnce } from '../../common/at-once.js';
import { invalid } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import { malformed } from '../bits.js';
import type { Entity, EntityType, Layout } from '../entity-type.js';
import type { Ack, Messages } from '../messages.js';
import { Allowance, FIRST_BYTES } from './allowance.js';
import { type ChangeLog, LOGGED_TICKS } from './change-log.js';
import { Knowledge } from './knowledge.js';
import { Ledger, type SentUpdate, type UpdateListener } from './ledger.js';
import { Selection, type SelectionRules } from './selection.js';
import type { Moment, Pass, Source } from './source.js';
import { UpdateSender } from './update-sender.js';
import { WholeTick } from './whole-tick.js';

const MAX_OPEN_INTERVAL_MS = 2000;
/** A view that does not answer gets an empty update so often, and nothing else. */
const SILENT_INTERVAL_MS = 250;

/** The options of `world.addViewer`. Both are asked during `publish`, and for a while after it. */
export interface ViewerOptions<Type extends EntityType = EntityType> {
  /** Whether this viewer may see the entity just now. Default: it sees all. */
  readonly sees?: ((entity: Entity<Type>) => boolean) | undefined;
  /** From 0 up. While the link cannot carry all, an entity is sent about this often, against the others. Default: 1. */
  readonly priority?: ((entity: Entity<Type>) => number) | undefined;
}

/** What a viewer needs of its world. */
export interface ViewedWorld {
  readonly layouts: readonly Layout[];
  readonly messages: Messages;
  /** The published entities, by slot. */
  readonly slots: readonly (Source | undefined)[];
  readonly log: ChangeLog;
  readonly last: Moment;
  readonly checksPerPublish: number;
  /** A viewer has something to do. */
  wake(): void;
  onHookError(error: unknown): void;
}

/** Keeps one view up to date, for one epoch. */
export class Viewer implements SelectionRules, UpdateListener {
  readonly epoch: number;
  readonly origin: Moment;
  readonly #view: number;
  readonly #world: ViewedWorld;
  readonly #connection: Connection;
  readonly #knowledge: Knowledge;
  readonly #ledger: Ledger;
  readonly #allowance: Allowance;
  readonly #selection: Selection;
  readonly #sender: UpdateSender;
  readonly #whole: WholeTick = new WholeTick();
  #options: ViewerOptions;
  #state: 'opening' | 'open' | 'refused' = 'opening';
  #openAt: number = Number.NEGATIVE_INFINITY;
  #opens = 0;
  #probeAt = 0;
  #tick = 0;
  /** The next slot to look at, and how many are left. `Infinity` stands for all, at once. */
  #cursor = 0;
  #unchecked: number = Number.POSITIVE_INFINITY;

  constructor(world: ViewedWorld, connection: Connection, view: number, epoch: number, options: ViewerOptions) {
    const { messages, last: origin } = world;
    const knowledge = new Knowledge(origin.tick);
    const allowance = new Allowance();
    const ledger = new Ledger(connection.stats.rttMs, this, allowance);
    const wake = (): void => world.wake();
    this.#view = view;
    this.epoch = epoch;
    this.origin = origin;
    this.#world = world;
    this.#connection = connection;
    this.#options = options;
    this.#knowledge = knowledge;
    this.#ledger = ledger;
    this.#allowance = allowance;
    this.#selection = new Selection(knowledge, this);
    this.#sender = new UpdateSender({ connection, messages, epoch, origin, knowledge, ledger, wake });
  }

  /** It needs passes even if nothing is published. */
  get busy(): boolean {
    if (this.#state !== 'open') return this.#state === 'opening';
    if ((this.#whole.tick ?? Number.POSITIVE_INFINITY) < this.#world.log.changedTick) return true;
    return this.#unchecked > 0 || !this.#knowledge.idle || !this.#ledger.empty;
  }

  setOptions(options: ViewerOptions): void {
    this.#options = options;
    this.#whole.cancel();
    this.#unchecked = Number.POSITIVE_INFINITY;
  }

  /** The entity's slot is about to be freed. */
  forget(source: Source): void {
    this.#knowledge.hide(source, true);
  }

  /** Throws for an ack that no view sends, and for a refusal. */
  onAck(ack: Ack, now: number): void {
    if (this.#state === 'refused') return;
    if (ack.epoch === 0 && this.#opens > 1) this.#openAt = now;
    if (ack.epoch !== this.epoch) return;
    if (ack.refused !== undefined) {
      const layout = this.#world.layouts[ack.refused];
      if (layout === undefined) throw malformed('an ack refuses an unknown type');
      this.#state = 'refused';
      throw new NetError(
        'version-mismatch',
        `a client's definition of ${layout.name} is missing, or differs from ours`,
      );
    }
    this.#ledger.onAck(ack, now);
    this.#state = 'open';
  }

  run(pass: Pass): void {
    if (this.#state === 'refused') return;
    const { tick, now } = pass;
    const knowledge = this.#knowledge;
    this.#tick = tick;
    this.#ledger.expire(now);
    if (this.#runWhole(pass)) return;
    knowledge.reserve(this.#world.slots.length);
    for (const source of pass.changed) this.#check(source, true);
    this.#checkResting(pass.published);
    if (this.#state === 'opening' && now >= this.#openAt) this.#sendOpen(now);
    if (!knowledge.idle || !this.#ledger.empty) this.#sendDue(pass);
    const hasAll = this.#options.sees === undefined && this.#state === 'open' && this.#unchecked === 0;
    if (hasAll && knowledge.waiting.length === 0 && knowledge.dueRemovals(1).length === 0) {
      this.#whole.onAllSent(tick, this.#ledger, now);
    }
  }

  onApplied(update: SentUpdate): void {
    this.#whole.onApplied(update);
    if (this.#whole.tick === undefined) this.#knowledge.onApplied(update);
  }

  onLost(update: SentUpdate): void {
    this.#whole.cancel();
    if (this.#whole.tick === undefined) this.#knowledge.onLost(update);
  }

  /** Returns whether the world's own delta has served this pass. */
  #runWhole(pass: Pass): boolean {
    const { tick, now } = pass;
    const { log, slots } = this.#world;
    const whole = this.#whole;
    if (whole.enter(tick, this.#ledger)) this.#knowledge.clear();
    if (whole.tick === undefined) return false;
    const follows = this.#options.sees === undefined && tick - whole.tick < LOGGED_TICKS;
    const delta = follows ? log.deltaFrom(whole.tick, this.#sender.roomBits(now)) : undefined;
    if (delta !== undefined && delta.bytes <= this.#budgetBytes(now)) {
      this.#unchecked = 0;
      this.#sender.sendDelta(delta, pass);
      whole.onDeltaSent(tick, delta.bodies.length);
      return true;
    }
    this.#knowledge.restore(slots, log.despawnedSince(whole.tick), whole.tick, tick);
    whole.leave(now);
    return false;
  }

  #sendDue(pass: Pass): void {
    const { tick, now } = pass;
    const knowledge = this.#knowledge;
    const budgetBytes = this.#budgetBytes(now);
    if (budgetBytes === 0) {
      if (this.#state === 'open' && this.#ledger.isSilent(now) && now >= this.#probeAt) {
        this.#probeAt = now + SILENT_INTERVAL_MS;
        this.#sender.sendEmpty(pass);
      }
      // Entities that have despawned would pile up there.
      if (knowledge.waiting.length > 2 * this.#world.slots.length) knowledge.prune();
      return;
    }
    // Before it is open the view may not exist, and a `Critical` message would draw a warning there.
    const largeBits = this.#state === 'open' ? 8 * this.#sender.largeRoomBytes : 0;
    const budget = { bits: 8 * budgetBytes, largeBits, datagramBits: this.#sender.roomBits(now) };
    const records = this.#selection.choose(tick, budget, pass.stopped);
    if (this.#selection.limited && this.#state === 'open') this.#allowance.onLimited();
    this.#sender.send(records, pass);
    knowledge.prune();
  }

  /** Values that are not yet published would mislead `sees`. The next publish asks about those. */
  recheck(source: Source): boolean {
    if (this.#options.sees === undefined || source.changedTick === this.#tick) return true;
    if (source.dirty) return false;
    this.#check(source, false);
    return true;
  }

  priorityOf({ entity }: Source): number {
    const { priority } = this.#options;
    try {
      const value = priority === undefined ? 1 : atOnce('priority', priority(entity));
      if (typeof value === 'number' && value >= 0) return Math.min(value, Number.MAX_SAFE_INTEGER);
      throw invalid('the result of priority', 'a number of at least 0', value);
    } catch (error) {
      this.#world.onHookError(error);
      return 1;
    }
  }

  #budgetBytes(now: number): number {
    const bytes = this.#allowance.begin();
    if (this.#ledger.full) return 0;
    // A view may not exist yet. One that does should not have to wait a round trip for its first entities.
    if (this.#state === 'opening') return this.#opens > 1 ? 0 : Math.max(FIRST_BYTES - this.#sender.sentBytes, 0);
    return this.#ledger.isSilent(now) ? 0 : bytes;
  }

  #sendOpen(now: number): void {
    const { messages, layouts: types } = this.#world;
    this.#openAt = now + Math.min(this.#ledger.timeoutMs * 2 ** this.#opens++, MAX_OPEN_INTERVAL_MS);
    this.#connection
      .sendTracked(messages.open, { view: this.#view, epoch: this.epoch, originMs: this.origin.timeMs, types })
      .catch(({ code }: NetError) => {
        if (code === 'too-large')
          this.#connection.abort({ code, reason: "the list of types is above the client's maxMessageBytes" });
      });
  }

  #check(source: Source, changed: boolean): void {
    const { sees } = this.#options;
    if (sees === undefined || this.#ask(sees, source)) this.#knowledge.show(source, changed, this.#tick);
    else this.#knowledge.hide(source, false);
  }

  #ask(sees: (entity: Entity) => boolean, { entity }: Source): boolean {
    try {
      return Boolean(atOnce('sees', sees(entity)));
    } catch (error) {
      this.#world.onHookError(error);
      return false;
    }
  }

  /** A viewer can move toward an entity or away from it. A few at a time, so that a large world at rest costs little. */
  #checkResting(published: boolean): void {
    const { slots, checksPerPublish } = this.#world;
    const asks = this.#options.sees !== undefined;
    const limit = this.#unchecked === Number.POSITIVE_INFINITY ? slots.length : checksPerPublish;
    this.#unchecked = published && asks ? slots.length : Math.min(this.#unchecked, slots.length);
    for (let left = limit; left > 0 && this.#unchecked > 0; left--, this.#unchecked--) {
      const source = slots[this.#cursor];
      this.#cursor = (this.#cursor + 1) % slots.length;
      if (source !== undefined && source.changedTick !== this.#tick && !(asks && source.dirty))
        this.#check(source, false);
    }
  }
}
