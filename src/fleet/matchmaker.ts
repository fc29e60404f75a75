import { json } from '../codec/codecs.js';
import { checkInteger, checkKeys, checkType, invalid } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import { type Context, randomId } from './context.js';
import type { DirectoryCache, Entry } from './directory.js';
import { readFilter, type ServerFilter, type ServerListing } from './listing.js';
import { fullestFirst, highestFirst, type Scorer } from './ranking.js';
import { MAX_TICKET_MS } from './store/store.js';
import { type KeySource, readSigningKey } from './tickets/keys.js';
import { loadTickets } from './tickets/ticket.js';

/** With the longest address and `kid`, this keeps a ticket within its own limit. */
const MAX_PLAYER_BYTES = 2048;
const CANDIDATES_PER_CALL = 8;
const MAX_ROUNDS = 3;

export interface MatchRequest<Data = unknown> extends ServerFilter {
  /** Who the ticket is for. The game server gets it as `identity.player`. */
  readonly player: string;
  /** JSON for the scorer and the game server. The player can read it, and cannot change it. */
  readonly data?: Data | undefined;
  /** The player's ping to a server, where it is known. */
  readonly pingMs?: ((server: ServerListing) => number | undefined) | undefined;
}

export interface MatchmakerOptions<Data = unknown> {
  /** From `generateTicketKey()`. */
  readonly signingKey: KeySource;
  /** How long a ticket and its seat last, from 1,000 to 300,000. Default: 15,000. */
  readonly ticketMs?: number | undefined;
  /** Ranks the servers that pass the filter and have room. Default: the fullest, then the lowest ping. */
  readonly score?: Scorer<MatchRequest<Data>> | undefined;
  /** Default: 1,000. */
  readonly scoreTimeoutMs?: number | undefined;
}

export interface Matchmaker<Data = unknown> {
  /** Reserves a seat and signs a ticket for it. Rejects with `no-server`, or with `unavailable` without Redis. */
  match(request: MatchRequest<Data>): Promise<{ readonly ticket: string; readonly server: ServerListing }>;
}

/** Returns a copy of `data`, so that what was measured is what is signed. */
function readPlayer({ player, data }: MatchRequest): unknown {
  if (typeof player !== 'string' || player === '') throw invalid('player', 'a string that is not empty', player);
  const codec = json<{ player: string; data: unknown }>();
  let encoded: Uint8Array;
  try {
    encoded = codec.encode({ player, data });
  } catch (error) {
    throw new NetError('invalid-argument', `data must be JSON: ${messageOf(error)}`);
  }
  if (encoded.length <= MAX_PLAYER_BYTES) return codec.decode(encoded).data;
  throw new NetError('too-large', `player and data must fit ${MAX_PLAYER_BYTES} bytes of JSON to go in a ticket`);
}

function isOpen({ refused, server }: Entry): boolean {
  return !refused && !server.draining && server.load + server.reserved < server.capacity;
}

export async function createMatchmaker<Data>(
  context: Context,
  directory: DirectoryCache,
  options: MatchmakerOptions<Data>,
): Promise<Matchmaker<Data>> {
  checkKeys('options of matchmaker()', options, ['signingKey', 'ticketMs', 'score', 'scoreTimeoutMs']);
  const { score, ticketMs = 15_000, scoreTimeoutMs = 1000 } = options;
  checkInteger('ticketMs', ticketMs, 1000, MAX_TICKET_MS);
  checkInteger('scoreTimeoutMs', scoreTimeoutMs, 1, 60_000);
  if (score !== undefined) checkType('score', score, 'function');
  const signer = readSigningKey(options.signingKey);
  const tickets = await loadTickets(context.network);

  /** The copy only suggests: the store decides, and what it says corrects the copy. */
  async function reserve(ranked: Entry[], seat: string) {
    for (let open = ranked.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
      const batch = open.slice(0, CANDIDATES_PER_CALL);
      const candidates = batch.map(({ server: { address, id }, revision }) => ({ address, id, revision }));
      const reservation = await context.store.reserve(candidates, seat, ticketMs);
      for (const entry of batch.slice(0, reservation?.index)) entry.refused = true;
      if (reservation === undefined) continue;
      const entry = batch[reservation.index] as Entry;
      entry.server = Object.freeze({ ...entry.server, reserved: reservation.reserved });
      return { server: entry.server, exp: reservation.expiresMs / 1000 };
    }
    return undefined;
  }

  async function match(request: MatchRequest<Data>): ReturnType<Matchmaker['match']> {
    checkKeys('options of match()', request, ['player', 'data', 'where', 'filter', 'pingMs']);
    const { player, pingMs } = request;
    const data = readPlayer(request);
    const passes = readFilter(request);
    if (pingMs !== undefined) checkType('pingMs', pingMs, 'function');
    const seat = randomId(context.network);
    const readsBefore = directory.reads;

    let snapshot = await directory.recent();
    for (let round = 1; ; round++) {
      const open = snapshot.entries.filter((entry) => isOpen(entry) && passes(entry.server));
      let ranked = fullestFirst(open, pingMs);
      if (score !== undefined && open.length > 0) {
        ranked = await highestFirst(context, ranked, request, { score, timeoutMs: scoreTimeoutMs });
      }
      const reserved = await reserve(ranked, seat);
      if (reserved !== undefined) {
        const { server, exp } = reserved;
        const { id: aud, address, publicKey: serverKey } = server;
        const ticket = await tickets.sign({ v: 1, aud, sub: player, jti: seat, exp, address, serverKey, data }, signer);
        return { ticket, server };
      }
      // Nobody is turned away on the word of a copy that is older than the request.
      if (round === MAX_ROUNDS || (open.length === 0 && snapshot.number > readsBefore)) {
        throw new NetError('no-server', 'no server that passes the filter has a free seat: try again, or start more');
      }
      snapshot = await directory.newerThan(Math.max(snapshot.number, readsBefore));
    }
  }
  return { match };
}
