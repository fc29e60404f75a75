import { connect } from 'leviathan-net/browser';
import { replayHandlers } from 'leviathan-net/testing';
import { traceToMemory } from 'leviathan-net/trace';
import { expect, test } from 'vitest';
import { cli, scratch } from '../cli/run-cli.js';
import { serve, Who } from './setup.js';

test.for(['203.0.113.9', '2001:db8::9'])("a server's trace of a page at %s opens, reports and replays", async (ip) => {
  const trace = traceToMemory();
  const { host, address, headers } = await serve({ trustedProxies: ['127.0.0.1'] }, { trace });
  const handle = (target) => target.handle(Who, (name) => `hello ${name}`);
  handle(host);
  headers['x-forwarded-for'] = ip;
  const client = await connect(address);
  await client.request(Who, 'page');
  await client.close();
  await host.close();
  const file = scratch('page.jsonl', trace.dump());
  expect((await cli('trace', 'show', file)).out).toContain(':65536');
  for (const command of ['report', 'replay'])
    expect(await cli('trace', command, file)).toMatchObject({ err: '', code: 0 });
  await replayHandlers(file, handle);
  await expect(replayHandlers(file, (target) => target.handle(Who, () => 'other'))).rejects.toThrow(/hello page/);
});
