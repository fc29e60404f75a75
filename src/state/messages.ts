// The messages of one world, and the bytes of the two small ones. docs/state.md specifies them.

import { bytes, text } from '../codec/codecs.js';
import { utf8 } from '../common/bytes.js';
import { invalid } from '../common/checks.js';
import { Guarantee } from '../common/guarantee.js';
import type { Connection } from '../connection/connection.js';
import { defineMessage, type MessageType } from '../rpc/definitions.js';
import { BitReader, BitWriter, malformed, unzigzag, zigzag } from './bits.js';
import { checkName, type Layout, MAX_NAME_BYTES, MAX_TYPES } from './entity-type.js';

const CHANNEL = 254;
/** For entities that are larger than a datagram, so that the others do not queue behind them. */
export const LARGE_CHANNEL = 253;
/** How many updates before its newest an ack covers. */
export const ACK_SPAN = 32;

/** Starts an epoch: the view forgets all, and updates count from 1. Without types, the view has no world. */
export interface Open {
  /** The number of the view that it is for. */
  readonly view: number;
  readonly epoch: number;
  /** The server's time that updates count from. */
  readonly originMs: number;
  readonly types: readonly Pick<Layout, 'name' | 'fingerprint'>[];
}

/** Tells which updates a view has applied. The transport's own acks tell only what has arrived. */
export interface Ack {
  /** It counts the views that the client has made. */
  readonly view: number;
  /** 0 from a view that has none, and asks for one. */
  readonly epoch: number;
  /** The index of a type whose definition the view lacks. */
  readonly refused: number | undefined;
  /** 0 for none. */
  readonly newest: number;
  /** Bit `n` stands for the update `newest − 1 − n`. */
  readonly earlier: number;
}

export interface Messages {
  readonly open: MessageType<Open>;
  readonly update: MessageType<Uint8Array>;
  readonly ack: MessageType<Ack>;
}

const openCodec = {
  encode({ view, epoch, originMs, types }: Open): Uint8Array {
    const writer = new BitWriter();
    writer.golomb(view, 0);
    writer.golomb(epoch, 0);
    writer.golomb(zigzag(originMs), 16);
    writer.golomb(types.length, 0);
    for (const { name, fingerprint } of types) {
      writer.block(utf8(name));
      writer.write(fingerprint, 32);
    }
    return writer.toBytes();
  },
  decode(encoded: Uint8Array): Open {
    const reader = new BitReader(encoded);
    const view = reader.golomb(0);
    const [epoch, originMs, length] = [reader.golomb(0), unzigzag(reader.golomb(16)), reader.golomb(0)];
    if (length > MAX_TYPES) throw malformed('there are too many types');
    const types = Array.from({ length }, () => {
      const name = reader.block();
      if (name.length > MAX_NAME_BYTES) throw malformed("a type's name is too long");
      return { name: text.decode(name), fingerprint: reader.read(32) };
    });
    reader.end();
    return { view, epoch, originMs, types };
  },
};

const ackCodec = {
  encode({ view, epoch, refused = -1, newest, earlier }: Ack): Uint8Array {
    const writer = new BitWriter();
    for (const value of [view, epoch, refused + 1]) writer.golomb(value, 0);
    writer.golomb(newest, 10);
    writer.write(earlier >>> 0, ACK_SPAN);
    return writer.toBytes();
  },
  decode(encoded: Uint8Array): Ack {
    const reader = new BitReader(encoded);
    const [view, epoch, refusal] = [reader.golomb(0), reader.golomb(0), reader.golomb(0)];
    const [newest, earlier] = [reader.golomb(10), reader.read(ACK_SPAN)];
    reader.end();
    return { view, epoch, refused: refusal === 0 ? undefined : refusal - 1, newest, earlier };
  },
};

/** A reconnecting client has most of a connection's methods, but a view cannot outlast a connection. */
export function checkConnection(connection: Pick<Connection, 'network' | 'sendTracked'>): void {
  if (typeof connection?.sendTracked === 'function' && connection.network !== undefined) return;
  throw invalid('connection', "a Connection, such as that of a 'connection' event", connection);
}

/** Each name of a world has types of its own, so that a connection can view several. */
export function messagesOf(world: string): Messages {
  const suffix = checkName('name', world, 0) && `:${world}`;
  const shared = { guarantee: Guarantee.None, channel: CHANNEL };
  return {
    open: defineMessage({ ...shared, name: `leviathan.state.Open${suffix}`, body: openCodec }),
    update: defineMessage({ ...shared, name: `leviathan.state.Update${suffix}`, body: bytes }),
    ack: defineMessage({ ...shared, name: `leviathan.state.Ack${suffix}`, body: ackCodec }),
  };
}
