import { expect, test } from 'vitest';
import { runCase, TARGETS } from './targets.js';

test.each(TARGETS)('fuzzing $name finds no fault', async (target) => {
  for (let seed = 1; seed <= target.quickCases; seed++) await runCase(target, seed);
});

test('a failure names the command that repeats it', async () => {
  const target = { name: 'broken', run: () => Promise.reject(new RangeError('fault')) };
  await expect(runCase(target, 7)).rejects.toThrow('npm run fuzz -- --target broken --seed 7 --seconds 0');
});

test('a malformed Cancel leaves nothing held', async () => {
  const sealed = TARGETS.find(({ name }) => name === 'sealed');
  await expect(runCase(sealed, 1000)).resolves.toBeUndefined();
});
