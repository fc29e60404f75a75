import { checkKeys } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import { BitWriter } from '../bits.js';
import type { Entity, Layout } from '../entity-type.js';
import type { Column, Opaque } from '../fields.js';
import { encodeBody, RecordKind } from '../update.js';
import {
  type Code,
  decodedValue,
  MAX_VALUE_BYTES,
  sameCode,
  sameCodes,
  type Version,
  valueBytesOf,
} from '../versions.js';

/** For a loop that publishes while its clock stands still. */
const MAX_VERSIONS = 1024;
/** The most that a field's code, or the length of its value, takes in a record. */
const MAX_FIELD_BITS = 104;
const SOURCE = Symbol('source');

/** An entity's news, as bits. All viewers with the same baseline share it. */
export interface EntityRecord {
  readonly source: Source;
  readonly id: number;
  readonly slot: number;
  readonly kind: RecordKind;
  readonly type: number;
  /** The tick of the version that it leads to. */
  readonly tick: number;
  /** Of a delta whose entity rested at its baseline: until when. */
  readonly heldUntilMs: number | undefined;
  readonly body: BitWriter;
  readonly bits: number;
}

const NO_BITS = new BitWriter();

export function removalOf(source: Source): EntityRecord {
  const { id, slot } = source;
  return {
    source,
    id,
    slot,
    kind: RecordKind.Removal,
    type: 0,
    tick: 0,
    heldUntilMs: undefined,
    body: NO_BITS,
    bits: 0,
  };
}

interface PublishedVersion extends Version {
  /** The last delta that was made from it. */
  delta: EntityRecord | undefined;
}

/** A tick, and the time of its values: that of the last publish. */
export interface Moment {
  readonly tick: number;
  readonly timeMs: number;
}

/** One round of sending: a publish, or a tick of the world's own in which nothing changes. */
export interface Pass extends Moment {
  readonly now: number;
  readonly published: boolean;
  /** By rising id. */
  readonly changed: readonly Source[];
  /** Those that changed in the pass before, and not in this one. */
  readonly stopped: readonly Source[];
}

/** Shared by the entities of a type, so that the engine gives them one shape. */
const accessors: WeakMap<Layout, PropertyDescriptorMap> = new WeakMap();

function accessorsOf(layout: Layout): PropertyDescriptorMap {
  type Holder = { [SOURCE]: Source };
  const fixed = (name: 'id' | 'type', read: (source: Source) => unknown): PropertyDescriptor => ({
    enumerable: true,
    get(this: Holder) {
      return read(this[SOURCE]);
    },
    // So that a changed copy of an entity can be assigned back to it.
    set(this: Holder, value: unknown) {
      if (value !== read(this[SOURCE])) throw new NetError('invalid-argument', `${layout.name}.${name} cannot change`);
    },
  });
  const made: PropertyDescriptorMap = { id: fixed('id', ({ id }) => id), type: fixed('type', () => layout.name) };
  // Node would print accessors without their values.
  made[Symbol.for('nodejs.util.inspect.custom')] = {
    value(this: Holder) {
      return { ...this };
    },
  };
  for (const [index, name] of layout.names.entries()) {
    made[name] = {
      enumerable: true,
      get(this: Holder) {
        return this[SOURCE].values[index];
      },
      set(this: Holder, value: unknown) {
        this[SOURCE].set(index, value);
      },
    };
  }
  accessors.set(layout, made);
  return made;
}

/** The server's side of one entity: its present values, and those that it has published. */
export class Source {
  /** Its place in the world's tables, from its first publish to its last. Otherwise −1. */
  slot = -1;
  /** The ticks of its first version and of its newest. */
  spawnedTick = 0;
  changedTick = 0;
  /** It has changed since. */
  dirty = true;
  /** No record of its newest version is larger. */
  mostBits = 0;
  readonly id: number;
  readonly type: number;
  readonly layout: Layout;
  readonly entity: Entity;
  /** As they were assigned, so that steps below a field's precision add up. */
  readonly values: unknown[] = [];
  /** Oldest first. */
  readonly versions: PublishedVersion[] = [];
  readonly #codes: Code[] = [];
  readonly #onDirty: (source: Source) => void;
  #full: EntityRecord | undefined;

