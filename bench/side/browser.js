import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { COUNTED, SENT_AT } from './messages.js';

/** Runs in the page, which cannot read the monotonic clock that the processes share. */
async function receive({ config, counted, sentAt }) {
  globalThis.delaysMs = [];
  await globalThis.peer.open(config, (snapshot) => {
    if (snapshot[0] !== counted) return;
    globalThis.delaysMs.push(Date.now() - new DataView(snapshot.buffer, snapshot.byteOffset).getFloat64(sentAt, true));
  });
}

/** A client that is a page in Chromium. Playwright ends the browser when this process exits. */
export async function startBrowser(adapter, config) {
  const [{ buildSync }, { chromium }] = await Promise.all([import('esbuild'), import('playwright-core')]);
  const entryPoints = [fileURLToPath(new URL(`../pages/${adapter.page}.js`, import.meta.url))];
  const [script] = buildSync({ entryPoints, bundle: true, globalName: 'peer', write: false }).outputFiles;
  const browser = await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
    // Chromium's own look-ups would otherwise cross the link.
    args: ['--no-proxy-server', `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${config.host}`],
  });
  const page = await browser.newPage({ ignoreHTTPSErrors: true });
  await page.goto(`https://${config.host}:${config.port}/`);
  await page.addScriptTag({ content: script.text });
  await page.evaluate(receive, { config, counted: COUNTED, sentAt: SENT_AT });
  return { ready: {}, commands: { delays: () => page.evaluate(() => ({ delaysMs: globalThis.delaysMs })) } };
}
