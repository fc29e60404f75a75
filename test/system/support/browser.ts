import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, vi } from 'vitest';
import { scratchFolder } from './namespaces.js';
import { PATH, requireTools } from './tools.js';

/** Makes a namespace look to a browser like a machine on a network. */
export async function bringOnline(machine) {
  // A browser does no WebRTC without a default route. This one leads nowhere: both ends are in the namespace.
  if (machine.run(['ip', 'route', 'show', 'default']) === '') {
    machine.ip('link add name void0 type veth peer name void1');
    for (const device of ['void0', 'void1']) machine.ip(`link set ${device} addrgenmode none`, `link set ${device} up`);
    machine.ip('address add 192.0.2.1/24 dev void0', 'route add default via 192.0.2.2');
  }
  // Links come up, and IPv6 addresses become valid, a second or two after they are set. Chromium takes either for a
  // change of network, and fails the page that it is loading.
  const unsettled = () => [
    ...(machine.run(['ip', '-oneline', 'link', 'show', 'up']).match(/^\d+: (?!lo:)(?!.*state UP).*/gm) ?? []),
    ...(machine.run(['ip', '-oneline', 'address', 'show', 'tentative']).match(/.+/g) ?? []),
  ];
  await vi.waitFor(() => expect(unsettled()).toEqual([]), { timeout: 10_000 });
}

/**
 * Debian's Chromium inside a namespace from `namespace()`, for one test. Playwright drives it through a pipe, so
 * the test stays outside. Start servers with `machine.node(...)`.
 */
export async function startBrowser(machine) {
  requireTools({ chromium: 'chromium' });
  await bringOnline(machine);
  const executablePath = join(scratchFolder(), 'chromium');
  const command = ['setpriv', '--pdeathsig', 'KILL', ...machine.enter, 'chromium'].join(' ');
  writeFileSync(executablePath, `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  const browser = await chromium.launch({
    executablePath,
    env: { ...process.env, PATH },
    args: ['--no-proxy-server'],
  });
  onTestFinished(() => browser.close());

  /** Opens a page. `problems` collects its uncaught errors and those of its console. */
  async function open(url, { initScript, ignoreHTTPSErrors } = {}) {
    const page = await browser.newPage({ ignoreHTTPSErrors });
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    if (initScript) await page.addInitScript(initScript);
    await page.goto(url);
    return Object.assign(page, { problems });
  }
  return { browser, open };
}
