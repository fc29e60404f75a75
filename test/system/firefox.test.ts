import { cpSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { builtPackage } from './browser/built-package.js';
import { startFirefox } from './support/firefox.js';
import { internet, SERVER_IP } from './support/internet.js';
import { expectCarrier } from './support/pages.js';

const folder = builtPackage();
beforeAll(() => {
  cpSync(new URL('browser', import.meta.url), folder, { recursive: true });
  buildSync({ absWorkingDir: folder, entryPoints: ['page.js'], outfile: 'bundle.js', bundle: true });
});

// Firefox takes seconds to start, so each carrier has one test. The page's globals come from browser/page.js.
test.each(['webrtc', 'websocket'])(
  'over %s, Firefox behind a NAT logs in, calls, is called and closes',
  async (carrier) => {
    const { server: machine, home } = await internet();
    // No timeout can stand in for the news of a close.
    const settings = { host: { idleTimeoutMs: 3_600_000 }, gateway: { webrtc: { port: 7778 } } };
    const server = machine.start([process.execPath, joinPath(folder, 'server.js'), JSON.stringify(settings)]);
    const options = { carrier, serverKey: await server.json() };
    const { open } = await startFirefox(await home('198.51.100.7'));
    async function enter(page) {
      await page.evaluate(async (options) => {
        globalThis.connection = await join(options);
      }, options);
      await expectCarrier(page, carrier);
    }

    const page = await open(`http://${SERVER_IP}:8080/`);
    const refusal = (wrong) => page.evaluate((all) => join(all).catch(({ code }) => code), { ...options, ...wrong });
    expect(await refusal({ credentials: 'guess' })).toBe('unauthenticated');
    const serverKey = await page.evaluate(() => net.publicKeyOf(net.generateKey()));
    expect(await refusal({ serverKey })).toBe('untrusted-server');

    await enter(page);
    const who = await page.evaluate(() => connection.request(types.Who, 'hi'));
    expect(who).toEqual({ shout: 'HI', ip: '198.51.100.7', carriers: [carrier] });
    const large = await page.evaluate(async () => {
      const sent = Uint8Array.from({ length: 2 ** 20 }, (_, index) => (index * 2654435761) >>> 24);
      const back = await connection.request(types.Echo, sent);
      const long = 'abc'.repeat(400_000);
      return {
        same: back.length === sent.length && back.every((byte, index) => byte === sent[index]),
        inflated: (await connection.request(types.Packed, long)) === `${long}!`,
      };
    });
    expect(large).toEqual({ same: true, inflated: true });

    await page.evaluate(() => connection.close({ code: 'bye' }));
    expect(await server.json()).toEqual({ cause: 'remote', code: 'bye' });

    await enter(page);
    await page.close();
    expect(await server.json()).toEqual({ cause: 'remote', code: 'closed' });

    const last = await open(`http://${SERVER_IP}:8080/`);
    await enter(last);
    server.stdin.end();
    expect(await last.evaluate(() => connection.closed)).toMatchObject({ cause: 'remote', code: 'bedtime' });
    expect(await server.exited).toBe(0);
  },
);
