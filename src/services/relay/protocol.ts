import { clipText, printable, printableLines, utf8 } from '../../common/bytes.js';
import { invalid } from '../../common/checks.js';
import { GUARANTEES } from '../../common/guarantee.js';
import { NetError } from '../../common/net-error.js';
import { defineMessage, defineRequest } from '../../rpc/definitions.js';
import { deliveryOf as directDeliveryOf } from '../../rpc/send-options.js';
import type { AnyType } from '../../rpc/stream-types.js';
import type { PeerSendOptions } from './peer.js';
import { leviathan } from './relay.generated.js';

const pb = leviathan.relay;

export const Join = defineRequest({ name: 'leviathan.relay.Join', request: pb.Join, response: pb.Seat });
export const Leave = defineRequest({ name: 'leviathan.relay.Leave', request: pb.Empty, response: pb.Empty });
export const Joined = defineRequest({ name: 'leviathan.relay.Joined', request: pb.Member, response: pb.Empty });
export const Left = defineRequest({ name: 'leviathan.relay.Left', request: pb.Seat, response: pb.Empty });
/** Two types, so that one connection can use the other side's relay and serve its own. */
export const Up = defineMessage({ name: 'leviathan.relay.Up', body: pb.Frame });
export const Down = defineMessage({ name: 'leviathan.relay.Down', body: pb.Frame });
export const Credit = defineMessage({ name: 'leviathan.relay.Credit', body: pb.Credit });
export const Veto = defineMessage({ name: 'leviathan.relay.Veto', body: pb.Veto });

export const Kind = { Message: 0, Request: 1, Response: 2, Error: 3, Cancel: 4, FallBack: 5 } as const;
export const CRITICAL = 2;
export const SEND_OPTIONS: readonly string[] = ['guarantee', 'channel', 'ordered'];
export const REQUEST_OPTIONS: readonly string[] = [...SEND_OPTIONS, 'timeoutMs', 'signal'];
export const REQUEST_TIMEOUT_MS = 30_000;
export const MAX_PEERS = 256;
export const FOREVER: { readonly timeoutMs: number } = { timeoutMs: Number.POSITIVE_INFINITY };
const FRAME_COST_BYTES = 256;

export interface Member {
  readonly id: number;
  readonly key: string;
  readonly windowBytes: number;
}

export interface Delivery {
  readonly guarantee: number;
  readonly channel: number;
  readonly ordered: boolean;
}

export interface Frame extends Delivery {
  readonly peer: number;
  readonly kind: number;
  readonly typeId: number;
  readonly call: number;
  readonly body: Uint8Array;
}

export const costOf = (frame: Frame): number => frame.body.length + FRAME_COST_BYTES;
export const isAnswer = ({ kind }: Frame): boolean => kind === Kind.Response || kind === Kind.Error;
export const isWellFormed = (frame: Frame): boolean => frame.guarantee <= CRITICAL && frame.channel <= 255;

export function optionsOf({ guarantee, channel, ordered }: Delivery): PeerSendOptions {
  return { guarantee: GUARANTEES[guarantee], channel, ordered };
}

export function checkRoom(room: unknown): string {
  if (typeof room === 'string' && utf8(room).length <= 128) return room;
  throw invalid('room', 'a string of up to 128 bytes', room);
}

/** Checks a send as a connection would, and fills in what its options leave to the type. */
export function deliveryOf(type: AnyType, kind: AnyType['kind'], options: PeerSendOptions): Delivery {
  if (type?.kind !== kind) throw invalid('type', `a ${kind} type`, type?.name ?? type);
  const known = kind === 'message' ? SEND_OPTIONS : REQUEST_OPTIONS;
  const { guarantee, channel, ordered } = directDeliveryOf(type, options, known);
  return { guarantee: GUARANTEES.indexOf(guarantee), channel, ordered };
}

export function encodeFailure({ code, message, details }: NetError): Uint8Array {
  let detailsJson = '';
  try {
    detailsJson = JSON.stringify(details) ?? '';
  } catch {}
  if (utf8(detailsJson).length > 3072) detailsJson = '';
  return pb.Failure.encode({
    code: clipText(String(code), 64),
    message: clipText(message, 1024),
    detailsJson,
  }).finish();
}

/** Never throws. The text is safe to print. */
export function decodeFailure(body: Uint8Array): NetError {
  try {
    const { code, message, detailsJson } = pb.Failure.decode(body);
    const details: unknown = detailsJson === '' ? undefined : JSON.parse(detailsJson);
    return new NetError(printable(clipText(code, 64)), printableLines(clipText(message, 1024)), { details });
  } catch {
    return new NetError('protocol-violation', 'the peer answered with a malformed error');
  }
}
