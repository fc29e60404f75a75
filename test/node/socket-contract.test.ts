import dgram from 'node:dgram';
import { readdirSync, readlinkSync } from 'node:fs';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { LINUX } from '../../src/node/batched/constants.js';
import { LAYOUT } from '../../src/node/batched/syscalls.js';
import { MAX_QUEUED_BYTES } from '../../src/node/socket-limits.js';
import { udpNetwork } from '../../src/node/udp-network.js';
import { noise } from '../support/pair.js';
import {
  describeBatched,
  describeSockets,
  hasIpv6,
  LOOPBACK,
  openSocket,
  pause,
  range,
  runSample,
  system,
  until,
} from './sockets.js';

const IS_LINUX = process.platform === 'linux';
/** macOS refuses more by default. */
const LARGEST = process.platform === 'darwin' ? 9216 : 65_507;

afterEach(() => void vi.restoreAllMocks());

/** A datagram that begins with its number, and differs from all others throughout. */
function numbered(id, length = 100) {
  const bytes = Buffer.from(noise(length, id + 1));
  if (length >= 2) bytes.writeUInt16BE(id);
  return bytes;
}

const idsOf = ({ heard }) => heard.map(({ bytes }) => bytes.readUInt16BE());
const hears = (receiver, ids) => until(() => expect(idsOf(receiver)).toEqual(ids));

async function hearsExactly({ heard }, datagrams) {
  await until(() => expect(heard.length).toBeGreaterThanOrEqual(datagrams.length));
  expect(heard.map(({ bytes }) => bytes.length)).toEqual(datagrams.map(({ length }) => length));
  expect(heard.findIndex(({ bytes }, i) => !bytes.equals(datagrams[i]))).toBe(-1);
}

function corked({ socket }, action) {
  socket.cork?.();
  action();
  socket.uncork?.();
}

function sendAll(sender, datagrams, { address }) {
  corked(sender, () => {
    for (const datagram of datagrams) sender.socket.send(datagram, address);
  });
}

const sendIds = (sender, ids, receiver, length) =>
  sendAll(
    sender,
    ids.map((id) => numbered(id, length)),
    receiver,
  );

function failNextBind(kind, code) {
  if (kind === 'batched') {
    vi.spyOn(system, 'bind').mockReturnValueOnce(-{ EACCES: 13, EAFNOSUPPORT: 97, EADDRNOTAVAIL: 99 }[code]);
    return;
  }
  vi.spyOn(dgram.Socket.prototype, 'bind').mockImplementationOnce(function () {
    this.emit('error', Object.assign(new Error(code), { code }));
    return this;
  });
}

/** Loopback always has room, so this plays a kernel that takes only as many more datagrams as `makeRoom` allows. */
function fillSendBuffer(kind) {
  let room = 0;
  if (kind === 'batched') {
    const { send } = system;
    vi.spyOn(system, 'send').mockImplementation((fd, batch, first, count) => {
      if (room === 0) return -LINUX.EAGAIN;
      const sent = send(fd, batch, first, Math.min(count, room));
      room -= Math.max(sent, 0);
      return sent;
    });
    return (count) => {
      room = count;
    };
  }
  // Here it is libuv that keeps what the kernel refuses.
  const { prototype } = dgram.Socket;
  const { send } = prototype;
  const queue = [];
  const drain = () => {
    for (; room > 0 && queue.length > 0; room--) send.call(...queue.shift());
  };
  vi.spyOn(prototype, 'send').mockImplementation(function (...values) {
    queue.push([this, ...values]);
    drain();
  });
  vi.spyOn(prototype, 'getSendQueueCount').mockImplementation(() => queue.length);
  vi.spyOn(prototype, 'getSendQueueSize').mockImplementation(() => queue.reduce((sum, one) => sum + one[1].length, 0));
  return (count) => {
    room = count;
    drain();
  };
}

