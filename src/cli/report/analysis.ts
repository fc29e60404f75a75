import Denque from 'denque';
import type { OpenRecord, PacketRecord } from '../../trace/records.js';
import { MESSAGE_WINDOW } from '../../wire/constants.js';
import type { PacketView } from '../trace/dissector.js';
import type { Entry } from '../trace/reading.js';
import { RecentMap } from '../trace/recent-map.js';
import { clip } from '../trace/wording.js';
import { Excerpt, type Row } from './excerpt.js';
import { Flight } from './flight.js';
import { describePacket, joinTexts } from './labels.js';
import { Series } from './series.js';
import { type TypeTotal, TypeTotals } from './type-totals.js';

/** A row waits behind this many others, by when a late ack or packet has had its chance. */
const SETTLING_ROWS = 4096;
const WANTS_NO_ACK = ['close', 'challenge', 'proof'];

const line = (): Series => new Series(400, 1);
const bars = (): Series => new Series(80, 25);
const direction = () => ({ packets: 0, bytes: 0, lost: 0, again: 0 });

/** All that the report says about one connection, in bounded memory. */
export class Analysis {
  readonly open: OpenRecord & { readonly c: number };
  readonly totals = { out: { ...direction(), spare: 0 }, in: direction() };
  readonly roundTrips = { count: 0, sumMs: 0, minMs: Number.POSITIVE_INFINITY, maxMs: 0 };
  readonly series = {
    roundTrip: line(),
    window: line(),
    inFlight: line(),
    out: bars(),
    in: bars(),
    lost: bars(),
    again: bars(),
  };
  readonly excerpt: Excerpt = new Excerpt();
  startMs: number | undefined = undefined;
  endMs = 0;
  ending: string | undefined = undefined;
  readonly #flight: Flight = new Flight();
  readonly #settling: Denque<Row> = new Denque();
  readonly #handshake: Set<string> = new Set();
  readonly #arrived: RecentMap<number, true> = new RecentMap(MESSAGE_WINDOW);
  readonly #types: TypeTotals = new TypeTotals();
  #window: number | undefined;
  #rename: Entry['rename'] = String;

  constructor(open: OpenRecord & { readonly c: number }) {
    this.open = open;
  }

  get types(): TypeTotal[] {
    return this.#types.list(this.#rename);
  }

  take({ record, packet, inRange, rename }: Entry): void {
    this.#rename = rename;
    const { t } = record;
    if (record.kind === 'turn') this.#window = record.window ?? this.#window;
    if (inRange) {
      this.startMs ??= t;
      this.endMs = Math.max(this.endMs, t);
      if (this.#window !== undefined) this.series.window.add(t - this.startMs, this.#window);
    }
    if (packet !== undefined && 'packet' in record) this.#takePacket(record, packet, inRange);
    let note: string | undefined;
    if (record.kind === 'gap') note = 'earlier records have left the ring';
    else if (record.kind === 'event' && record.event === 'state' && record.state === 'Authenticated')
      note = 'authenticated';
    else if (record.kind === 'event' && (record.event === 'close' || record.event === 'failed')) {
      const how = record.event === 'close' ? `closed (${record.cause})` : 'failed';
      const why = [record.code !== 'closed' && record.code, record.event === 'close' && record.reason];
      note = clip([how, ...why].filter(Boolean).join(': '), 200);
      this.ending = note;
    }
    if (note !== undefined && inRange) this.#add({ t, direction: 'note', title: note, lost: 0 });
  }

  /** Call it after the last record. */
  finish(): void {
    while (this.#settling.length > 0) this.#settle();
    for (const series of Object.values(this.series)) series.reach(this.endMs - (this.startMs ?? 0));
  }

  #takePacket(record: PacketRecord & { t: number }, packet: PacketView, inRange: boolean): void {
    const { t, kind, number = 0 } = record;
    const { bytes = 0, frames, acks } = packet;
    const sealed = record.packet === 'Sealed';
    const again = sealed
      ? frames.some((frame) => 'again' in frame && frame.again)
      : this.#handshake.has(kind + record.packet);
    if (!sealed) this.#handshake.add(kind + record.packet);
    const row: Row = {
      t,
      direction: kind,
      title: sealed ? `#${number}` : record.packet,
      ...describePacket(packet),
      again,
      lost: 0,
    };
    const wantsAck = frames.some(({ frame }) => !WANTS_NO_ACK.includes(frame));
    if (sealed && kind === 'out') this.#flight.send(number, row, wantsAck ? bytes : 0);
    const hole = sealed && kind === 'in' ? this.#flight.receive(number, t) : undefined;
    const roundTripMs = acks && kind === 'in' ? this.#flight.acknowledge(acks, t) : undefined;
    if (!inRange) return;

    const sinceMs = t - (this.startMs ?? t);
    if (hole !== undefined) this.#add(hole);
    this.#add(row);
    for (const frame of frames) if ('number' in frame) this.#types.add(kind, frame);
    this.totals[kind].packets++;
    this.totals[kind].bytes += bytes;
    this.series[kind].add(sinceMs, bytes);
    this.series.inFlight.add(sinceMs, this.#flight.inFlightBytes);
    if (roundTripMs === undefined) return;
    this.series.roundTrip.add(sinceMs, roundTripMs);
    const all = this.roundTrips;
    all.count++;
    all.sumMs += roundTripMs;
    all.minMs = Math.min(all.minMs, roundTripMs);
    all.maxMs = Math.max(all.maxMs, roundTripMs);
  }

  #add(row: Row): void {
    if (this.#settling.push(row) > SETTLING_ROWS) this.#settle();
  }

  #settle(): void {
    const row = this.#settling.shift() as Row;
    const sinceMs = row.t - (this.startMs ?? 0);
    if (row.direction === 'out') {
      row.spare = row.repeats?.length !== 0 && row.repeats?.every((number) => this.#arrived.get(number));
      if (row.spare) this.totals.out.spare++;
      row.again &&= !row.spare;
      if (row.acknowledged) for (const number of row.messages ?? []) this.#arrived.set(number, true);
    }
    if (row.direction !== 'note') {
      this.totals[row.direction].lost += row.lost;
      if (row.again) this.totals[row.direction].again++;
      if (row.lost > 0) this.series.lost.add(sinceMs, row.lost);
      if (row.again && row.direction === 'out') this.series.again.add(sinceMs, 1);
      // Packets that were only overtaken have rows of their own by now.
      if (row.texts === undefined && row.lost === 0) return;
    }
    this.excerpt.add({ ...row, label: joinTexts(row.texts ?? [], this.#rename) });
  }
}
