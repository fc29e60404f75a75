import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DeadlineHeap } from '../../src/common/deadline-heap.js';

const deadline = fc.oneof({ arbitrary: fc.nat(50), weight: 9 }, fc.constant(Number.POSITIVE_INFINITY));
const step = fc.tuple(fc.nat(29), fc.option(deadline, { freq: 4 }));

test('a DeadlineHeap keeps the earliest on top through adding, moving and removing', () => {
  const property = fc.property(fc.array(step, { size: 'medium' }), (steps) => {
    const heap = new DeadlineHeap();
    const items = Array.from({ length: 30 }, () => ({ deadline: 0, heapIndex: -1 }));
    const model = new Map();
    for (const [index, time] of steps) {
      if (time === null) {
        heap.remove(items[index]);
        model.delete(index);
      } else {
        heap.set(items[index], time);
        model.set(index, time);
      }
      expect(heap.first?.deadline).toBe(model.size === 0 ? undefined : Math.min(...model.values()));
    }
    expect(items.map((item) => heap.items[item.heapIndex] === item)).toEqual(items.map((_, i) => model.has(i)));
    for (const time of [...model.values()].sort((a, b) => a - b)) {
      expect(heap.first.deadline).toBe(time);
      heap.remove(heap.first);
    }
    expect(heap.items).toEqual([]);
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

test('with a rule for ties, equal deadlines come out in its order', () => {
  const heap = new DeadlineHeap((a, b) => a.order < b.order);
  for (const order of [3, 6, 0, 5, 2, 7, 1, 4]) heap.set({ order, deadline: 0, heapIndex: -1 }, order < 4 ? 2 : 1);
  const orders = [];
  for (; heap.first; heap.remove(heap.first)) orders.push(heap.first.order);
  expect(orders).toEqual([4, 5, 6, 7, 0, 1, 2, 3]);
});
