import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineRequest, generateKey, publicKeyOf, text } from 'leviathan-net';
import { replayTrace, traceToFile, traceToMemory } from 'leviathan-net/trace';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { failureOf, pair, world } from '../support/pair.js';

vi.mock('node:fs', async (load) => {
  const real = await load();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync) };
});

const Echo = defineRequest({ name: 'Echo', request: text, response: text });
const hex = (value) => Buffer.from(value).toString('hex');
const folder = fs.mkdtempSync(join(tmpdir(), 'trace test '));
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function echoing(trace, client = {}, server = {}) {
  const made = await pair({ server: { trace, ...server }, client: { trace, ...client } });
  made.host.handle(Echo, (value) => value);
  return { ...made, echo: (value) => made.network.run(made.client.request(Echo, value)) };
}

describe('what a trace holds', () => {
  test.each([1, 30, 500])('no key and no credentials, of %i words', async (words) => {
    const [trace, key, clientKey] = [traceToMemory(), generateKey(), generateKey()];
    const { echo, dial, network } = await echoing(
      trace,
      { credentials: 'swordfish'.repeat(words), key: clientKey },
      { key },
    );
    await echo('visible');
    await network.run(failureOf(dial({ trace, serverKey: () => false })));
    const dump = trace.dump();
    const keys = [key, clientKey].flatMap((secret) => [secret.slice(7), publicKeyOf(secret).slice(7)]);
    for (const secret of ['sword', hex('swo'), hex('ish'), ...keys]) expect(dump).not.toContain(secret);
    expect(dump).toMatch(/"packet":"Accept".*62200{64}"/);
    expect(dump).toContain(hex('visible'));
  });

  test('no payloads, if asked, in whole messages and in fragments', async () => {
    const trace = traceToMemory({ payloads: false });
    const { echo } = await echoing(trace);
    await echo('private');
    await echo('private'.repeat(1000));
    expect(trace.dump()).not.toContain(hex('iva'));
    expect(trace.dump()).toMatch(/"action":"request".*"body":7000,/);
  });

  test('a ring keeps the newest records within its bound', async () => {
    const trace = traceToMemory({ maxBytes: 10_000 });
    const { echo } = await echoing(trace);
    for (let i = 0; i < 200; i++) await echo(`call ${i}.`);
    const lines = trace.dump().split('\n');
    expect(lines.filter((line) => !/"kind":"(open|gap)"|"format"/.test(line)).join('\n').length).toBeLessThanOrEqual(
      10_000,
    );
    expect(lines.filter((line) => line.includes('"kind":"gap"'))).toHaveLength(2);
    expect(trace.dump()).toContain(hex('call 199.'));
    expect(trace.dump()).not.toContain(hex('call 100.'));
  });
});

describe('recording to a file', () => {
  test('writes a trace that replays, and keeps a file that is there unless told otherwise', async () => {
    const path = join(folder, 'a game.jsonl');
    const trace = traceToFile(path);
    await (await echoing(trace)).echo('hello');
    trace.close();
    trace.close();
    expect(() => traceToFile(path)).toThrow(/a game\.jsonl: it exists.*overwrite/);
    expect(await replayTrace(path)).toMatchObject({ connections: 2, warnings: [] });
    traceToFile(path, { overwrite: true }).close();
    expect(await replayTrace(path)).toMatchObject({ connections: 0 });
  });

  test('a full disk stops the recording with one error, and the game goes on', async () => {
    const trace = traceToFile(join(folder, 'full.jsonl'));
    const { network, host, errors, dial } = await world({ server: { trace } });
    host.handle(Echo, (value) => value);
    const client = await network.run(dial());
    vi.mocked(fs.writeFileSync).mockImplementationOnce(() => {
      throw new Error('ENOSPC: no space left on device');
    });
    for (let i = 0; i < 3; i++)
      expect(await network.run(client.request(Echo, 'x'.repeat(50_000)))).toHaveLength(50_000);
    trace.close();
    expect(trace.error.message).toMatch(/recording has stopped: ENOSPC/);
    expect(errors).toEqual([trace.error]);
  });

  test('a bad path or option is an error at once', () => {
    expect(() => traceToFile(join(folder, 'none', 'a.jsonl'))).toThrow(/cannot record a trace to .*ENOENT/);
    expect(() => traceToFile(3)).toThrow(/^path must be/);
    expect(() => traceToFile(join(folder, 'b'), { payload: false })).toThrow(/"payload" is not among/);
    expect(() => traceToMemory({ maxBytes: 0 })).toThrow(/^maxBytes must be/);
  });
});

describe('reading a file', () => {
  const clean = fs.readFileSync(new URL('../../fixtures/close.jsonl', import.meta.url), 'utf8');
  const lines = clean.trim().split('\n');
  const replay = (content) => {
    const path = join(folder, 'saved.jsonl');
    fs.writeFileSync(path, content);
    return replayTrace(path);
  };

  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16 LE', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['UTF-16 BE without a mark', Buffer.from(clean, 'utf16le').swap16()],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['blank lines', `\n${clean.replaceAll('\n', '\n \n')}`],
    ['no final newline', clean.trim()],
    [
      'keys in another order',
      lines.map((line) => JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(line)).reverse()))).join('\n'),
    ],
  ])('%s changes nothing', async (_name, content) => {
    expect(await replay(content)).toEqual(await replayTrace({ text: clean }));
  });

  test('a trace cut off anywhere is read to its last whole line, with a warning', async () => {
    for (let count = 1; count < lines.length; count++) {
      const whole = lines.slice(0, count);
      const { warnings, packetsSent } = await replayTrace({ text: `${whole.join('\n')}\n${lines[count].slice(0, 9)}` });
      expect(warnings).toEqual([
        `trace:${count + 1}: the trace is cut off here, and was read up to its last whole line`,
      ]);
      expect(packetsSent).toBe(whole.filter((line) => line.includes('"kind":"out"')).length);
    }
  });

  test.each([
    ['', /:1: the file is empty/],
    ['hello\n', /:1: .*not a leviathan-net trace/],
    ['{"a":1}\n', /:1: this is not the header/],
    [clean.replace('"version":1', '"version":2'), /:1: .*format version 2.*update/],
    [lines.with(5, `{"note":${'['.repeat(1e5)}${']'.repeat(1e5)}}`).join('\n'), /:6: the line is nested more than/],
    [lines.with(5, '{"t":').join('\n'), /:6: the line is not a JSON object/],
    [lines.with(4, lines[4].replace('"body":""', '"body":"xy"')).join('\n'), /:5: the field "body"/],
    [lines.toSpliced(1, 1).join('\n'), /:2: connection 1 is used before it is opened/],
    [clean.replace('"idleTimeoutMs":15000', '"idleTimeoutMs":"\\u001b[2J"'), /:2: idleTimeoutMs must be .*\\u001b/],
    [clean + clean, new RegExp(`:${lines.length + 1}: a second trace`)],
  ])('anything else is an error with file and line (%#)', async (content, message) => {
    const error = await failureOf(replay(content));
    expect(error.code).toBe('invalid-argument');
    expect(error.message).toMatch(new RegExp(`saved\\.jsonl${message.source}`));
  });

  test('a missing file is named', async () => {
    expect((await failureOf(replayTrace(join(folder, 'gone.jsonl')))).message).toMatch(
      /cannot read the trace .*gone\.jsonl/,
    );
  });
});
