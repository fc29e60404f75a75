import { atOnce } from '../../common/at-once.js';
import { NetError } from '../../common/net-error.js';
import type { Address } from '../../common/network.js';
import type { Admission, Login } from '../../handshake/authenticator.js';
import type { HostConfig } from '../read-options.js';
import type { Members } from './members.js';

/** Decides who gets in, by the host's limits and the application's `screen` and `authenticate`. */
export class HostAdmission implements Admission {
  accepting = true;
  closed = false;
  readonly #config: HostConfig;
  readonly #members: Pick<Members, 'size' | 'at' | 'replacedBy'>;
  readonly #report: (error: unknown) => void;

  constructor(
    config: HostConfig,
    members: Pick<Members, 'size' | 'at' | 'replacedBy'>,
    report: (error: unknown) => void,
  ) {
    this.#config = config;
    this.#members = members;
    this.#report = report;
  }

  get full(): boolean {
    return this.#members.size >= this.#config.limits.maxConnections;
  }

  async authenticate(request: Login): Promise<unknown> {
    const { authenticate } = this.#config;
    if (authenticate === undefined) return undefined;
    const identity = await authenticate(request);
    if (identity !== undefined && identity !== null && identity !== false) return identity;
    throw new NetError('unauthenticated', 'the server refused the credentials: check them, or get new ones');
  }

  /** Before the key agreement there is no `publicKey`. */
  refusalFor(address: Address, publicKey?: string): NetError | undefined {
    if (!this.accepting || this.closed) {
      return new NetError('unavailable', 'the server takes no new connections: try again later, or try another');
    }
    // A client that comes back takes over its old place.
    const old = publicKey === undefined ? this.#members.at(address) : this.#members.replacedBy(address, publicKey);
    if (!this.full || old !== undefined) return undefined;
    return new NetError('server-full', 'the server is full: try again later, or try another');
  }

  /** Asks the application whether this address may start a handshake. */
  screen({ host, port }: Address): NetError | undefined {
    const { screen } = this.#config;
    try {
      if (screen === undefined || atOnce('screen', screen({ host, port })) === true) return undefined;
      return new NetError('permission-denied', 'the server does not take connections from this address');
    } catch (error) {
      if (error instanceof NetError && error.code !== 'invalid-argument') return error;
      this.#report(error);
      return new NetError('internal', 'the server failed while screening: its error event has the cause');
    }
  }
}
