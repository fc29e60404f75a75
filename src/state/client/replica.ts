import Denque from 'denque';
import { NetError } from '../../common/net-error.js';
import { malformed } from '../bits.js';
import type { Layout, ViewedEntity } from '../entity-type.js';
import type { Column } from '../fields.js';
import { codesOf, type ParsedRecord, RecordKind, type UpdateHeader } from '../update.js';
import {
  assignValuesAt,
  type Code,
  MAX_DELAY_MS,
  MAX_VIEW_VERSIONS,
  sameCode,
  startOf,
  type Version,
  valueOfCode,
} from '../versions.js';
import { Removals } from './removals.js';

/** A view's side of one entity. */
export interface Copy {
  readonly layout: Layout;
  /** It has the newest values, and stays the same object. */
  readonly entity: ViewedEntity;
  /** The server's time of its spawn. */
  readonly sinceMs: number;
  /** Oldest first. */
  readonly versions: Version[];
  /** Some have been dropped. An older one must not take their place, or a delta would be built on it. */
  pruned: boolean;
}

export type Change = readonly [event: 'spawn' | 'update' | 'despawn', entity: ViewedEntity];

export interface Outcome {
  /** Unless every record could be used, the update must not be acknowledged. The server then sends its news again. */
  whole: boolean;
  readonly changes: Change[];
  /** How long its briefest change took. */
  spanMs: number | undefined;
  /** Why a codec refused a value. Only its record is left out. */
  refusal: unknown;
}

/** The entities of a view. For each, the record of the highest tick decides, so updates may come in any order. */
export class Replica {
  readonly entities: Map<number, ViewedEntity> = new Map();
  readonly copies: Map<number, Copy> = new Map();
  /** The view never again draws an earlier time. */
  drawnMs: number = Number.NEGATIVE_INFINITY;
  readonly #maxEntities: number;
  /** Those that have despawned so lately that they may still be drawn. */
  readonly #departed: Denque<{ readonly copy: Copy; readonly timeMs: number }>;
  #removals: Removals = new Removals();

  constructor(maxEntities: number) {
    this.#maxEntities = maxEntities;
    this.#departed = new Denque([], { capacity: maxEntities });
  }

  clear(): Change[] {
    const changes = [...this.entities.values()].map((entity): Change => ['despawn', entity]);
    this.entities.clear();
    this.copies.clear();
    this.#departed.clear();
    this.#removals = new Removals();
    return changes;
  }

  /** Those that were in sight at this time of the server's. */
  copiesAt(timeMs: number): Copy[] {
    const departed = this.#departed.toArray().filter((one) => one.timeMs > timeMs);
    return [...this.copies.values(), ...departed.map(({ copy }) => copy)].filter(({ sinceMs }) => sinceMs <= timeMs);
  }

