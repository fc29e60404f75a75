import { formatAddress } from '../common/address.js';
import { toHex } from '../common/bytes.js';
import type { TraceStart } from '../handshake/tracer.js';
import type { WireType } from '../rpc/definitions.js';
import type { Delivery } from '../rpc/send-options.js';
import type { TraceEntry } from '../rpc/trace-log.js';
import type { PacketEntry } from '../transport/setup.js';
import { decodeParameters, encodeParameters, encodeStatus, readStatus } from '../wire/control.js';
import { FrameType, type MessageFrame } from '../wire/frames.js';
import { Kind, SystemType } from '../wire/route.js';
import { varintBytes } from '../wire/writer.js';
import { PayloadParser } from './payload-parser.js';
import type { TypeRecord } from './records.js';

/** Stands in for every connection id, which a replay could not repeat. */
export const RECORDED_ID = 1;
/** Stands in for each byte of credentials and of a welcome. */
export const MASK = 0x2a;
/** An empty ack field and an unknown frame: stands in for a payload that cannot be parsed, and so not be cleaned. */
const UNPARSABLE = Uint8Array.of(0x00, 0x7f);

/** Writes down one connection's entries as lines of JSON, without keys and credentials. */
export class RecordWriter {
  readonly #connection: number;
  readonly #payloads: boolean;
  readonly #parser: PayloadParser = new PayloadParser();
  #authenticated = false;
  #window: number | undefined;

  constructor(connection: number, payloads: boolean) {
    this.#connection = connection;
    this.#payloads = payloads;
  }

  open(now: number, start: TraceStart): string {
    const settings = { ...start.settings, compressors: start.settings.compressors.map(({ name }) => name) };
    return this.#line(now, { kind: 'open', ...start, addresses: start.addresses.map(formatAddress), settings });
  }

  gap(now: number): string {
    return this.#line(now, { kind: 'gap', in: this.#parser.save('in'), out: this.#parser.save('out') });
  }

  write(now: number, entry: TraceEntry): string {
    if (entry.kind === 'turn') {
      const window = entry.window === this.#window ? undefined : entry.window;
      this.#window = entry.window;
      return this.#line(now, { kind: 'turn', window, sharedLoss: entry.sharedLoss });
    }
    if (entry.kind === 'random') return this.#line(now, { ...entry, body: toHex(entry.body) });
    if ('packet' in entry) {
      return this.#line(now, { ...entry, address: formatAddress(entry.address), body: toHex(this.#clean(entry)) });
    }
    if ('state' in entry && entry.state === 'Authenticated') this.#authenticated = true;
    const fields: Record<string, unknown> = { ...entry };
    if ('body' in entry && entry.body) fields.body = this.#payloads ? toHex(entry.body) : entry.body.length;
    if ('type' in entry) fields.type = describeType(entry.type);
    if ('types' in entry) fields.types = entry.types?.map(describeType);
    if ('delivery' in entry) fields.delivery = describeDelivery(entry.delivery);
    if ('error' in entry && entry.error) {
      // The text of a failed key check names the key.
      const local = entry.kind === 'action' && (entry.action === 'trust' || entry.action === 'hangUp');
      fields.error = local ? { code: entry.error.code, message: '' } : readStatus(encodeStatus(entry.error));
    }
    return this.#line(now, fields);
  }

  #line(now: number, fields: object): string {
    return JSON.stringify({ t: now, c: this.#connection, ...fields });
  }

  #clean({ kind, packet, body, number = 0 }: PacketEntry): Uint8Array {
    if (packet === 'Accept' || packet === 'Finish') {
      const parameters = decodeParameters(body);
      this.#parser.start(kind, parameters);
      return encodeParameters({ ...parameters, connectionId: RECORDED_ID, resetKey: parameters.resetKey.map(() => 0) });
    }
    if (packet !== 'Sealed') return body;
    const copy = new Uint8Array(body);
    try {
      for (const frame of this.#parser.parse(kind, number, body).frames) {
        if (frame.type === FrameType.Message)
          this.#mask(frame, copy.subarray(frame.position, frame.position + frame.data.length));
      }
      return copy;
    } catch {
      return this.#authenticated && this.#payloads ? body : UNPARSABLE;
    }
  }

  #mask({ route, size, offset }: MessageFrame, data: Uint8Array): void {
    if (route.system && (route.typeId === SystemType.Authenticate || route.kind === Kind.Response)) {
      // The protobuf tag and length stay, so that a replay can still decode the body.
      const lengthBytes = [1, 2, 3].find((count) => varintBytes(size - 1 - count) === count) ?? 1;
      data.fill(MASK, Math.max(1 + lengthBytes - offset, 0));
    } else if (!this.#payloads && !route.system && route.kind !== Kind.Error) data.fill(0);
  }
}

function describeType({ kind, name, id, compress }: WireType): TypeRecord {
  return { kind, name, id, compress };
}

function describeDelivery({ guarantee, channel, ordered, expiresInMs, key }: Delivery): Delivery {
  return { guarantee, channel, ordered, expiresInMs, key };
}
