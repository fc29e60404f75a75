import type { IncomingMessage } from 'node:http';
import { canonicalIp, isLoopback, originOf as machineOf } from '../common/address.js';
import type { GatewaySettings } from './options.js';

const MAX_MACHINES_PER_SECOND = 65_536;

/** Whoever owns any other name can point it at 127.0.0.1 once its page has loaded. */
function cannotBeRebound(host: string): boolean {
  const name = host.replace(/:\d+$/, '');
  return /(^|\.)localhost$/.test(name) || canonicalIp(name.replace(/^\[(.*)\]$/, '$1')) !== undefined;
}

/** Only browsers are bound to tell their origin, so a request without one is no page that borrows a visitor's place. */
export function allowsOrigin(
  { headers, socket }: IncomingMessage,
  ip: string,
  origins: GatewaySettings['origins'],
): boolean {
  const { origin } = headers;
  if (origin === undefined) return true;
  if (origins !== undefined) return origins(origin) === true;
  // A page can set neither header. A proxy that rewrites the first keeps the page's in the second.
  const hosts = [headers.host ?? '', ...(headers['x-forwarded-host']?.toString().split(',', 1) ?? [])];
  return (
    hosts
      .map((host) => host.trim().toLowerCase())
      .filter((host) => !isLoopback(ip) || cannotBeRebound(host))
      // A plain socket may have a proxy before it that ends TLS.
      .some((host) => origin === `https://${host}` || (origin === `http://${host}` && !('encrypted' in socket)))
  );
}

/** Counts the attempts that are unfinished, and those begun in this second. */
export class Attempts {
  count = 0;
  readonly #settings: GatewaySettings;
  readonly #unfinished: Map<string, number> = new Map();
  readonly #begun: Map<string, number> = new Map();
  #secondEndsAt = 0;

  constructor(settings: GatewaySettings) {
    this.#settings = settings;
  }

  /** Returns a function that frees the place, or `undefined` if there is none. */
  begin(ip: string, now: number): (() => void) | undefined {
    const { maxAttempts, maxAttemptsPerAddress, attemptsPerSecond } = this.#settings;
    if (now >= this.#secondEndsAt) {
      this.#begun.clear();
      this.#secondEndsAt = now + 1000;
    }
    const machine = machineOf(ip);
    const begun = this.#begun.get(machine) ?? 0;
    if (begun >= attemptsPerSecond || this.#begun.size >= MAX_MACHINES_PER_SECOND) return undefined;
    if (this.count >= maxAttempts || (this.#unfinished.get(machine) ?? 0) >= maxAttemptsPerAddress) return undefined;
    this.#begun.set(machine, begun + 1);
    this.#add(machine, 1);
    let held = true;
    return () => {
      if (held) this.#add(machine, -1);
      held = false;
    };
  }

  #add(machine: string, change: number): void {
    this.count += change;
    const count = (this.#unfinished.get(machine) ?? 0) + change;
    if (count === 0) this.#unfinished.delete(machine);
    else this.#unfinished.set(machine, count);
  }
}