  /** Throws, and changes nothing, if a record cannot be right. `timeMs` is on the server's clock. */
  apply(records: readonly ParsedRecord[], layouts: readonly Layout[], { tick }: UpdateHeader, timeMs: number): Outcome {
    const copies = records.map(({ id }) => this.copies.get(id));
    let growth = 0;
    const allCodes = records.map((record, index) => {
      const copy = copies[index];
      const codes = this.#codesOf(record, copy, layouts, tick);
      if (copy === undefined) growth += codes === undefined ? 0 : 1;
      else if (record.context.kind === RecordKind.Removal) growth--;
      return codes;
    });
    if (this.copies.size + growth > this.#maxEntities) {
      throw new NetError('queue-full', `the view is at its maxEntities, ${this.#maxEntities}`);
    }
    const outcome: Outcome = { whole: true, changes: [], spanMs: undefined, refusal: undefined };
    while ((this.#departed.peekFront()?.timeMs ?? Number.POSITIVE_INFINITY) < this.drawnMs) this.#departed.shift();
    for (let index = 0; index < records.length; index++) {
      const { id, context, refusal } = records[index] as ParsedRecord;
      const codes = allCodes[index];
      outcome.refusal ??= refusal;
      if (context.kind === RecordKind.Removal) this.#remove(id, tick, timeMs, outcome);
      else if (codes === undefined) outcome.whole = false;
      else {
        const heldUntilMs = context.heldAgoMs > 0 ? timeMs - context.heldAgoMs : timeMs - MAX_DELAY_MS;
        const version = { tick, timeMs, heldUntilMs, codes };
        const copy = copies[index];
        if (copy === undefined) this.#spawn(id, layouts[context.type] as Layout, version, outcome);
        else this.#insert(copy, version, tick - context.baseAge, outcome);
      }
    }
    return outcome;
  }

  #codesOf(record: ParsedRecord, copy: Copy | undefined, layouts: readonly Layout[], tick: number): Code[] | undefined {
    const { kind, type, baseAge } = record.context;
    if (kind === RecordKind.Removal || record.refusal !== undefined) return undefined;
    const layout = layouts[type] as Layout;
    if (copy !== undefined && copy.layout !== layout) throw malformed('an entity has changed its type');
    if (kind === RecordKind.Full) {
      const mayBeGone =
        tick < this.#removals.lastTickOf(record.id) && tick < (copy?.versions[0]?.tick ?? Number.POSITIVE_INFINITY);
      return mayBeGone ? undefined : codesOf(layout, record);
    }
    const at = copy === undefined ? -1 : indexAt(copy.versions, tick - baseAge);
    return at < 0 ? undefined : codesOf(layout, record, copy?.versions[at]?.codes);
  }

  #remove(id: number, tick: number, timeMs: number, outcome: Outcome): void {
    const copy = this.copies.get(id);
    this.#removals.add(id, tick);
    if (copy === undefined || (copy.versions.at(-1) as Version).tick > tick) return;
    this.copies.delete(id);
    this.entities.delete(id);
    this.#departed.push({ copy, timeMs });
    outcome.changes.push(['despawn', copy.entity]);
  }

  #spawn(id: number, layout: Layout, version: Version, outcome: Outcome): void {
    const versions = [version];
    const entity = assignValuesAt({ id, type: layout.name }, layout, versions, version.timeMs) as ViewedEntity;
    this.copies.set(id, { layout, entity, sinceMs: version.timeMs, versions, pruned: false });
    this.entities.set(id, entity);
    outcome.changes.push(['spawn', entity]);
  }

  #insert(copy: Copy, version: Version, baseTick: number, outcome: Outcome): void {
    const { layout, entity, versions } = copy;
    const at = indexAt(versions, version.tick);
    const before = at < 0 ? undefined : (versions[at] as Version);
    if (before === undefined ? copy.pruned : before.tick === version.tick) return;
    if (before === undefined || at < versions.length - 1) versions.splice(at + 1, 0, version);
    else {
      versions.push(version);
      if (assignChanges(entity, layout, before.codes, version.codes)) {
        outcome.changes.push(['update', entity]);
        outcome.spanMs = Math.min(version.timeMs - startOf(version, before), outcome.spanMs ?? MAX_DELAY_MS);
      }
    }
    // A server's baseline only moves forward, but a full record does not tell where it is.
    const isSpent = (next: Version | undefined): boolean =>
      next !== undefined && baseTick < version.tick && next.tick <= baseTick && next.timeMs < this.drawnMs;
    while (versions.length > MAX_VIEW_VERSIONS || isSpent(versions[1])) {
      versions.shift();
      copy.pruned = true;
    }
  }
}

/** Of the newest version up to this tick, or −1. */
function indexAt(versions: readonly Version[], tick: number): number {
  let at = versions.length - 1;
  while (at >= 0 && (versions[at] as Version).tick > tick) at--;
  return at;
}

/** Returns whether there were any. */
function assignChanges(
  entity: object,
  { names, columns }: Layout,
  from: readonly Code[],
  to: readonly Code[],
): boolean {
  let any = false;
  for (let index = 0; index < to.length; index++) {
    const code = to[index] as Code;
    if (sameCode(code, from[index])) continue;
    (entity as Record<string, unknown>)[names[index] as string] = valueOfCode(columns[index] as Column, code);
    any = true;
  }
  return any;
}
