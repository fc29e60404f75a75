import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DeadlineQueue } from '../../src/common/deadline-queue.js';

const itemAt = (deadline) => ({ deadline, heapIndex: -1, before: undefined, after: undefined });
const deadline = fc.oneof({ arbitrary: fc.nat(50), weight: 9 }, fc.constant(Number.POSITIVE_INFINITY));

test('a DeadlineQueue keeps the earliest first through adding and removing', () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(29), deadline), { size: 'medium' }), (steps) => {
    const queue = new DeadlineQueue();
    const model = new Map();
    for (const [key, time] of steps) {
      if (model.has(key)) queue.remove(model.get(key));
      if (!model.delete(key)) queue.add(model.set(key, itemAt(time)).get(key));
      const deadlines = [...model.values()].map((item) => item.deadline);
      expect(queue.first?.deadline).toBe(model.size === 0 ? undefined : Math.min(...deadlines));
      expect(queue.size).toBe(model.size);
    }
    const { items } = queue;
    expect(items).toHaveLength(model.size);
    for (const item of model.values()) expect(items).toContain(item);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test('one far deadline does not push those after it into the heap', () => {
  const queue = new DeadlineQueue();
  const items = [Number.POSITIVE_INFINITY, 1, 2, 2, 3].map(itemAt);
  for (const item of items) queue.add(item);
  expect(items.map((item) => item.heapIndex)).toEqual([0, -1, -1, -1, -1]);
});
