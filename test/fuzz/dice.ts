import { concatBytes, utf8 } from '../../src/common/bytes.js';
import { SeededRandom } from '../../src/simulator/seeded-random.js';
import { wire } from '../support/raw-peer.js';

const EDGE_BITS = [0, 1, 6, 7, 8, 9, 10, 11, 12, 14, 15, 16, 20, 21, 22, 23, 24, 28, 31, 32, 52, 53];
const TEXTS = [
  '',
  'deflate',
  'internal',
  '{',
  '{"__proto__":1}',
  '['.repeat(200),
  '1e999',
  '\u001b[2J',
  'é😀'.repeat(60),
];

/** The choices of one case. All of them follow from its seed. */
export class Dice extends SeededRandom {
  /** From 0 to `count` − 1. */
  below(count) {
    return Math.floor(this.next() * count);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /** Up to `max` results of `make`. */
  some(max, make) {
    return Array.from({ length: this.below(max + 1) }, (_, index) => make(index));
  }

  /** From 0 to `max`, with each order of magnitude equally likely. */
  size(max) {
    return Math.floor((max + 2) ** this.next()) - 1;
  }

  /** A number at or beside a power of two that some limit or width sits at. */
  edge() {
    return 2 ** this.pick(EDGE_BITS) + this.below(3) - 1;
  }

  bytes(length) {
    const bytes = new Uint8Array(length);
    this.fill(bytes);
    return bytes;
  }

  /** A copy with one to three edits. */
  mutate(original) {
    let bytes = Uint8Array.from(original);
    for (let edits = 1 + this.below(3); edits > 0; edits--) {
      // Headers are at the front.
      const at = this.chance(0.5) ? this.size(bytes.length) : this.below(bytes.length);
      const [head, tail] = [bytes.subarray(0, at), bytes.subarray(at)];
      bytes = this.pick([
        () => wire(head, [tail[0] ^ (1 << this.below(8))], tail.subarray(1)),
        () => wire(head, [this.pick([0, 1, 0x7f, 0x80, 0xff])], tail.subarray(1)),
        () => wire(head, this.edge(), tail.subarray(1)),
        () => wire(head, this.bytes(this.size(16)), tail),
        () => wire(head, tail.subarray(1 + this.size(8))),
        () => wire(head, tail.subarray(0, this.size(32)), tail),
        () => head,
      ])();
    }
    return bytes;
  }

  /** Well-formed protobuf fields of any number, wire type and value. */
  protobuf() {
    const field = () => {
      const tag = 8 * (1 + this.below(14));
      const block = (bytes) => wire(tag + 2, bytes.length, bytes);
      return this.pick([
        () => wire(tag, this.edge()),
        () => wire(tag, Array(9).fill(0xff), 1),
        () => wire(tag + 1, this.bytes(8)),
        () => wire(tag + 5, this.bytes(4)),
        () => wire(Array(1 + this.size(100)).fill((tag + 3) & 0x7f)),
        () => block(utf8(this.pick(TEXTS))),
        () => block(this.bytes(this.pick([1, 16, 32, 33]))),
      ])();
    };
    return concatBytes(field(), ...this.some(2, field));
  }

  /** Something in place of a valid protobuf body. A later field overrides an earlier one. */
  spoil(valid) {
    return this.pick([
      () => this.bytes(this.size(64)),
      () => this.mutate(valid),
      () => this.protobuf(),
      () => wire(valid, this.protobuf()),
      () => wire(valid, this.protobuf()),
    ])();
  }
}
