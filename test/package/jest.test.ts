import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { genCommand } from '../../src/cli/gen/command.js';
import { appWith, builtProject, read, root, tool, write } from './workspace.js';

const GATEWAY = `const { defineRequest, listen, text } = require('leviathan-net');
  const { attachGateway } = require('leviathan-net/gateway');
  const Echo = defineRequest({ name: 'Echo', request: text, response: text });
  process.stdin.on('end', () => process.exit()).resume();
  const authenticate = ({ credentials }) => Buffer.from(credentials).toString() === 'secret';
  listen({ host: '127.0.0.1', authenticate }).then(async (host) => {
    host.handle(Echo, (line, { connection }) => connection.request(Echo, line));
    const server = require('node:http').createServer();
    await attachGateway(host, server, { webrtc: false, origins: ['http://localhost'] });
    server.listen(0, '127.0.0.1', () =>
      console.log(JSON.stringify({ port: server.address().port, serverKey: host.publicKey })));
  });`;

let project: string;
beforeAll(() => {
  project = builtProject();
}, 120_000);

test.for([
  { setting: 'with no settings', prepare() {} },
  {
    setting: 'with a TextEncoder of another realm',
    prepare(app) {
      write(
        app,
        'setup.js',
        "for (const name of ['TextEncoder', 'TextDecoder']) global[name] = require('util')[name];",
      );
      write(app, 'jest.config.json', '{ "setupFiles": ["./setup.js"] }');
    },
  },
  {
    setting: "without libsodium's binary",
    prepare: (app) => rmSync(join(app, 'node_modules/sodium-native/prebuilds'), { recursive: true }),
  },
])("a user's tests pass in Jest's jsdom, $setting", async ({ prepare }) => {
  const app = appWith(project);
  cpSync(join(root, 'node_modules/ws'), join(app, 'node_modules/ws'), { recursive: true });
  write(app, 'gateway.cjs', GATEWAY);
  for (const name of ['page', 'simulated']) write(app, `${name}.test.js`, read(`test/package/jest-${name}.sample.cjs`));
  write(app, 'item.proto', 'syntax = "proto3"; message Item { string name = 1; bytes icon = 2; int64 id = 3; }');
  await genCommand.run([join(app, 'item.proto')], {}, { out() {}, progress() {} });
  prepare(app);
  const flags = ['--env=jsdom', '--json', '--runInBand', `--cacheDirectory=${join(app, 'cache')}`];
  expect(JSON.parse(tool(app, 'jest', ...flags))).toMatchObject({ numPassedTests: 12, numTotalTests: 12 });
});
