import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Views } from '../../src/common/views.js';

test('a view is of the right buffer and range, whatever was asked for before', () => {
  const buffers = [new Uint8Array(16_448), new Uint8Array(16_448)];
  // Ends that are 1,024 apart share a slot.
  const end = fc.tuple(fc.nat(15), fc.integer({ min: 9, max: 12 })).map(([high, low]) => 1024 * high + low);
  const request = fc.tuple(fc.constantFrom(0, 0, 0, 0, 1), fc.constantFrom(0, 7, 9), end);
  const property = fc.property(fc.array(request, { size: 'medium' }), (requests) => {
    const views = new Views();
    for (const [which, start, end] of requests) {
      const view = views.of(buffers[which], start, end);
      expect([view.buffer === buffers[which].buffer, view.byteOffset, view.length]).toEqual([true, start, end - start]);
      expect(views.of(buffers[which], start, end) === view).toBe(true);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});
