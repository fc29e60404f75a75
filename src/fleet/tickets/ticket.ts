import type { KeyObject } from 'node:crypto';
import { NetError } from '../../common/net-error.js';
import type { Network } from '../../common/network.js';
import { loadPeer, rethrow } from '../../common/optional-peer.js';
import { udpNetwork } from '../../node/udp-network.js';

/** Half of the default `maxCredentialBytes`. */
const MAX_TICKET_BYTES = 4096;
const MAX_SEAT_LENGTH = 64;
const HEADER = { alg: 'EdDSA', typ: 'leviathan-ticket+jwt' } as const;

/** What a game server reads in a ticket. */
export interface Claims {
  readonly v: 1;
  /** The `id` of the server. */
  readonly aud: string;
  /** The player. */
  readonly sub: string;
  /** The seat. */
  readonly jti: string;
  readonly exp: number;
  readonly data?: unknown;
}

/** What a client reads in it. */
interface Destination {
  readonly address: string;
  readonly serverKey: string;
}

/** @internal */
export interface Tickets {
  sign(claims: Claims & Destination, signer: { kid: string; key: KeyObject }): Promise<string>;
  /** Checks the signature and the form. The audience and the exact end are the caller's to check. */
  verify(ticket: unknown, keys: ReadonlyMap<string, KeyObject>, nowMs: number, toleranceMs: number): Promise<Claims>;
}

export function ticketInvalid(why: string): NetError {
  return new NetError('ticket-invalid', `the ticket ${why}`);
}

export function ticketExpired(): NetError {
  return new NetError('ticket-expired', 'the ticket has expired: ask for a new match');
}

/** `jose` works on other threads, which a virtual clock would not wait for: a chain of deferred calls holds it. */
function holdingTheClock<T>(network: Network, work: Promise<T>): Promise<T> {
  if (network === udpNetwork) return work;
  let done = false;
  const hold = (): void => (done ? undefined : network.defer(hold));
  hold();
  return work.finally(() => {
    done = true;
  });
}

/** The library's errors hold the claims, so none of them is passed on. */
function refusalFor(error: unknown): NetError {
  if (error instanceof NetError) return error;
  const { code, claim } = error as { code?: string; claim?: string };
  if (code === 'ERR_JWT_EXPIRED') return ticketExpired();
  if (code === 'ERR_JWS_SIGNATURE_VERIFICATION_FAILED') return ticketInvalid('was altered, or signed by another key');
  return ticketInvalid(claim === undefined ? 'is not a JWT signed with EdDSA' : `has a bad ${claim}`);
}

/** @internal */
export async function loadTickets(network: Network): Promise<Tickets> {
  const jose = await holdingTheClock(
    network,
    loadPeer('jose', () => import('jose').catch(rethrow)),
  );
  return {
    sign: (claims, { kid, key }) =>
      holdingTheClock(network, new jose.SignJWT({ ...claims }).setProtectedHeader({ ...HEADER, kid }).sign(key)),

    async verify(ticket, keys, nowMs, toleranceMs) {
      if (typeof ticket !== 'string' || ticket.length > MAX_TICKET_BYTES) {
        throw ticketInvalid(`must be given as credentials, in a string of at most ${MAX_TICKET_BYTES} bytes`);
      }
      const keyFor = ({ kid = '' }): KeyObject => {
        const key = keys.get(kid);
        if (key === undefined) throw ticketInvalid("has a kid that is not among this server's keys");
        return key;
      };
      const rules = { algorithms: [HEADER.alg], typ: HEADER.typ, requiredClaims: ['exp'] };
      const time = { currentDate: new Date(nowMs), clockTolerance: toleranceMs / 1000 };
      const verified = holdingTheClock(network, jose.jwtVerify(ticket, keyFor, { ...rules, ...time }));
      const { payload } = await verified.catch((error) => Promise.reject(refusalFor(error)));
      const { v, aud, sub, jti, exp = 0, data } = payload;
      if (v !== 1) throw ticketInvalid('is not of version 1');
      // Some libraries always write the audience as a list.
      const audience = Array.isArray(aud) && aud.length === 1 ? aud[0] : aud;
      if (typeof audience !== 'string') throw ticketInvalid('must have one aud');
      if (typeof sub !== 'string' || sub === '') throw ticketInvalid('has a bad sub');
      if (typeof jti !== 'string' || jti === '' || jti.length > MAX_SEAT_LENGTH) throw ticketInvalid('has a bad jti');
      return { v, aud: audience, sub, jti, exp, data };
    },
  };
}

/**
 * The arguments of `connect` that a ticket holds: `connect(...readTicket(ticket))`. It does not check the signature,
 * so take tickets only from a source that you trust.
 */
export function readTicket(ticket: string): [address: string, options: { serverKey: string; credentials: string }] {
  try {
    const credentials = ticket.trim();
    const { v, address, serverKey } = JSON.parse(Buffer.from(credentials.split('.')[1] ?? '', 'base64url').toString());
    const pinsAKey = typeof serverKey === 'string' && serverKey !== 'any';
    if (v === 1 && typeof address === 'string' && pinsAKey) return [address, { serverKey, credentials }];
  } catch {
    // Refused below, since the parser's error would quote the ticket.
  }
  throw ticketInvalid('is not a JWT of version 1 with an address and a serverKey');
}
