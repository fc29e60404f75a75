import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { bringOnline } from './browser.js';
import { scratchFolder } from './namespaces.js';
import { requireTools } from './tools.js';

const PREFERENCES = `
  // Under remote control, Firefox would otherwise change many settings that a player has.
  user_pref("remote.prefs.recommended", false);
  // Its own services then ask no name server. Open pages by IP address.
  user_pref("network.dns.disabled", true);
`;

/**
 * Debian's Firefox with a new profile, inside a namespace from `namespace()`, for one test. Playwright drives only
 * its own build, so this speaks WebDriver BiDi. Its pages have `evaluate` and `close`, with values that JSON can hold.
 */
export async function startFirefox(machine) {
  requireTools({ 'firefox-esr': 'firefox-esr' });
  await bringOnline(machine);
  const home = scratchFolder();
  writeFileSync(join(home, 'user.js'), PREFERENCES);
  // Its helpers outlive a killed Firefox and write to the profile, unless they share a namespace of processes.
  const firefox = machine.start(
    [
      ...['unshare', '--pid', '--kill-child', '--mount-proc'],
      ...['firefox-esr', '--headless', '--no-remote', '--profile', home, '--remote-debugging-port', '0'],
    ],
    { env: { HOME: home, TMPDIR: home, MOZ_CRASHREPORTER_DISABLE: '1' } },
  );
  const listening = /WebDriver BiDi listening on (\S+)\n/;
  await vi.waitFor(() => expect(firefox.log()).toMatch(listening), { timeout: 30_000 });
  const relay = machine.node(new URL('bidi-relay.ts', import.meta.url), listening.exec(firefox.log())[1]);

  /** One at a time. No event is subscribed to, so the next line is the answer. */
  async function command(method, params) {
    relay.stdin.write(`${JSON.stringify({ id: 1, method, params })}\n`);
    const { type, result, message } = await relay.json();
    if (type !== 'success') throw new Error(`${method}: ${message}`);
    return result;
  }
  await command('session.new', { capabilities: {} });

  async function open(url, { ignoreHTTPSErrors = false } = {}) {
    const { userContext } = await command('browser.createUserContext', { acceptInsecureCerts: ignoreHTTPSErrors });
    const { context } = await command('browsingContext.create', { type: 'tab', userContext });
    await command('browsingContext.navigate', { context, url, wait: 'complete' });
    return {
      async evaluate(work, argument) {
        const { result, exceptionDetails } = await command('script.evaluate', {
          expression: `(async () => JSON.stringify(await (${work})(${JSON.stringify(argument)})))()`,
          target: { context },
          awaitPromise: true,
        });
        if (exceptionDetails) throw new Error(exceptionDetails.text);
        return result.value && JSON.parse(result.value);
      },
      close: () => command('browsingContext.close', { context }),
    };
  }
  return { open };
}
