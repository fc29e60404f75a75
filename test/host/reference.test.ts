import { defineMessage, text } from 'leviathan-net';
import { SimulatedNetwork } from 'leviathan-net/testing';
import { describe, expect, test } from 'vitest';
import { optionsOf, reference } from '../../scripts/reference.js';
import { readCloseOptions } from '../../src/connection/close-options.js';
import { CONNECT_OPTIONS, DIAL_OPTIONS, LISTEN_OPTIONS, readOptions } from '../../src/host/read-options.js';
import { readPlan } from '../../src/reconnect/options.js';
import { REQUEST_OPTIONS, SEND_OPTIONS } from '../../src/rpc/send-options.js';

const platform = { network: new SimulatedNetwork({ seed: 1 }).machine('10.0.0.1'), compressors: [] };
const UNITS = { KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 };

/** Reads `15,000`, `4 MiB`, `2^20` and `Infinity`. Anything else is NaN. */
function numberOf(words: string): number {
  const [amount, unit] = words.replace(/[`,]/g, '').replace('−', '-').split(' ');
  const [base, power = 1] = amount.split('^').map(Number);
  return base ** power * (unit === undefined ? 1 : UNITS[unit]);
}

function applied(options: object) {
  const { settings, limits } = readOptions(options, platform);
  return { ...settings, ...limits };
}

test('docs/api.md is up to date', () => {
  const { current, wanted } = reference();
  expect(current, 'run `npm run docs`').toBe(wanted);
});

test('docs/api.md has a row for every option that is taken', () => {
  const { current } = reference();
  const names = [...LISTEN_OPTIONS, ...CONNECT_OPTIONS, ...DIAL_OPTIONS, ...SEND_OPTIONS, ...REQUEST_OPTIONS];
  expect(names.filter((name) => !current.includes(`\n| \`${name}\` | `))).toEqual([]);
});

describe.each([...optionsOf('src/common/limits.ts', 'Limits'), ...optionsOf('src/host/options.ts', 'HostLimits')])(
  'the TSDoc of $option',
  ({ option, default: standard, range }) => {
    test('gives the default that is applied', () => {
      expect(applied({})[option]).toBe(numberOf(standard));
    });

    test('gives the range that is taken', () => {
      const [min, max = Infinity] = range.replace('from ', '').split(' to ').map(numberOf);
      for (const value of [min, max]) expect(() => applied({ [option]: value })).not.toThrow();
      const outside = max === Infinity ? [min - 1] : [min - 1, min + 0.5, max + 1];
      for (const value of outside) expect(() => applied({ [option]: value })).toThrow(option);
    });
  },
);

test.each([
  ['src/messages/send-channel.ts', 'ChannelOptions', () => applied({ channels: { 0: {} } }).channels[0]],
  ['src/connection/close-options.ts', 'CloseOptions', () => readCloseOptions({}, true)],
  ['src/reconnect/options.ts', 'ReconnectOptions', () => readPlan('127.0.0.1:7777', {}, platform)],
  ['src/rpc/definitions.ts', 'DefinitionOptions', () => defineMessage({ name: 'Note', body: text })],
])('the TSDoc in %s gives the numeric defaults of %s', (path, name, read) => {
  const defaults = optionsOf(path, name).map((one) => [one.option, numberOf(one.default)]);
  const numeric = defaults.filter(([, value]) => !Number.isNaN(value));
  expect(numeric).not.toEqual([]);
  expect(read()).toMatchObject(Object.fromEntries(numeric));
});
