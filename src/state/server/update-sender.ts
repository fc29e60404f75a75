import { Guarantee } from '../../common/guarantee.js';
import type { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import { LARGE_CHANNEL, type Messages } from '../messages.js';
import { encodeUpdate, MAX_FRAMING_BITS, RecordWriter } from '../update.js';
import type { WorldDelta } from './change-log.js';
import type { Knowledge } from './knowledge.js';
import { LargeWindow } from './large-window.js';
import type { Ledger } from './ledger.js';
import { type Packed, pack } from './packing.js';
import type { EntityRecord, Moment, Pass } from './source.js';

/** Loopback carries larger datagrams, but a game should behave there as it will elsewhere. */
const MAX_DATAGRAM_BYTES = 1452;
/** For a packet's header, acks and tag, and the message's own header. */
const PACKET_OVERHEAD_BYTES = 64;
const HEADER_BITS = 128;
/** Reading a connection's statistics is too dear for each pass. */
const SIZE_CHECK_MS = 1000;
const LARGE = { guarantee: Guarantee.Critical, ordered: false, channel: LARGE_CHANNEL };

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
  readonly #large: LargeWindow = new LargeWindow();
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

  /** How much more may go of the entities that are larger than that. */
  get largeRoomBytes(): number {
    return this.#large.roomBytes;
  }

  send(records: readonly EntityRecord[], pass: Pass): void {
    const roomBits = this.roomBits(pass.now);
    const { knowledge } = this.#parts;
    const baseTickOf = ({ slot }: EntityRecord): number => knowledge.baseTickOf(slot, pass.tick);
    const small = records.filter(({ bits }) => bits <= roomBits);
    const large = small.length === records.length ? [] : records.filter(({ bits }) => bits > roomBits);
    for (const update of [...pack(small, roomBits, pass, baseTickOf), ...pack(large, 0, pass, baseTickOf)]) {
      for (const record of update.records) knowledge.onSent(record, pass.tick);
      this.#transmit(update, pass, (update.records[0] as EntityRecord).bits > roomBits);
    }
  }

  sendDelta({ bodies }: WorldDelta, pass: Pass): void {
    for (const bytes of bodies) this.#transmit({ records: [], bytes }, pass, false);
  }

  /** It only draws an ack. */
  sendEmpty(pass: Pass): void {
    this.#transmit({ records: [], bytes: new RecordWriter().finish() }, pass, false);
  }

  /** Of several datagrams one is too often lost, so the transport resends those of a `large` update. */
  #transmit({ records, bytes: body }: Packed, { tick, timeMs, now, published }: Pass, large: boolean): void {
    const { connection, messages, epoch, origin, knowledge, ledger, wake } = this.#parts;
    const bytes = encodeUpdate(
      {
        epoch,
        number: ledger.nextNumber,
        tick: tick - origin.tick,
        timeMs: timeMs - origin.timeMs,
        idleMs: published ? 0 : Math.max(Math.round(now) - timeMs, 0),
      },
      body,
    );
    const first = records[0] as EntityRecord;
    const update = ledger.add(tick, records, large ? 0 : bytes.length, large ? Number.POSITIVE_INFINITY : now);
    this.sentBytes += bytes.length;
    if (large) {
      knowledge.setInTransit(first, tick, true);
      this.#large.onSent(bytes.length);
    }
    const settle = (arrived: boolean): void => {
      update.arrived = arrived;
      if (!arrived) ledger.lose(update);
      if (large) {
        ledger.onResent(update, connection.network.now());
        knowledge.setInTransit(first, tick, false);
        this.#large.onSettled(bytes.length, update.sentAt - now, connection.stats.minRttMs);
      }
      if (large || !arrived) wake();
    };
    connection.sendTracked(messages.update, bytes, large ? LARGE : undefined).then(settle, ({ code }: NetError) => {
      if (code === 'too-large' && records.length !== 1) this.#peerLimitBytes = Math.floor(0.75 * bytes.length);
      else if (code === 'too-large') {
        connection.abort({ code, reason: `a ${first.source.layout.name} is above the client's maxMessageBytes` });
      }
      settle(false);
    });
  }
}
