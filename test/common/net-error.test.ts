import { NetError } from 'leviathan-net';
import { expect, test } from 'vitest';

test('name, code and details are own properties, also where a subclass has getters for them', () => {
  class GameError extends NetError {
    get name() {
      return 'GameError';
    }
    get details() {
      return 'unused';
    }
  }
  expect({ ...new GameError('kicked', 'bye', { details: 7 }) }).toEqual({
    name: 'NetError',
    code: 'kicked',
    details: 7,
  });
});
