import { formatAddress, parseAddress } from '../common/address.js';
import { checkKeys, invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';
import type { AuthenticationRequest } from '../handshake/authenticator.js';
import type { Host } from '../host/listener/host.js';
import type { Context } from './context.js';
import { Lease } from './lease.js';
import { type FleetServerOptions, readLimits, readState, type ServerUpdate, UPDATE_OPTIONS } from './server-options.js';
import { fleetClosed } from './store/store.js';
import { Gate } from './tickets/gate.js';
import { loadTickets } from './tickets/ticket.js';

const MAX_ADDRESS_BYTES = 260;

/** What a ticket says of its holder. */
export interface TicketIdentity<Data = unknown> {
  readonly player: string;
  readonly data: Data | undefined;
}

/** A game server's place in a fleet. */
export interface FleetServer<Data = unknown> {
  /** Its `id` in the directory, and the audience of its tickets. */
  readonly id: string;
  /** The `authenticate` of `listen`. It asks the store nothing, and refuses all until `register` has resolved. */
  readonly authenticate: (request: AuthenticationRequest) => Promise<TicketIdentity<Data>>;
  /** Lists the host until it closes, under the address that players dial. Default: the one that it is bound to. */
  register(host: Host, address?: string | Address): Promise<void>;
  /** Applies at once. Resolves to whether the store has it; if not, a later renewal carries it. */
  update(update: ServerUpdate): Promise<boolean>;
  /** Leaves the directory and refuses all tickets. Open connections go on. */
  close(): Promise<void>;
}

function addressOf(host: Host, given: string | Address | undefined): string {
  if (typeof host?.publicKey !== 'string') throw invalid('host', 'the result of listen()', host);
  if (given === undefined && ['0.0.0.0', '::'].includes(host.address.host)) {
    throw new NetError(
      'invalid-argument',
      'the host listens on every address: give register() the one that players dial',
    );
  }
  const address = formatAddress(parseAddress(given ?? host.address));
  if (Buffer.byteLength(address) <= MAX_ADDRESS_BYTES) return address;
  throw invalid('address', `at most ${MAX_ADDRESS_BYTES} bytes`, address);
}

/** Only a host that is closing, or has closed, cannot be made to accept. */
function isClosing(host: Host): boolean {
  if (host.accepting) return false;
  host.accepting = true;
  const refuses = !host.accepting;
  host.accepting = false;
  return refuses;
}

export async function createServer<Data>(context: Context, options: FleetServerOptions): Promise<FleetServer<Data>> {
  const { store, network, parts } = context;
  const { leaseMs, toleranceMs, maxUsed } = readLimits(options);
  let state = readState(options);
  const tickets = await loadTickets(network);
  const gate = new Gate(network, toleranceMs, maxUsed);
  let revision = 0;
  let listed: { host: Host; address: string; lease: Lease; stops: (() => void)[] } | undefined;
  let admitting = false;
  let leaving: Promise<void> | undefined;

  const loadOf = (host: Host): number => host.connections.size + gate.arriving();

  async function renew(host: Host, address: string): Promise<void> {
    const { capacity, attributes } = state;
    const [expiredMs, load, draining] = [gate.expire(), loadOf(host), state.draining || !host.accepting];
    const [server, taken] = [{ address, id: gate.id, revision }, [...gate.unreported]];
    const record = JSON.stringify({ ...server, publicKey: host.publicKey, capacity, load, draining, attributes });
    const room = draining ? 0 : Math.max(0, capacity - load);
    const askedAtMs = network.now();
    gate.setClock(await store.renew({ ...server, record, room, leaseMs, taken, expiredMs }), askedAtMs);
    for (const seat of taken) gate.unreported.delete(seat);
    if (gate.id !== server.id) listed?.lease.soon();
  }

  function admittingHost(): Host {
    if (admitting && listed !== undefined) return listed.host;
    throw new NetError('unavailable', 'the server is not registered in its fleet: ask for a new match');
  }

  async function leave(): Promise<void> {
    if (listed === undefined) return;
    const { address, lease, stops } = listed;
    listed = undefined;
    admitting = false;
    for (const stop of stops) stop();
    await lease.stop();
    // If the store is away, the lease runs out instead.
    await store.remove({ address, id: gate.id, revision }).catch(() => {});
    parts.delete(close);
  }

  function close(): Promise<void> {
    leaving ??= leave();
    return leaving;
  }

  return {
    get id() {
      return gate.id;
    },

    async authenticate({ credentials, publicKey }) {
      admittingHost();
      const claims = await tickets.verify(credentials, state.keys, gate.now(), toleranceMs);
      gate.admit(claims, publicKey, loadOf(admittingHost()) < state.capacity);
      return { player: claims.sub, data: claims.data as Data | undefined };
    },

    async register(host, given) {
      const address = addressOf(host, given);
      if (context.closing) throw fleetClosed();
      if (isClosing(host)) throw new NetError('closed', 'the host is closed: make a new one');
      if (leaving !== undefined) throw new NetError('closed', 'the server has left its fleet: make a new one');
      if (listed !== undefined) throw new NetError('invalid-argument', 'the server is already registered');
      const lease = new Lease(context, leaseMs, () => renew(host, address));
      const watch = (connection: Parameters<Host['leave']>[0]): void => {
        gate.arrived(connection.remoteKey);
        connection.on('close', () => lease.soon());
        lease.soon();
      };
      for (const connection of host.connections) watch(connection);
      listed = { host, address, lease, stops: [host.on('connection', watch), host.on('close', close)] };
      parts.add(close);
      try {
        await lease.now();
      } catch (error) {
        await leave();
        throw error;
      }
      admitting = listed !== undefined;
    },

    async update(update) {
      checkKeys('options of update()', update, UPDATE_OPTIONS);
      const last = state;
      state = readState(update, last);
      if (JSON.stringify(state.attributes) !== JSON.stringify(last.attributes)) revision++;
      if (listed === undefined) return false;
      return listed.lease.now().then(
        () => listed !== undefined,
        () => false,
      );
    },
    close,
  };
}
