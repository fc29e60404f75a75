import { cpSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { builtPackage } from './browser/built-package.js';
import { startBrowser } from './support/browser.js';
import { namespace } from './support/namespaces.js';

const folder = builtPackage();

// No standard promises this of `maxPacketLifeTime`, so a new node-datachannel could end it.
test("random loss does not throttle the gateway's data channel", async () => {
  cpSync(new URL('browser', import.meta.url), folder, { recursive: true });
  buildSync({ absWorkingDir: folder, entryPoints: ['page.js'], outfile: 'bundle.js', bundle: true });
  const machine = await namespace();
  // The relay binds the address that this gives the machine.
  const { open } = await startBrowser(machine);
  const server = machine.start([process.execPath, joinPath(folder, 'lossy-gateway.js')]);
  await server.line();
  const page = await open('http://127.0.0.1:8080/');
  await page.evaluate(async () => {
    const { bytes, connect, defineMessage, Guarantee } = net;
    const Snapshot = defineMessage({ name: 'Snapshot', body: bytes, guarantee: Guarantee.None, ordered: false });
    const connection = await connect('/', { carrier: 'webrtc', webrtcTimeoutMs: 10_000, connectTimeoutMs: 20_000 });
    globalThis.arrived = 0;
    connection.handle(Snapshot, () => void arrived++);
  });

  server.stdin.write('start\n');
  const sent = Number(await server.line(60_000));
  // Under half arrive with `maxRetransmits: 0`. With the lifetime, nearly all of the 95% that the link delivers do.
  expect((await page.evaluate(() => arrived)) / sent).toBeGreaterThan(0.65);
}, 120_000);
