import type { MessageView } from '../trace/messages.js';

const MAX_TYPES = 256;

/** What went by for one type, its responses included. Bytes are those of bodies, with every copy and resend. */
export interface TypeTotal {
  readonly type: string;
  readonly out: { messages: number; bytes: number };
  readonly in: { messages: number; bytes: number };
}

const DIRECTIONS = ['out', 'in'] as const;

/** Adds up messages and bytes by type. */
export class TypeTotals {
  readonly #byType: Map<string, TypeTotal> = new Map();

  add(direction: 'in' | 'out', { type = '(unknown)', fragment, bytes, again }: MessageView): void {
    const total = this.#of(type)[direction];
    total.bytes += fragment?.bytes ?? bytes;
    if (!again && !fragment?.offset) total.messages++;
  }

  /** The largest first, under the names that are known by now. */
  list(rename: (type: string) => string): TypeTotal[] {
    const merged = new TypeTotals();
    for (const total of this.#byType.values()) {
      const sum = merged.#of(rename(total.type));
      for (const direction of DIRECTIONS) {
        sum[direction].messages += total[direction].messages;
        sum[direction].bytes += total[direction].bytes;
      }
    }
    return [...merged.#byType.values()].sort((a, b) => b.out.bytes + b.in.bytes - a.out.bytes - a.in.bytes);
  }

  #of(given: string): TypeTotal {
    const type = this.#byType.size < MAX_TYPES || this.#byType.has(given) ? given : '(others)';
    const total = this.#byType.get(type) ?? { type, out: { messages: 0, bytes: 0 }, in: { messages: 0, bytes: 0 } };
    this.#byType.set(type, total);
    return total;
  }
}
