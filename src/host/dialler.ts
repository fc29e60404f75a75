import { cancelledBy } from '../common/abort.js';
import { formatAddress } from '../common/address.js';
import { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';
import type { ConnectionSession } from '../connection/connection.js';
import { ClientHandshake } from '../handshake/client-handshake.js';
import type { HandshakeHost } from '../handshake/shared.js';
import type { TraceStart } from '../handshake/tracer.js';
import { shapeOf, type TraceSink } from '../rpc/trace-log.js';
import type { DialTarget } from './dial-options.js';
import type { IdTable } from './router.js';

export type Dial = ClientHandshake<ConnectionSession>;

export interface DiallerHost extends HandshakeHost<ConnectionSession> {
  readonly closing: Promise<void> | undefined;
  sessionAt(address: Address): ConnectionSession | undefined;
  /** Throws `server-full` if the host can take no further connection. */
  checkRoom(): void;
  openTrace(start: Omit<TraceStart, 'settings' | 'safeDatagramBytes' | 'carrier'>, now: number): TraceSink | undefined;
}

/** A host's unfinished dials. Dials to the same address share one connection. */
export class Dialler {
  readonly #host: DiallerHost;
  readonly #ids: IdTable;
  /** The first of each list is at work, and the rest wait for its outcome. */
  readonly #byAddress: Map<string, Dial[]> = new Map();

  constructor(host: DiallerHost, ids: IdTable) {
    this.#ids = ids;
    this.#host = host;
  }

  dialTo(address: Address): Dial | undefined {
    return this.#byAddress.size === 0 ? undefined : this.#byAddress.get(formatAddress(address))?.[0];
  }

  dial(target: DialTarget): Promise<ConnectionSession> {
    const host = this.#host;
    return new Promise((resolve, reject) => {
      if (host.closing) throw new NetError('closed', 'the host is closed: make a new one');
      if (target.signal?.aborted) throw cancelledBy(target.signal, 'connect()');
      const { addresses, credentials } = target;
      const keys = addresses.map(formatAddress);
      const existing = addresses.map((address) => host.sessionAt(address)).find((session) => session?.open);
      const follows = existing !== undefined || keys.some((key) => this.#byAddress.has(key));
      if (!follows) host.checkRoom();
      const now = host.network.now();
      const shape = shapeOf(credentials);
      const trace = follows
        ? undefined
        : host.openTrace(
            { role: 'dial', addresses, credentials: shape, timeoutMs: target.timeoutMs, punch: target.punch },
            now,
          );
      const connectionId = this.#ids.freeId();
      const onEnd = (result: ConnectionSession | NetError): void => {
        this.#remove(dial, keys);
        if (result instanceof NetError) reject(result);
        else resolve(result);
      };
      const dial = new ClientHandshake(host, { ...target, connectionId, trace }, onEnd, now);
      this.#ids.set(connectionId, dial);
      for (const key of keys) this.#byAddress.set(key, [...(this.#byAddress.get(key) ?? []), dial]);
      dial.reschedule((schedule) => schedule.holdUntil(follows ? Number.POSITIVE_INFINITY : 0));
      if (existing !== undefined) dial.onAuthenticated(existing);
    });
  }

  /** `dialled` is the address that the session began with. */
  onAuthenticated(session: ConnectionSession, dialled: Address): void {
    for (const dial of this.#byAddress.get(formatAddress(dialled)) ?? []) dial.onAuthenticated(session);
  }

  cancelAll(error: NetError): void {
    for (const dial of [...this.#byAddress.values()].flat()) dial.cancel(error);
  }

  #remove(dial: Dial, keys: readonly string[]): void {
    this.#ids.delete(dial.plan.connectionId, dial);
    for (const key of keys) {
      const dials = this.#byAddress.get(key) ?? [];
      const rest = dials.filter((other) => other !== dial);
      if (rest.length === 0) this.#byAddress.delete(key);
      else this.#byAddress.set(key, rest);
      if (dials[0] === dial) rest[0]?.reschedule((schedule) => schedule.holdUntil(0));
    }
  }
}
