import { EventEmitter } from 'node:events';
import { defineMessage, Guarantee, json } from 'leviathan-net';
import { bindWithFallback, openGatewaySocket } from '../../src/carriers/gateway-socket.js';
import { FIXED_SUBPROTOCOL, MOVABLE_SUBPROTOCOL } from '../../src/carriers/signalling.js';
import { ClientLink } from '../../src/gateway/client-link.js';
import { insideOf } from '../../src/host/listener/host.js';
import { openConnection } from '../../src/host/open.js';
import { CLIENT, SERVER, world } from '../support/pair.js';

export const Count = defineMessage({ name: 'Count', body: json() });
export const Tick = defineMessage({ name: 'Tick', body: json(), guarantee: Guarantee.None });

const DELAY_MS = 20;
export const OFFER = [
  'a=mid:0',
  'a=ice-ufrag:abcd',
  `a=ice-pwd:${'a'.repeat(22)}`,
  `a=fingerprint:sha-256 ${Array(32).fill('AB').join(':')}`,
].join('\r\n');
const bufferOf = (data) => (typeof data === 'string' ? data : new Uint8Array(data).buffer);

/**
 * The gateway's links and a client's carriers on the virtual clock, with models of WebSocket and WebRTC between them.
 * Changing `net` changes the way: a new `ip` silences all that was opened from the old one.
 */
export async function gatewayWorld({ server = {}, older = false, webrtc = true } = {}) {
  const made = await world({ server });
  const { network, host, clientMachine, serverMachine } = made;
  const { hub, links } = insideOf.get(host);
  const net = { ip: CLIENT.host, tcp: true, refuses: false, udpUp: true, udpDown: true, udpDelayMs: DELAY_MS };
  const [webSockets, peers, answers] = [[], [], []];

  /** What is sent while the way is closed arrives, in order, once it is open. */
  function stream(ip, machine) {
    const waiting = [];
    let [polls, polling] = [0, false];
    function drain() {
      while (net.tcp && net.ip === ip && waiting.length > 0) waiting.shift()();
      if (waiting.length === 0 || polling || polls++ > 500) return;
      polling = true;
      machine.setTimer(() => {
        polling = false;
        drain();
      }, 200);
    }
    return (deliver) => machine.setTimer(() => waiting.push(deliver) && drain(), DELAY_MS);
  }

  function openWebSocket() {
    const { ip } = net;
    const [up, down] = [stream(ip, serverMachine), stream(ip, clientMachine)];
    const protocol = older ? FIXED_SUBPROTOCOL : MOVABLE_SUBPROTOCOL;
    const open = { near: true, far: false };
    const closeNear = (code) => {
      if (open.near) near.onclose({ code });
      open.near = false;
    };
    const closeFar = (code) => {
      if (open.far) far.emit('close', code);
      open.far = false;
    };
    const near = {
      protocol,
      bufferedAmount: 0,
      send: (data) => up(() => open.far && far.emit('message', Buffer.from(data), typeof data !== 'string')),
      close(code) {
        open.near = false;
        up(() => closeFar(code));
      },
    };
    const far = Object.assign(new EventEmitter(), {
      protocol,
      bufferedAmount: 0,
      send: (data) => down(() => open.near && near.onmessage({ data: bufferOf(data) })),
      ping() {},
      close: (code) =>
        down(() => {
          closeNear(code);
          up(() => closeFar(code));
        }),
      terminate: () => closeFar(1006),
    });
    const cut = () => [closeNear, closeFar].map((close) => close(1006));
    const record = { open, near, cut, attempt: false, openedAt: network.now() };
    webSockets.push(record);
    function accept() {
      if (net.refuses || !open.near) return down(() => closeNear(1006));
      open.far = record.attempt = true;
      const finish = () => Object.assign(record, { attempt: false });
      const plan = { hub, links, ip, timeoutMs: 20_000, finish, onOffer() {}, report: (error) => hub.report(error) };
      record.link = new ClientLink(far, { ...plan, openPeer: webrtc ? openPeer : undefined });
      down(() => open.near && near.onopen());
    }
    up(() => down(() => up(accept)));
    return near;
  }

  function openPeer(_offer, listener) {
    const far = { listener, open: true, send: (datagram) => far.near?.arrive(datagram) ?? true };
    far.close = () => Object.assign(far, { open: false });
    const id = answers.push(far) - 1;
    serverMachine.defer(() => listener.onAnswer(`v=${id}`));
    return far;
  }

  class PeerConnection {
    localDescription = { sdp: OFFER };
    ip = net.ip;
    open = true;
    constructor() {
      peers.push(this);
    }
    createDataChannel() {
      const deliver = (data) => this.far.open && this.far.listener.onDatagram(data);
      this.channel = {
        bufferedAmount: 0,
        send: (data) => net.udpUp && net.ip === this.ip && serverMachine.setTimer(() => deliver(data), net.udpDelayMs),
      };
      return this.channel;
    }
    async setLocalDescription() {}
    async setRemoteDescription({ sdp }) {
      this.far = Object.assign(answers[sdp.slice(2)], { near: this });
      const check = () => {
        if (!this.open || !this.far.open) return;
        if (net.udpUp && net.udpDown && net.ip === this.ip) this.channel.onopen();
        else clientMachine.setTimer(check, 500);
      };
      clientMachine.setTimer(check, 8 * net.udpDelayMs);
    }
    arrive(data) {
      const deliver = () => this.open && this.channel.onmessage({ data: bufferOf(data) });
      if (net.udpDown && net.ip === this.ip) clientMachine.setTimer(deliver, net.udpDelayMs);
    }
    fail() {
      this.connectionState = 'failed';
      this.onconnectionstatechange();
    }
    close() {
      this.open = false;
    }
  }

  const plan = { where: 'the gateway', network: clientMachine, openWebSocket };
  async function enter(bind, options) {
    const platform = { network: clientMachine, compressors: [], fallbackTo: () => bind };
    const connecting = openConnection(SERVER, { serverKey: 'any', fallback: 'ws://gateway', ...options }, platform);
    const client = await network.run(connecting);
    return { client, server: [...host.connections].at(-1) };
  }
  return {
    ...made,
    net,
    webSockets,
    peers,
    answers,
    page: ({ carrier = 'auto', ...options } = {}) =>
      enter((local, listener) => openGatewaySocket({ ...plan, carrier, PeerConnection }, local, listener), options),
    node: (options) =>
      enter((local, listener) => bindWithFallback({ ...plan, carrier: 'websocket' }, local, listener), options),
  };
}

/** Both ends send a `Critical` number and a `None` tick 20 times a second, and note what they get and hear. */
export function play(network, ends) {
  const logs = Object.values(ends).map((end) => {
    const log = { counts: [], events: [], longestGapMs: 0, sent: 0 };
    let tickAt = network.now();
    end.handle(Count, (count) => void log.counts.push(count));
    end.handle(Tick, () => {
      log.longestGapMs = Math.max(log.longestGapMs, network.now() - tickAt);
      tickAt = network.now();
    });
    for (const event of ['quiet', 'back', 'close']) end.on(event, () => log.events.push(event));
    return log;
  });
  async function during(ms) {
    for (let left = ms; left > 0; left -= 50) {
      for (const [index, end] of Object.values(ends).entries()) {
        end.send(Count, logs[index].sent++);
        end.send(Tick, 0);
      }
      await network.advance(50);
    }
  }
  const carriers = () => Object.values(ends).map(({ stats }) => stats.carrier);
  return { logs, during, carriers };
}
