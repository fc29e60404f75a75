import { expect, onTestFinished, test, vi } from 'vitest';
import { unread, whenRead } from '../../src/node/backlog.js';
import { Reader } from '../../src/node/batched/reader.js';
import { block, describeBatched, dial, openSocket, pause, serve, system, until } from './sockets.js';

/** How many passes of the event loop go by before `work` is run. */
function passesBefore(work = () => {}) {
  let passes = 0;
  let next = setImmediate(function count() {
    passes++;
    next = setImmediate(count);
  });
  return new Promise((resolve) => {
    whenRead(() => {
      clearImmediate(next);
      work();
      resolve(passes);
    }, true);
  });
}

test('a backlog that never ends puts off one timer, and after that gets only the time that frames take', async () => {
  const flooded = {};
  unread.add(flooded);
  onTestFinished(() => void unread.delete(flooded));
  expect(await passesBefore()).toBeGreaterThan(0);
  await pause(110);
  expect(await passesBefore(() => block(100))).toBe(0);
  expect(await passesBefore()).toBeGreaterThan(0);
});

describeBatched('the batched socket', (socket) => {
  test('is read once in a round, however often it was found readable', async () => {
    let rounds = 0;
    const readable = { fill: (batch) => batch.clear(), deliver: () => false, endBatch() {}, endRound: () => rounds++ };
    for (let time = 0; time < 3; time++) Reader.of(system).onReadable(readable);
    await until(() => expect(rounds).toBeGreaterThan(0));
    expect(rounds).toBe(1);
  });

  test('does not hold an answer back for a batch of slow handlers', async () => {
    const clients = [await openSocket(socket), await openSocket(socket), await openSocket(socket)];
    const sentBefore = [];
    const send = vi.spyOn(system, 'send');
    onTestFinished(() => send.mockRestore());
    const server = await openSocket(socket, {
      onDatagram(bytes, from) {
        sentBefore.push(send.mock.calls.length);
        server.socket.send(bytes, from);
        block(3);
      },
    });
    for (const client of clients) client.socket.send(Uint8Array.of(1), server.address);
    send.mockClear();
    await until(() => expect(sentBefore).toEqual([0, 1, 2]));
  });

  test('lets an abort out at once, even while it holds a batch back', async () => {
    const sockets = [];
    const { network } = await serve();
    const bind = async (...args) => sockets[sockets.push(await network.bind(...args)) - 1];
    const host = await serve({ socket, network: { ...network, bind } });
    const client = await dial(host.address, { socket: 'dgram' });
    sockets[0].cork();
    for (const connection of [...host.connections]) connection.abort({ code: 'bye' });
    expect(await client.closed).toMatchObject({ code: 'bye' });
  });
});
