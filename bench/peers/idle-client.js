// A client that logs in and then sends only keep-alives, when and as `connect()` would. A whole client costs more than
// its connection does on the server, so 100,000 of them leave the server no core.
import { randomBytes, randomInt } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { open } from './dgram.js';

const MODULES = [
  ...['handshake/settings', 'host/read-options', 'node/udp-network'],
  ...['digest', 'key-agreement', 'keys', 'packet-protection'].map((name) => `security/${name}`),
  ...['ack-field', 'control', 'frames', 'handshake-packets', 'header', 'reader', 'route', 'writer'].map(
    (name) => `wire/${name}`,
  ),
];
const KEEP_ALIVE_MS = 6000;
const RETRY_MS = 1000;
const TICK_MS = 10;
const CONNECT_ATTEMPTS = 10;
/** Below the ephemeral ports, which would otherwise run out for every program on the machine. */
const PORTS = { first: 20_000, count: 10_000 };

/** The package exports none of these. */
async function importSource() {
  const outfile = fileURLToPath(new URL(`../node_modules/.cache/wire-${process.pid}.mjs`, import.meta.url));
  const resolveDir = fileURLToPath(new URL('../../src', import.meta.url));
  const contents = MODULES.map((name) => `export * from './${name}.js';`).join('\n');
  buildSync({ stdin: { contents, resolveDir }, outfile, bundle: true, format: 'esm', packages: 'external' });
  return import(outfile).finally(() => rmSync(outfile));
}

const wire = await importSource();
const { FrameType, MessageFlag, PacketType } = wire;
const { settings, keys } = wire.readOptions({}, { network: wire.udpNetwork, compressors: [] });
const writer = new wire.Writer(256);
const NONE = new Uint8Array(0);
const AUTHENTICATE = new wire.Writer(32)
  .u8(FrameType.Message | MessageFlag.Number | MessageFlag.Route)
  .uint(settings.firstMessageNumber, 3)
  .raw([3, wire.modeOf(wire.Kind.Request, 'Critical', false, true), 0, wire.SystemType.Authenticate, 0]).written;
const PING = Uint8Array.of(FrameType.Ping);

// One timer serves all clients.
const due = new Map();
let tick = Math.floor(performance.now() / TICK_MS);
setInterval(() => {
  for (const until = Math.floor(performance.now() / TICK_MS); tick < until; due.delete(tick)) {
    for (const client of due.get(++tick) ?? []) client.wake();
  }
}, TICK_MS);

function wakeAt(timeMs, client) {
  const at = Math.max(Math.ceil(timeMs / TICK_MS), tick + 1);
  if (due.has(at)) due.get(at).push(client);
  else due.set(at, [client]);
}

class Client {
  heardAt = performance.now();
  heard = 0;
  /** The number of the first Ping that waits for an ack. */
  waiting = Infinity;
  closed = false;

  constructor(socket, { secrets, received, finishMessage }, onClosed) {
    const peer = wire.decodeParameters(received);
    this.socket = socket;
    this.onClosed = onClosed;
    this.peerId = peer.connectionId;
    this.next = settings.firstPacketNumber;
    this.sealing = new wire.PacketProtection(secrets.sendKey, this.next, true);
    this.opening = new wire.PacketProtection(secrets.receiveKey, peer.firstPacketNumber, true);
    this.finish = wire.writeReply(PacketType.Finish, peer.connectionId, finishMessage);
    socket.on('message', (packet) => this.receive(packet));
    this.wake();
  }

  wake() {
    const now = performance.now();
    if (now > this.heardAt + KEEP_ALIVE_MS + settings.idleTimeoutMs) this.close();
    if (this.closed) return;
    const pingAt = this.heardAt + KEEP_ALIVE_MS;
    if (!this.finish && this.waiting === Infinity && now < pingAt) return wakeAt(pingAt, this);
    this.waiting = Math.min(this.waiting, this.next);
    this.send(this.finish ? AUTHENTICATE : PING);
    wakeAt(now + RETRY_MS, this);
  }

  send(frames) {
    writer.position = 0;
    wire.writeSealedHeader(writer, this.peerId, this.next, 0);
    const headerBytes = writer.position;
    const acks = { first: this.heard, run: 1, bits: NONE, delayMs: performance.now() - this.heardAt };
    wire.writeAckField(writer, this.heard === 0 ? undefined : acks);
    const sealed = this.sealing.seal(writer.raw(frames).bytes, headerBytes, writer.position, this.next++);
    this.socket.send(this.finish ? wire.withDigest(Buffer.concat([this.finish, sealed])) : Buffer.from(sealed));
  }

  receive(packet) {
    const headerBytes = wire.sealedHeaderBytes(packet);
    const number = headerBytes && wire.packetNumberOf(packet, headerBytes, this.heard + 1);
    const payload = number > this.heard ? this.opening.open(packet, headerBytes, number) : undefined;
    if (payload === undefined) return;
    this.finish = undefined;
    this.heard = number;
    this.heardAt = performance.now();
    const reader = new wire.Reader(payload);
    if (wire.readAckField(reader, this.next - 1)?.largest >= this.waiting) this.waiting = Infinity;
    if (reader.remaining === 0) return;
    if (reader.u8() === FrameType.Close) this.close();
    else this.send(NONE);
  }

  close() {
    if (!this.closed) this.socket.close(this.onClosed);
    this.closed = true;
  }
}

let taken = 0;

/** Gives each socket an address of its own in 127.`block`.0.0/16. */
async function bind(block, attemptsLeft = 100) {
  const n = ++taken;
  const socket = open();
  try {
    const listening = once(socket, 'listening');
    socket.bind(PORTS.first + (n % PORTS.count), `127.${block}.${n >> 8}.${n & 255}`);
    await listening;
    return socket;
  } catch (error) {
    socket.close();
    if (error.code !== 'EADDRINUSE' || attemptsLeft === 0) throw error;
    return bind(block, attemptsLeft - 1);
  }
}

/** Opens an idle connection. Resolves to `false` if the server is too busy to take it. */
export async function hold({ host, port, clientNumber }, onClosed) {
  const socket = await bind(clientNumber);
  await new Promise((resolve) => socket.connect(port, host, resolve));
  const connectionId = randomInt(2 ** 31);
  const ephemeralKeys = wire.keyPairOf(randomBytes(32));
  const connect = { connectionId, hello: wire.encodeHello(settings.hello), ephemeral: ephemeralKeys.publicKey };
  const input = { prologue: wire.prologueOf(connect), staticKeys: keys, ephemeralKeys };
  const own = wire.encodeParameters(wire.parametersOf(settings, { connectionId, resetKey: NONE, mutual: false }));
  let cookie = NONE;
  for (let attempt = 0; attempt < CONNECT_ATTEMPTS; attempt++) {
    socket.send(wire.withDigest(wire.writeConnect({ ...connect, cookie }, 1200)));
    const [datagram] = await Promise.race([once(socket, 'message'), sleep(RETRY_MS, [])]);
    const reply = datagram && wire.readReply(wire.withoutDigest(datagram));
    if (reply?.type === PacketType.Retry) cookie = reply.body;
    if (reply?.type !== PacketType.Accept) continue;
    new Client(socket, wire.completeAsInitiator(input, reply.body, own), onClosed);
    return true;
  }
  socket.close();
  return false;
}