  constructor(
    id: number,
    type: number,
    layout: Layout,
    values: Record<string, unknown>,
    onDirty: (source: Source) => void,
  ) {
    this.id = id;
    this.type = type;
    this.layout = layout;
    this.#onDirty = onDirty;
    checkKeys(`fields of ${layout.name}`, values, layout.keys);
    for (const [index, name] of layout.names.entries()) this.set(index, values[name]);
    const holder = Object.defineProperty({}, SOURCE, { value: this });
    this.entity = Object.defineProperties(holder, accessors.get(layout) ?? accessorsOf(layout)) as Entity;
  }

  static of(entity: unknown): Source | undefined {
    return (entity as { [SOURCE]?: Source } | null | undefined)?.[SOURCE];
  }

  /** Throws, and changes nothing, if the field cannot hold the value. */
  set(index: number, value: unknown): void {
    const column = this.layout.columns[index] as Column;
    const code = column.kind === 'value' ? this.#encodeValue(index, column, value) : column.toCode(value);
    this.values[index] = value;
    if (sameCode(code, this.#codes[index])) return;
    this.#codes[index] = code;
    if (this.dirty) return;
    this.dirty = true;
    this.#onDirty(this);
  }

  /** Makes a version of the present values, unless they are the last one's. Returns whether it did. */
  publish({ tick, timeMs }: Moment, heldUntilMs: number, keptFromMs: number): boolean {
    const { versions } = this;
    const last = versions.at(-1);
    this.dirty = false;
    if (last !== undefined && sameCodes(this.#codes, last.codes)) return false;
    const codes = this.#codes.slice();
    versions.push({ tick, timeMs, heldUntilMs, codes, delta: undefined });
    while (versions.length > MAX_VERSIONS || (versions[1]?.timeMs ?? timeMs) < keptFromMs) versions.shift();
    this.mostBits = 8 * valueBytesOf(codes) + MAX_FIELD_BITS * codes.length;
    this.changedTick = tick;
    this.spawnedTick ||= tick;
    return true;
  }

  /** Its newest version, for a viewer that has it as it was at `baseTick`. With 0, or a tick too old, it is whole. */
  recordFrom(baseTick: number): EntityRecord {
    const { versions } = this;
    let at = baseTick === 0 ? -1 : versions.length - 2;
    while (at >= 0 && (versions[at] as Version).tick > baseTick) at--;
    if (at < 0) {
      if (this.#full?.tick !== this.changedTick) this.#full = this.#encode(undefined, undefined);
      return this.#full;
    }
    const base = versions[at] as PublishedVersion;
    if (base.delta?.tick !== this.changedTick) base.delta = this.#encode(base, versions[at + 1]);
    return base.delta;
  }

  #encode(base: Version | undefined, next: PublishedVersion | undefined): EntityRecord {
    const { id, slot, type, changedTick: tick } = this;
    const body = encodeBody(this.layout, (this.versions.at(-1) as Version).codes, base?.codes);
    const kind = base === undefined ? RecordKind.Full : RecordKind.Delta;
    const heldUntilMs = base && next && next.heldUntilMs > base.timeMs ? next.heldUntilMs : undefined;
    return { source: this, id, slot, kind, type, tick, heldUntilMs, body, bits: body.length };
  }

  /** Decoding it finds what a view's codec would refuse, and gives the history a value that the game cannot change. */
  #encodeValue(index: number, { codec }: Opaque, value: unknown): Code {
    const bytes = codec.encode(value);
    const present = this.#codes[index];
    if (present !== undefined && sameCode({ bytes, value }, present)) return present;
    this.#checkSize(index, bytes.length);
    return decodedValue(codec, bytes);
  }

  #checkSize(index: number, bytes: number): void {
    const total = bytes + valueBytesOf(this.#codes.filter((_, other) => other !== index));
    if (total <= MAX_VALUE_BYTES) return;
    const label = `${this.layout.name}.${this.layout.names[index]}`;
    const problem = `${label} brings the entity's values to ${total} bytes, above ${MAX_VALUE_BYTES}`;
    throw new NetError('too-large', `${problem}: split it, or send it as a message`);
  }
}
