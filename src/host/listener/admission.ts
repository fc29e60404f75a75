import { atOnce } from '../../common/at-once.js';
import { NetError } from '../../common/net-error.js';
import type { Address } from '../../common/network.js';
import type { Gatekeeper, Login } from '../../connection/endpoint.js';
import type { Hub } from '../hub.js';

/** Decides who gets in, by the host's limits and the application's `screen` and `authenticate`. */
export class Admission implements Gatekeeper {
  readonly #hub: Hub;

  constructor(hub: Hub) {
    this.#hub = hub;
  }

  async authenticate(request: Login): Promise<unknown> {
    const { authenticate } = this.#hub.config;
    if (authenticate === undefined) return undefined;
    const identity = await authenticate(request);
    if (identity !== undefined && identity !== null && identity !== false) return identity;
    throw new NetError('unauthenticated', 'the server refused the credentials: check them, or get new ones');
  }

  refusalFor(address: Address): NetError | undefined {
    const { accepting, closing, members, limits } = this.#hub;
    if (!accepting || closing) {
      return new NetError('unavailable', 'the server takes no new connections: try again later, or try another');
    }
    // A client that comes back from its old address takes over its old place.
    if (members.size < limits.maxConnections || members.at(address) !== undefined) return undefined;
    return new NetError('server-full', 'the server is full: try again later, or try another');
  }

  /** Asks the application whether this address may start a handshake. */
  screen({ host, port }: Address): NetError | undefined {
    const { screen } = this.#hub.config;
    try {
      if (screen === undefined || atOnce('screen', screen({ host, port })) === true) return undefined;
      return new NetError('permission-denied', 'the server does not take connections from this address');
    } catch (error) {
      if (error instanceof NetError && error.code !== 'invalid-argument') return error;
      this.#hub.report(error);
      return new NetError('internal', 'the server failed while screening: its error event has the cause');
    }
  }
}
