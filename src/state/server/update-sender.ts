import { Guarantee } from '../../common/guarantee.js';
import type { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { Messages } from '../messages.js';
import { encodeUpdate, MAX_FRAMING_BITS } from '../update.js';
import type { WorldDelta } from './change-log.js';
import type { Knowledge } from './knowledge.js';
import type { Ledger } from './ledger.js';
import { type Packed, pack } from './packing.js';
import type { EntityRecord, Moment } from './source.js';

/** Loopback carries larger datagrams, but a game should behave there as it will elsewhere. */
const MAX_DATAGRAM_BYTES = 1452;
/** For a packet's header, acks and tag, and the message's own header. */
const PACKET_OVERHEAD_BYTES = 64;
const HEADER_BITS = 128;
/** Reading a connection's statistics is too dear for each pass. */
const SIZE_CHECK_MS = 1000;

interface SenderParts {
  readonly connection: Connection;
  readonly messages: Messages;
  readonly epoch: number;
  readonly origin: Moment;
  readonly knowledge: Knowledge;
  readonly ledger: Ledger;
  /** There may be something to send. */
  wake(): void;
}

/** Packs a viewer's records into updates of one datagram each. An entity too large for that travels alone. */
export class UpdateSender {
  /** All that it has handed to the connection. */
  sentBytes = 0;
  readonly #parts: SenderParts;
  #updateBytes = 0;
  #checkSizeAt: number = Number.NEGATIVE_INFINITY;
  /** The peer's `maxMessageBytes` shows only when a message is above it. */
  #peerLimitBytes: number = Number.POSITIVE_INFINITY;

  constructor(parts: SenderParts) {
    this.#parts = parts;
  }

  /** How many bits of records an update is sure to hold. */
  roomBits(now: number): number {
    if (now >= this.#checkSizeAt) {
      this.#checkSizeAt = now + SIZE_CHECK_MS;
      this.#updateBytes =
        Math.min(this.#parts.connection.stats.datagramBytes, MAX_DATAGRAM_BYTES) - PACKET_OVERHEAD_BYTES;
    }
    return Math.max(8 * Math.min(this.#updateBytes, this.#peerLimitBytes) - HEADER_BITS - MAX_FRAMING_BITS, 1);
  }

  /** Without `isOpen` the view may not exist yet, and a `Critical` message would draw a warning there. */
  send(records: readonly EntityRecord[], moment: Moment, isOpen: boolean, now: number): void {
    const roomBits = this.roomBits(now);
    const { knowledge } = this.#parts;
    const fits = ({ bits }: EntityRecord): boolean => bits <= roomBits;
    const baseTickOf = ({ slot }: EntityRecord): number => knowledge.baseTickOf(slot, moment.tick);
    const chosen = isOpen ? records : records.filter(fits);
    for (const update of pack(chosen, roomBits, moment, baseTickOf)) {
      for (const record of update.records) knowledge.onSent(record, moment.tick);
      this.#transmit(update, moment, !fits(update.records[0] as EntityRecord), now);
    }
  }

  sendDelta({ bodies }: WorldDelta, moment: Moment, now: number): void {
    for (const bytes of bodies) this.#transmit({ records: [], bytes }, moment, false, now);
  }

  /** Of several datagrams one is too often lost, so the transport resends those of a `large` update. */
  #transmit({ records, bytes: body }: Packed, { tick, timeMs }: Moment, large: boolean, now: number): void {
    const { connection, messages, epoch, origin, knowledge, ledger, wake } = this.#parts;
    const header = { epoch, number: ledger.nextNumber, tick: tick - origin.tick, timeMs: timeMs - origin.timeMs };
    const bytes = encodeUpdate(header, body);
    const first = records[0] as EntityRecord;
    const update = ledger.add(tick, records, large ? 0 : bytes.length, large ? Number.POSITIVE_INFINITY : now);
    this.sentBytes += bytes.length;
    if (large) knowledge.setInTransit(first, tick, true);
    const settle = (arrived: boolean): void => {
      if (!arrived) ledger.lose(update);
      if (large) {
        update.sentAt = connection.network.now();
        knowledge.setInTransit(first, tick, false);
      }
      if (large || !arrived) wake();
    };
    const options = large ? { guarantee: Guarantee.Critical, ordered: false } : undefined;
    connection.sendTracked(messages.update, bytes, options).then(settle, ({ code }: NetError) => {
      if (code === 'too-large' && records.length !== 1) this.#peerLimitBytes = Math.floor(0.75 * bytes.length);
      else if (code === 'too-large') {
        connection.abort({ code, reason: `a ${first.source.layout.name} is above the client's maxMessageBytes` });
      }
      settle(false);
    });
  }
}