/** Makes the kernel's buffer small for the next socket. */
function shrinkReceiveBuffer(kind) {
  if (kind === 'batched') {
    const { setOption } = system;
    return vi.spyOn(system, 'setOption').mockImplementation((fd, level, name, value) => {
      return setOption(fd, level, name, level === LINUX.SOL_SOCKET && name === LINUX.SO_RCVBUF ? 32_768 : value);
    });
  }
  return vi.spyOn(dgram.Socket.prototype, 'getRecvBufferSize').mockImplementation(function () {
    this.setRecvBufferSize(32_768);
    return Number.POSITIVE_INFINITY;
  });
}

function descriptors() {
  return readdirSync('/proc/self/fd').flatMap((fd) => {
    try {
      return `${fd} ${readlinkSync(`/proc/self/fd/${fd}`)}`;
    } catch {
      // That of the listing itself.
      return [];
    }
  });
}

describeSockets((kind) => {
  const open = (options) => openSocket(kind, options);
  const openTwo = async (options) => [await open(options), await open(options)];

  describe.for([LOOPBACK, '::1'])('at %s', (host) => {
    const it = test.skipIf(host === '::1' && !hasIpv6);

    it('a reused buffer and a close right after sending lose nothing', async () => {
      const [a, b] = await openTwo({ host });
      expect(a.socket).toMatchObject({ kind, address: { host } });
      const buffer = Buffer.alloc(100);
      a.socket.cork?.();
      for (const id of range(50)) a.socket.send(buffer.fill(numbered(id)), b.address);
      await a.socket.close();
      await until(() => expect(b.heard).toEqual(range(50).map((id) => ({ bytes: numbered(id), from: a.address }))));
    });

    it('empty and largest datagrams arrive whole, and a larger one is an error', async () => {
      const [a, b] = await openTwo({ host });
      const fitting = [0, 1, 0, 0, LARGEST, 0, 2].map((length, id) => numbered(id, length));
      sendAll(a, fitting.toSpliced(5, 0, numbered(9, 65_528), numbered(9, 300_000)), b);
      await hearsExactly(b, fitting);
      await until(() => expect(a.errors).toEqual(['EMSGSIZE', 'EMSGSIZE']));
    });

    it('an answer reaches the sender, by the address that was heard and by a copy of it', async () => {
      const a = await open({ host });
      const b = await open({
        host,
        onDatagram(_bytes, from) {
          b.socket.send(numbered(1), from);
          b.socket.send(numbered(2), { ...from });
        },
      });
      a.socket.send(numbered(0), b.address);
      await hears(a, [1, 2]);
    });
  });

  test.skipIf(!hasIpv6 || !IS_LINUX)('the largest datagram that IPv6 can bring is not cut short', async () => {
    const [a, b] = [await openSocket('dgram', { host: '::1' }), await open({ host: '::1' })];
    a.socket.send(numbered(0, 65_527), b.address);
    await hearsExactly(b, [numbered(0, 65_527)]);
  });

  test.skipIf(!hasIpv6)('without a host it serves both families, with IPv4 peers in dotted form', async () => {
    const dual = await open({ host: undefined, onDatagram: (bytes, from) => dual.socket.send(bytes, from) });
    expect(dual.address.host).toBe('::');
    for (const host of [LOOPBACK, '::1']) {
      const [peer, from] = [await open({ host }), { host, port: dual.address.port }];
      dual.socket.send(numbered(1), peer.address);
      peer.socket.send(numbered(2), from);
      await until(() => expect(peer.heard).toEqual([1, 2].map((id) => ({ bytes: numbered(id), from }))));
      expect(dual.heard.at(-1).from).toEqual(peer.address);
    }
  });

  test('without a host it binds IPv4 where there is no IPv6', async () => {
    failNextBind(kind, 'EAFNOSUPPORT');
    expect((await open({ host: undefined })).address.host).toBe('0.0.0.0');
  });

  test('bind errors name the address', async () => {
    const { port } = (await open()).address;
    const fails = (local, code, text) =>
      expect(open(local)).rejects.toMatchObject({ code, message: expect.stringContaining(text) });
    await fails({ port }, 'address-in-use', `${LOOPBACK}:${port}`);
    failNextBind(kind, 'EACCES');
    await fails({ host: undefined, port: 80 }, 'permission-denied', '[::]:80');
    failNextBind(kind, 'EADDRNOTAVAIL');
    await fails({ host: '192.0.2.1', port: 9 }, 'invalid-argument', '192.0.2.1:9');
    await fails({ host: 'localhost' }, 'invalid-argument', '"localhost"');
    await fails({ port: 65_536 }, 'invalid-argument', '65536');
  });

  test('a port can be bound again after close, awaited or not, and then belongs to the new socket', async () => {
    const sender = await open();
    let last = await open();
    for (const id of range(6)) {
      const closing = last.socket.close();
      if (id % 2 === 0) await closing;
      last = await open(last.address);
      sender.socket.send(numbered(id), last.address);
      await hears(last, [id]);
    }
  });

  test('a second close, and a send after close, do not touch the socket that has the descriptor now', async () => {
    const old = await open();
    await old.socket.close();
    const next = await open();
    old.socket.send(numbered(1), next.address);
    old.socket.read?.();
    await old.socket.close();
    next.socket.send(numbered(2), next.address);
    await hears(next, [2]);
    expect(old.errors).toEqual([]);
  });

  test.runIf(IS_LINUX)('neither closed sockets nor failed binds leave a descriptor', async () => {
    const owner = await open();
    const before = descriptors();
    for (const id of range(20)) {
      const { socket } = await open();
      socket.send(numbered(id), owner.address);
      await expect(open(owner.address)).rejects.toThrow();
      await socket.close();
    }
    await until(() => expect(descriptors().filter((one) => !before.includes(one))).toEqual([]));
  });

  test('a process ends by itself after close, with all sent', async () => {
    const receiver = await open();
    // The flag makes libuv queue every send.
    await runSample('socket-exit', [kind, `${receiver.address.port}`], ['--test-udp-no-try-send']);
    await hears(receiver, range(70));
  });

  test('only loopback has a safe large size, and it gets through', async () => {
    const a = await open();
    expect(a.socket.safeDatagramBytes({ host: '192.0.2.1', port: 1 })).toBe(kind === 'batched' ? 1452 : undefined);
    const length = a.socket.safeDatagramBytes(a.address);
    expect(length).toBe(IS_LINUX ? 16_384 : 8192);
    a.socket.send(numbered(0, length), a.address);
    await hearsExactly(a, [numbered(0, length)]);
  });

  describe('failed sends', () => {
    const BAD_PORT = kind === 'batched' ? 'EINVAL' : 'ERR_SOCKET_BAD_PORT';

    test('reach onError later, but not after close', async () => {
      const a = await open();
      a.socket.send(numbered(1), { host: LOOPBACK, port: 0 });
      a.socket.send(numbered(2), { host: '::1', port: a.address.port });
      a.socket.send(numbered(3, 70_000), a.address);
      a.socket.send(numbered(4), a.address);
      expect(a.errors).toEqual([]);
      await hears(a, [4]);
      expect(a.errors).toEqual([BAD_PORT, 'EINVAL', 'EMSGSIZE']);

      a.socket.send(numbered(5), { host: LOOPBACK, port: 0 });
      await a.socket.close();
      await new Promise(udpNetwork.defer);
      expect(a.errors).toHaveLength(3);
    });

    test.for([[0], [3], [7], [2, 3, 4], [0, 2, 7]].map((bad) => ({ bad })))(
      'at $bad of a batch lose only their own datagrams',
      async ({ bad }) => {
        const [a, b] = await openTwo();
        corked(a, () => {
          for (const id of range(8))
            a.socket.send(numbered(id), bad.includes(id) ? { ...b.address, port: 0 } : b.address);
        });
        const good = range(8).filter((id) => !bad.includes(id));
        await hears(b, good);
        expect(a.errors).toEqual(bad.map(() => BAD_PORT));
      },
    );
  });

  describe('a full send buffer', () => {
    test('keeps the order while room comes in parts, and later sends wait their turn', async () => {
      const [a, b] = await openTwo();
      const makeRoom = fillSendBuffer(kind);
      // Growing sizes, so that each takes one place.
      const datagrams = range(30).map((id) => numbered(id, 100 + id));
      makeRoom(3);
      sendAll(a, datagrams.slice(0, 20), b);
      await hears(b, range(3));
      makeRoom(5);
      sendAll(a, datagrams.slice(20, 25), b);
      await hears(b, range(8));
      makeRoom(Number.POSITIVE_INFINITY);
      sendAll(a, datagrams.slice(25), b);
      await hearsExactly(b, datagrams);
      expect(a.errors).toEqual([]);
    });

    test('is drained by close', async () => {
      const [a, b] = await openTwo();
      const makeRoom = fillSendBuffer(kind);
      sendIds(a, range(40), b);
      const closing = a.socket.close();
      await pause(5);
      expect(b.heard).toEqual([]);
      makeRoom(Number.POSITIVE_INFINITY);
      await closing;
      await hears(b, range(40));
    });

    test('holds a bounded amount, reports the rest, and does not keep close from ending', async () => {
      const [a, b] = await openTwo();
      fillSendBuffer(kind);
      const datagram = numbered(0, 8000);
      for (const _ of range(1000)) a.socket.send(datagram, b.address);
      await until(() => expect(new Set(a.errors)).toEqual(new Set(['ENOBUFS'])));
      const heldBytes = (1000 - a.errors.length) * datagram.length;
      expect(heldBytes / MAX_QUEUED_BYTES).toSatisfy((share) => share > 0.9 && share < 1.15);
      await a.socket.close();
      await open(a.address);
    });
  });

  test('a full receive buffer loses only what did not fit, and the socket goes on', async () => {
    const a = await open();
    const shrunk = shrinkReceiveBuffer(kind);
    const b = await open();
    shrunk.mockRestore();
    for (const id of range(500)) a.socket.send(numbered(id, 1000), b.address);
    await until(() => {
      a.socket.send(numbered(999), b.address);
      expect(idsOf(b)).toContain(999);
    });
    const kept = idsOf(b).filter((id) => id !== 999);
    expect(kept.length).toSatisfy((count) => count > 0 && count < 500);
    expect(kept).toEqual(range(kept.length));
    expect([...a.errors, ...b.errors]).toEqual([]);
  });

  const times = (count, length) => Array(count).fill(length);
  const RUNS = {
    'equal sizes': times(20, 1200),
    'a shorter last one': [...times(5, 1200), 7],
    'a shorter one in the middle': [500, 500, 200, 500, 500, 200, 200],
    'growing sizes': [100, 200, 300, 300, 600],
    'sizes that add up to the first': [400, 200, 200, 400, 400],
    'empty ones between': [300, 300, 0, 300, 0, 0, 300],
    'single bytes': times(70, 1),
    'more segments than one buffer takes': times(200, 50),
    'more bytes than one buffer takes': times(60, 1400),
    'more runs than one call takes': range(300).map((i) => 10 + i),
  };

  test.for(Object.keys(RUNS))('a batch of %s arrives as it was sent', async (name) => {
    const datagrams = RUNS[name].map((length, id) => numbered(id, length));
    // Only a batched receiver gets them still joined.
    const [a, same, plain] = [await open(), await open(), await openSocket('dgram')];
    for (const receiver of [same, plain]) {
      sendAll(a, datagrams, receiver);
      await hearsExactly(receiver, datagrams);
    }
    expect(a.errors).toEqual([]);
  });

  test('several sockets that send and answer at once keep their datagrams and senders apart', async () => {
    const all = [];
    for (const i of range(5)) {
      const onDatagram = (bytes, from) => bytes.length === 100 && all[i].socket.send(bytes.subarray(0, 50), from);
      all.push(await open({ onDatagram }));
    }
    const idOf = (from, to, round) => 100 * from + 10 * to + round;
    for (const { socket } of all) socket.cork?.();
    for (const round of range(8)) {
      for (const i of range(5))
        for (const j of range(5)) all[i].socket.send(numbered(idOf(i, j, round)), all[j].address);
    }
    for (const { socket } of all) socket.uncork?.();
    await until(() => expect(all.map(({ heard }) => heard.length)).toEqual(times(5, 80)));
    for (const i of range(5)) {
      for (const j of range(5)) {
        const of = (length) =>
          idsOf({
            heard: all[i].heard.filter(
              ({ bytes, from }) => from.port === all[j].address.port && bytes.length === length,
            ),
          });
        expect(of(100)).toEqual(range(8).map((round) => idOf(j, i, round)));
        expect(of(50)).toEqual(range(8).map((round) => idOf(i, j, round)));
      }
    }
  });

  test.for([
    { count: 1, at: 0, joined: false },
    { count: 100, at: 3, joined: false },
    { count: 100, at: 3, joined: true },
  ])(
    'a close in the handler of datagram $at of $count ends the hearing (joined: $joined)',
    async ({ count, at, joined }) => {
      const [a, other] = await openTwo();
      let closing: Promise<void>;
      const b = await open({
        onDatagram(bytes, from) {
          if (b.heard.length <= at) return;
          b.socket.send(bytes, from);
          closing = b.socket.close();
        },
      });
      const datagrams = range(count).map((id) => numbered(id, joined ? 100 : 100 + id));
      sendAll(a, datagrams, b);
      sendIds(a, [7, 8], other);
      await hears(a, [at]);
      await closing;
      // What was left must not reach the neighbour, nor the next owner of the port.
      const next = await open(b.address);
      sendIds(a, [9], next);
      await hears(next, [9]);
      expect([idsOf(b), idsOf(other), b.errors]).toEqual([range(at + 1), [7, 8], []]);
    },
  );

  test('a socket that is closed in the handler of another hears nothing more', async () => {
    const a = await open();
    const closeBoth = () => both.map(({ socket }) => socket.close());
    const both = await openTwo({ onDatagram: closeBoth });
    for (const receiver of [...both, a]) sendIds(a, range(5), receiver);
    await hears(a, range(5));
    await until(() => expect(both.flatMap(idsOf)).toEqual([0]));
  });

  test('what a listener throws is an uncaught exception, and the rest still arrives', async () => {
    const uncaught = [];
    process.setUncaughtExceptionCaptureCallback(({ message }) => uncaught.push(message));
    onTestFinished(() => process.setUncaughtExceptionCaptureCallback(null));
    const [a, c] = await openTwo();
    const b = await open({
      onDatagram(bytes, from) {
        b.socket.send(bytes, from);
        if ([0, 2, 5].includes(bytes[1])) throw new Error(`at ${bytes[1]}`);
      },
    });
    sendIds(a, [0, 1, 2], b);
    sendIds(c, [3, 4, 5], b);
    await hears(c, [3, 4, 5]);
    sendIds(a, [6], b);
    await hears(a, [0, 1, 2, 6]);
    expect(uncaught).toEqual(['at 0', 'at 2', 'at 5']);
  });

  test('promises settle between two datagrams, however long their chain', async () => {
    const log = [];
    const a = await open();
    const b = await open({
      async onDatagram([, id]) {
        log.push(`heard ${id}`);
        for (const _ of range(20)) await undefined;
        log.push(`settled ${id}`);
      },
    });
    sendIds(a, range(100), b);
    await until(() => expect(log).toHaveLength(200));
    expect(log).toEqual(range(100).flatMap((id) => [`heard ${id}`, `settled ${id}`]));
  });
});

