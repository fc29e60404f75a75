import { Counters } from '../../src/common/counters.js';
import { Pacer } from '../../src/common/pacer.js';
import { parametersOf } from '../../src/handshake/settings.js';
import { MemoryBudget } from '../../src/messages/memory-budget.js';
import { OutgoingMessage } from '../../src/messages/outgoing-message.js';
import { SharedLoss } from '../../src/reliability/shared-loss.js';
import { Transport } from '../../src/transport/transport.js';
import { ALL_CAPABILITIES } from '../../src/wire/frames.js';
import { Kind, modeOf } from '../../src/wire/route.js';

export const DELAY_MS = 10;

const SETTINGS = {
  idleTimeoutMs: 5000,
  maxMessageBytes: 2 ** 16,
  maxCredentialBytes: 0,
  sendHighWaterBytes: 2 ** 20,
  maxSendQueueBytes: 2 ** 22,
  receiveWindowBytes: 2 ** 20,
  maxRunningHandlers: 1,
  sendBytesPerSecond: Infinity,
  receiveBytesPerSecond: Infinity,
  // So that every second copy is a resend.
  repairBytesPerSecond: 0,
  hello: { appName: '', appVersion: '', plaintext: false },
  channels: {},
  compressors: [],
  capabilities: ALL_CAPABILITIES,
  firstPacketNumber: 1,
  firstMessageNumber: 1000,
  clockOffsetMs: 0,
};

const keyOf = (id) => new Uint8Array(32).fill(id);
const addressOf = (id) => ({ host: `10.0.0.${id}`, port: 7777 });

/** A transport, and the least that it needs above it. Messages are told apart by their type id. */
class End {
  counters = new Counters();
  budget = new MemoryBudget(Infinity);
  delivered = [];
  /** Whether what is delivered is released at once. */
  releases = true;
  /** Decides which of the datagrams that this end sends are lost. */
  loses = () => false;
  #wiring;

  constructor(wiring, id, peerId, settings) {
    this.#wiring = wiring;
    this.address = addressOf(id);
    const host = {
      settings,
      network: { random: (target) => target.fill(id) },
      budget: this.budget,
      sharedLoss: new SharedLoss(),
      sendLimit: { pacer: new Pacer(), bytesPerMs: Infinity },
      maxDatagramBytes: () => 1200,
      carrierTo: () => 'udp',
      send: (datagram) => {
        if (!this.loses()) wiring.link.push({ at: wiring.now + DELAY_MS, from: this, bytes: datagram.slice() });
      },
    };
    const setup = {
      role: id < peerId ? 'initiator' : 'responder',
      address: addressOf(peerId),
      secrets: { sendKey: keyOf(id), receiveKey: keyOf(peerId), remoteKey: keyOf(0) },
      peer: parametersOf(settings, { connectionId: peerId, resetKey: new Uint8Array(), mutual: false }),
      rttGuessMs: 2 * DELAY_MS,
    };
    this.transport = new Transport(host, setup, this.counters, 0);
    this.transport.trustPeer();
    this.transport.deliverTo({
      onComplete() {},
      onDiscarded() {},
      onMessage: (message) => {
        if (!message.route.system) this.delivered.push(message);
        if (this.releases || message.route.system) this.transport.release(message);
      },
    });
  }

  get ids() {
    return this.delivered.map(({ route }) => route.typeId);
  }

  /** Returns the message, whose `fates` are all that its watcher is told. */
  offer(id, options = {}) {
    const { bytes = Uint8Array.of(id), guarantee = 'Critical', ordered = guarantee === 'Critical' } = options;
    const { kind = Kind.Message, level = 0, channel = 0 } = options;
    const route = this.transport.routeOf(modeOf(kind, guarantee, ordered, false, level), channel, id);
    const message = new OutgoingMessage(route, { bytes, compressed: false }, this.#wiring.now);
    const fates = [];
    message.watcher = {
      onStarted: () => fates.push('started'),
      onSettled: (confirmed) => fates.push(confirmed ? 'confirmed' : 'given up'),
    };
    this.transport.offer(message);
    return Object.assign(message, { fates });
  }

  /** Loses the datagrams at these places among those that it sends from now on, counted from 1. */
  lose(...places) {
    let place = 0;
    this.loses = () => places.includes(++place);
  }
}

/** Two transports. Time is the number `now`, and the link is an array of the datagrams under way. */
export class Wiring {
  now = 0;
  link = [];

  constructor(settings = {}) {
    this.a = new End(this, 1, 2, { ...SETTINGS, ...settings });
    this.b = new End(this, 2, 1, { ...SETTINGS, ...settings });
  }

  /** Returns what the transport makes of the datagram. */
  deliver({ from, bytes }) {
    return (from === this.a ? this.b : this.a).transport.receive(bytes.slice(), from.address, this.now);
  }

  /** Gives turns now, and then only when a datagram arrives or a `deadline` asks for one. */
  advance(ms) {
    const end = this.now + ms;
    for (;;) {
      while (this.link[0]?.at <= this.now) this.deliver(this.link.shift());
      // One that cannot go on is left for the test to close.
      const able = [this.a, this.b].map(({ transport }) => transport).filter((each) => !each.check(this.now));
      for (const transport of able) {
        transport.startTurn(this.now);
        transport.transmit(this.now);
      }
      if (this.now === end) return;
      const next = Math.min(this.link[0]?.at ?? Infinity, ...able.map(({ deadline }) => deadline));
      this.now = Math.min(end, Math.max(next, this.now + 1));
    }
  }
}
