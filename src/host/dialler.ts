import { cancelledBy } from '../common/abort.js';
import { formatAddress } from '../common/address.js';
import { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';
import type { Session } from '../connection/session.js';
import { ClientHandshake } from '../handshake/client-handshake.js';
import { credentialBytes } from '../wire/control.js';
import type { DialTarget } from './dial-options.js';
import type { Hub } from './hub.js';

/** A host's unfinished dials. There is one connection to an address, so dials to the same one share it. */
export class Dialler {
  readonly #hub: Hub;
  /** The first of each list is at work, and the rest wait for its outcome. */
  readonly #byAddress: Map<string, ClientHandshake[]> = new Map();

  constructor(hub: Hub) {
    this.#hub = hub;
  }

  dialTo(address: Address): ClientHandshake | undefined {
    return this.#byAddress.size === 0 ? undefined : this.#byAddress.get(formatAddress(address))?.[0];
  }

  dial(target: DialTarget): Promise<Session> {
    const hub = this.#hub;
    return new Promise((resolve, reject) => {
      if (hub.closing) throw new NetError('closed', 'the host is closed: make a new one');
      if (target.signal?.aborted) throw cancelledBy(target.signal, 'connect()');
      const { addresses, credentials } = target;
      const keys = addresses.map(formatAddress);
      const existing = addresses.map((address) => hub.members.at(address)).find((session) => session?.open);
      const follows = existing !== undefined || keys.some((key) => this.#byAddress.has(key));
      if (!follows && hub.members.size >= hub.limits.maxConnections) {
        throw new NetError('server-full', `this host is at its maxConnections, ${hub.limits.maxConnections}`);
      }
      const now = hub.network.now();
      const shape =
        credentials === undefined
          ? undefined
          : { text: typeof credentials === 'string', bytes: credentialBytes(credentials) };
      const tap = follows
        ? undefined
        : hub.openTrace(
            { role: 'dial', addresses, credentials: shape, timeoutMs: target.timeoutMs, punch: target.punch },
            now,
          );
      const connectionId = hub.router.freeId();
      const onEnd = (result: Session | NetError): void => {
        this.#remove(dial, keys);
        if (result instanceof NetError) reject(result);
        else resolve(result);
      };
      const dial = new ClientHandshake(hub, { ...target, connectionId, tap, onEnd }, now);
      hub.router.set(connectionId, dial);
      for (const key of keys) this.#byAddress.set(key, [...(this.#byAddress.get(key) ?? []), dial]);
      dial.reschedule((schedule) => schedule.holdUntil(follows ? Number.POSITIVE_INFINITY : 0));
      if (existing !== undefined) dial.onAuthenticated(existing);
    });
  }

  /** `dialled` is the address that the session began with. */
  onAuthenticated(session: Session, dialled: Address): void {
    for (const dial of this.#byAddress.get(formatAddress(dialled)) ?? []) dial.onAuthenticated(session);
  }

  cancelAll(error: NetError): void {
    for (const dial of [...this.#byAddress.values()].flat()) dial.cancel(error);
  }

  #remove(dial: ClientHandshake, keys: readonly string[]): void {
    this.#hub.router.delete(dial.plan.connectionId, dial);
    for (const key of keys) {
      const dials = this.#byAddress.get(key) ?? [];
      const rest = dials.filter((other) => other !== dial);
      if (rest.length === 0) this.#byAddress.delete(key);
      else this.#byAddress.set(key, rest);
      if (dials[0] === dial) rest[0]?.reschedule((schedule) => schedule.holdUntil(0));
    }
  }
}