describeBatched('only the batched socket', (kind) => {
  const openTwo = async () => [await openSocket(kind), await openSocket(kind)];
  /** A header of `sendmmsg` has a control message here only if it is to be split. */
  const isSegmented = (batch, slot) => batch.get(slot, LAYOUT.controllen) > 0;

  test('holds datagrams until the last uncork or a flush, and sends them in one call', async () => {
    const [a, b] = await openTwo();
    const send = vi.spyOn(system, 'send');
    corked(a, () => {
      sendAll(a, [numbered(0, 10), numbered(1, 20), numbered(2, 30)], b);
      expect(send).not.toHaveBeenCalled();
      a.socket.flush();
      sendIds(a, [3], b);
      expect(send).toHaveReturnedTimes(1);
    });
    expect(send.mock.results.map(({ value }) => value)).toEqual([3, 1]);
    await hears(b, range(4));
  });

  test('sends a run as one buffer, and splits one that arrives joined', async () => {
    const [a, b] = await openTwo();
    const [send, receive] = [vi.spyOn(system, 'send'), vi.spyOn(system, 'receive')];
    const datagrams = [...range(30).map((id) => numbered(id, 1000)), numbered(30, 333)];
    sendAll(a, datagrams, b);
    await hearsExactly(b, datagrams);
    const headers = ({ mock }) => mock.results.map(({ value }) => value).filter((count) => count > 0);
    expect([headers(send), headers(receive)]).toEqual([[1], [1]]);
  });

  test('sends more bytes than its memory for a batch holds', async () => {
    const [a, b] = await openTwo();
    const datagrams = range(20).map((id) => numbered(id, 16_000));
    sendAll(a, datagrams, b);
    await hearsExactly(b, datagrams);
  });

  test.for([
    { code: 'EIO', tries: 1 },
    { code: 'EINVAL', tries: 2 },
  ])('loses nothing when segmentation fails with $code, and of two runs tries $tries', async ({ code, tries }) => {
    const [a, b] = await openTwo();
    const { send } = system;
    let refused = 0;
    vi.spyOn(system, 'send').mockImplementation((fd, batch, first, count) => {
      const plain = range(count).findIndex((i) => isSegmented(batch, first + i));
      if (plain !== 0) return send(fd, batch, first, plain < 0 ? count : plain);
      refused++;
      return -LINUX[code];
    });
    const datagrams = [10, 500, 500, 500, 40, 600].map((length, id) => numbered(id, length));
    sendAll(a, datagrams, b);
    sendAll(a, datagrams, b);
    await hearsExactly(b, [...datagrams, ...datagrams]);
    expect([refused, a.errors]).toEqual([tries, []]);
  });

  test('does not segment where the kernel lacks the option', async () => {
    const { setOption } = system;
    vi.spyOn(system, 'setOption').mockImplementation((fd, level, ...rest) =>
      level === LINUX.IPPROTO_UDP ? -LINUX.EINVAL : setOption(fd, level, ...rest),
    );
    const [a, b] = await openTwo();
    const send = vi.spyOn(system, 'send');
    sendIds(a, range(10), b);
    expect(send).toHaveLastReturnedWith(10);
    await hears(b, range(10));
  });

  test('sends again after EINTR', async () => {
    const [a, b] = await openTwo();
    vi.spyOn(system, 'send').mockReturnValueOnce(-LINUX.EINTR).mockReturnValueOnce(-LINUX.EINTR);
    sendIds(a, range(3), b);
    await hears(b, range(3));
    expect(a.errors).toEqual([]);
  });

  // No UDP datagram is larger than a slot, so the kernel's verdict is forged.
  test('reports a truncated datagram in place of delivering it', async () => {
    const [a, b] = await openTwo();
    const { receive } = system;
    vi.spyOn(system, 'receive').mockImplementation((fd, batch) => {
      const count = receive(fd, batch);
      for (let slot = 0; slot < count; slot++) {
        if (batch.get(slot, LAYOUT.len) === 20) batch.words[(slot * LAYOUT.size + LAYOUT.flags) / 4] |= LINUX.MSG_TRUNC;
      }
      return count;
    });
    sendAll(a, [numbered(0, 10), numbered(1, 20), numbered(2, 30)], b);
    await hears(b, [0, 2]);
    sendIds(a, [3, 4], b);
    await hears(b, [0, 2, 3, 4]);
    expect(b.errors).toEqual(['EMSGSIZE']);
  });

  test('reports a failed receive, but not an interrupted one, and goes on', async () => {
    const [a, b] = await openTwo();
    vi.spyOn(system, 'receive').mockReturnValueOnce(-LINUX.EINTR).mockReturnValueOnce(-LINUX.EIO);
    sendIds(a, range(3), b);
    await hears(b, range(3));
    expect(b.errors).toEqual(['EIO']);
  });

  test('gives all that waits to read() at once', async () => {
    const [a, b] = await openTwo();
    sendIds(a, range(10), b);
    b.socket.read();
    expect(idsOf(b)).toEqual(range(10));
  });

  test.for(['exit', 'exit-listener'])('sends what it holds when the process exits: %s', async (ending) => {
    const receiver = await openSocket(kind);
    await runSample('socket-exit', [kind, `${receiver.address.port}`, ending]);
    await hears(receiver, range(70));
  });
});
