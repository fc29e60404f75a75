import { expect, test } from 'vitest';
import { Moderation } from '../../src/node/batched/moderation.js';
import { describeBatched, openSocket, pause, range, until } from './sockets.js';

/** A socket that is read every 2 ms. `changes` has what its watcher was told. */
function watched() {
  const changes = [];
  const moderation = new Moderation(
    { pause: () => changes.push('pause'), watch: () => changes.push('watch') },
    () => {},
  );
  let now = 1000;
  function run(ms, datagrams, answers) {
    for (const end = now + ms; now < end; now += 2) moderation.onRead(datagrams, answers, false, now);
  }
  return { changes, run };
}

test.each([
  ['much input', 30, 0, ['pause']],
  ['little input', 4, 0, []],
  ['many calls', 30, 30, []],
  ['a transfer that draws acks', 30, 5, []],
])('a socket is read on a timer only for much input that it does not answer: %s', (_, datagrams, answers, expected) => {
  const { changes, run } = watched();
  run(1000, datagrams, answers);
  expect(changes).toEqual(expected);
});

test.each([
  ['ends', 0, 0],
  ['turns into calls', 30, 30],
])('it wakes for each datagram again when the input %s', (_, datagrams, answers) => {
  const { changes, run } = watched();
  run(300, 30, 0);
  run(200, datagrams, answers);
  expect(changes).toEqual(['pause', 'watch']);
});

describeBatched('on the batched socket', (kind) => {
  test('a flood and the silence after it lose nothing', async () => {
    const [sender, receiver] = [await openSocket(kind), await openSocket(kind)];
    const send = () => sender.socket.send(Uint8Array.of(1), receiver.socket.address);
    for (const _ of range(100)) await pause(2).then(() => range(60).forEach(send));
    await pause(250);
    send();
    await until(() => expect(receiver.heard).toHaveLength(6001));
  });
});
