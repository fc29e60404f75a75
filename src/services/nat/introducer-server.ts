import { checkKeys, checkType } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import { Pacer } from '../../common/pacer.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import { Ask, CONSENT_TIMEOUT_MS, type Introduction, MAX_INTRODUCTIONS, Offer, Report, TICKET_MS } from './protocol.js';

const ASKS_PER_SECOND = 2;

interface Ticket {
  readonly id: number;
  /** Those who have yet to report. */
  readonly waiting: Set<Connection>;
  readonly verdict: Promise<boolean>;
  decide(direct: boolean): void;
}

interface Client {
  /** Those whom it has asked for, until the verdict. */
  readonly asked: Set<Connection>;
  readonly tickets: Map<number, Ticket>;
  readonly pacer: Pacer;
}

/** Lets two clients of a host learn each other's address and key, if the one who is asked agrees. */
export function serveIntroducer<Identity, Data>(
  host: Host<Identity, Data>,
  options: {
    /** Any result but `true` refuses. Default: all may ask for all. */
    readonly allow?:
      | ((from: Connection<Identity, Data>, to: Connection<Identity, Data>) => boolean | PromiseLike<boolean>)
      | undefined;
  } = {},
): void {
  checkKeys('options of serveIntroducer()', options, ['allow']);
  const { allow = () => true } = options;
  checkType('allow', allow, 'function');
  const byKey = new Map<string, Connection<Identity, Data>>();
  const clients = new WeakMap<Connection, Client>();
  let lastTicket = 0;

  const enrol = (connection: Connection<Identity, Data>): void => {
    // An earlier listener may have turned it away, and then no `close` event is left to remove it.
    if (connection.state === 'Closed') return;
    const client: Client = { asked: new Set(), tickets: new Map(), pacer: new Pacer() };
    clients.set(connection, client);
    byKey.set(connection.remoteKey, connection);
    connection.on('close', () => {
      if (byKey.get(connection.remoteKey) === connection) byKey.delete(connection.remoteKey);
      for (const ticket of [...client.tickets.values()]) ticket.decide(false);
    });
  };
  const openTicket = (from: Connection, to: Connection): Ticket => {
    const id = ++lastTicket >>> 0;
    let decide = (_direct: boolean): void => {};
    const verdict = new Promise<boolean>((resolve) => {
      decide = resolve;
    });
    const ticket = { id, waiting: new Set([from, to]), verdict, decide };
    const cancel = host.network.setTimer(() => decide(false), TICKET_MS);
    clients.get(from)?.asked.add(to);
    for (const side of [from, to]) clients.get(side)?.tickets.set(id, ticket);
    void verdict.then(() => {
      cancel();
      clients.get(from)?.asked.delete(to);
      for (const side of [from, to]) clients.get(side)?.tickets.delete(id);
    });
    return ticket;
  };

  for (const connection of host.connections) enrol(connection);
  host.on('connection', enrol);
  host.handle(Ask, async ({ key }, { connection: from, signal }) => {
    const { asked, pacer } = clients.get(from) as Client;
    const to = byKey.get(key);
    const now = host.network.now();
    if (pacer.readyAt >= now) throw new NetError('rate-limited', 'this client asks too often: wait a little');
    if (asked.size >= MAX_INTRODUCTIONS || (to !== undefined && asked.has(to))) {
      throw new NetError('queue-full', 'this client has too many open asks, or one for this peer: await them first');
    }
    pacer.take(1, ASKS_PER_SECOND / 1000, MAX_INTRODUCTIONS, now);
    if (to === undefined || to === from) throw refusal();
    const ticket = openTicket(from, to);
    try {
      if ((await allow(from, to)) !== true) throw refusal();
      const offer = to.request(Offer, describe(from, ticket), { signal, timeoutMs: CONSENT_TIMEOUT_MS });
      if (!(await offer.catch(() => undefined))?.yes) throw refusal();
      return describe(to, ticket);
    } catch (error) {
      ticket.decide(false);
      throw error;
    }
  });
  // One verdict for both. A ticket that is gone has failed, since success takes the reports of both.
  host.handle(Report, async ({ ticket: id, connected }, { connection }) => {
    const ticket = clients.get(connection)?.tickets.get(id);
    if (!ticket?.waiting.delete(connection)) return { yes: false };
    if (!connected || ticket.waiting.size === 0) ticket.decide(connected);
    return { yes: await ticket.verdict };
  });
}

/** The address is the one that the connection has proved, and never one that a client names. */
function describe({ remoteKey, remoteAddress }: Connection, { id }: Ticket): Introduction {
  return { ticket: id, key: remoteKey, host: remoteAddress.host, port: remoteAddress.port };
}

/** The same for every cause, so that it does not tell who is connected. */
function refusal(): NetError {
  return new NetError('permission-denied', 'no introduction: the peer is not connected, or it or the server refused');
}
