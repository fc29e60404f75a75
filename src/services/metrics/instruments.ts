import type { HostStats } from '../../host/listener/host.js';

export type Attributes = Readonly<Record<string, string | number | boolean>>;

/** One instrument. `read` gives a number, or one for each value of `attribute`. */
export interface Instrument {
  readonly name: string;
  readonly unit: string;
  readonly description: string;
  /** It can go down as well as up. */
  readonly falls?: true;
  readonly attribute?: string;
  read(stats: HostStats): number | Readonly<Record<string, number>>;
}

const DIRECTION = 'network.io.direction';

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** Rates are left out: a backend derives them from the counters. */
export const INSTRUMENTS: readonly Instrument[] = [
  {
    name: 'leviathan.connection.count',
    unit: '{connection}',
    description: 'Open connections',
    falls: true,
    read: (stats) => stats.connections,
  },
  {
    name: 'leviathan.handshake.pending',
    unit: '{handshake}',
    description: 'Unfinished handshakes',
    falls: true,
    read: (stats) => stats.pendingHandshakes,
  },
  {
    name: 'leviathan.handshakes',
    unit: '{handshake}',
    description: 'Handshakes that have ended',
    attribute: 'leviathan.handshake.result',
    read: (stats) => ({ opened: stats.connectionsOpened, failed: stats.handshakesFailed }),
  },
  {
    name: 'leviathan.buffer.usage',
    unit: 'By',
    description: 'What all send and receive queues hold',
    falls: true,
    read: (stats) => stats.bufferedBytes,
  },
  {
    name: 'leviathan.network.io',
    unit: 'By',
    description: 'UDP payload',
    attribute: DIRECTION,
    read: (stats) => ({ transmit: stats.bytesSent, receive: stats.bytesReceived }),
  },
  {
    name: 'leviathan.packets',
    unit: '{packet}',
    description: 'Packets sent and received',
    attribute: DIRECTION,
    read: (stats) => ({ transmit: stats.packetsSent, receive: stats.packetsReceived }),
  },
  {
    name: 'leviathan.packet.lost',
    unit: '{packet}',
    description: 'Packets declared lost, less those acknowledged late',
    falls: true,
    read: (stats) => stats.packetsLost,
  },
  {
    name: 'leviathan.messages',
    unit: '{message}',
    description: "The application's messages, requests and responses",
    attribute: DIRECTION,
    read: (stats) => ({ transmit: stats.messagesSent, receive: stats.messagesReceived }),
  },
  {
    name: 'leviathan.message.lost',
    unit: '{message}',
    description: 'Weak messages that were sent and never confirmed',
    read: (stats) => stats.messagesLost,
  },
  {
    name: 'leviathan.message.copies',
    unit: '{copy}',
    description: 'Messages or fragments sent again, after a loss or ahead of one',
    attribute: 'leviathan.copy.reason',
    read: (stats) => ({ resend: stats.resends, repair: stats.repairCopies }),
  },
  {
    name: 'leviathan.drops',
    unit: '{drop}',
    description: 'Datagrams and messages that were thrown away',
    attribute: 'leviathan.drop.reason',
    read: (stats) => Object.fromEntries(Object.entries(stats.dropped).map(([why, count]) => [snakeCase(why), count])),
  },
  {
    name: 'leviathan.socket.errors',
    unit: '{error}',
    description: 'Failed sends and receives',
    read: (stats) => stats.socketErrors,
  },
];
