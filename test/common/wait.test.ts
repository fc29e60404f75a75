import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { cancelledBy } from '../../src/common/abort.js';
import { waitWithin } from '../../src/common/wait.js';

function setUp(timeoutMs = 100) {
  const timers = new Set<() => void>();
  const controller = new AbortController();
  const gaveUp: string[] = [];
  const options = {
    network: {
      setTimer(callback: () => void) {
        timers.add(callback);
        return () => void timers.delete(callback);
      },
    },
    timeoutMs,
    signal: controller.signal,
    timeoutMessage: 'too late',
    cancelled: (signal: AbortSignal) => cancelledBy(signal, 'the work'),
    onGiveUp: ({ code }: { code: string }) => gaveUp.push(code),
  };
  const leftOver = () => timers.size + getEventListeners(controller.signal, 'abort').length;
  return { options, timers, controller, gaveUp, leftOver };
}

test('work that resolves, rejects or throws settles the wait and leaves nothing behind', async () => {
  const { options, gaveUp, leftOver } = setUp();
  await expect(waitWithin(options, (resolve) => resolve(7))).resolves.toBe(7);
  await expect(waitWithin(options, (_, reject) => reject(new Error('no')))).rejects.toThrow('no');
  await expect(waitWithin(options, () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
  expect([gaveUp, leftOver()]).toEqual([[], 0]);
});

test.each([
  { code: 'timeout', message: 'too late' },
  { code: 'cancelled', message: 'the work was cancelled by its signal' },
])('only the first limit counts: $code', async (error) => {
  const { options, timers, controller, gaveUp, leftOver } = setUp();
  const waiting = waitWithin(options, () => {});
  if (error.code === 'cancelled') controller.abort();
  for (const fire of timers) fire();
  controller.abort();
  await expect(waiting).rejects.toMatchObject(error);
  expect([gaveUp, leftOver()]).toEqual([[error.code], 0]);
});

test('work does not start under a signal that has aborted', async () => {
  const { options, controller } = setUp();
  controller.abort();
  await expect(waitWithin(options, () => expect.unreachable())).rejects.toMatchObject({ code: 'cancelled' });
});

test.each([2 ** 31, Infinity])('a timeout of %d ms sets no timer', (timeoutMs) => {
  const { options, timers } = setUp(timeoutMs);
  void waitWithin(options, () => {});
  expect(timers.size).toBe(0);
});
