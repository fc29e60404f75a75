import { wait } from './observe.js';

const PLAYERS = 500;
const INPUT = { bytes: 32, hz: 30 };
const SNAPSHOT = { bytes: 400, hz: 20 };
const WARM_UP_SECONDS = 5;
const GRACE_SECONDS = 0.25;
const KEPT_UP_PERCENT = 98;

export const keptUp = ({ loadPercent, inputsPercent, snapshotsPercent }) =>
  Math.min(loadPercent, inputsPercent, snapshotsPercent) >= KEPT_UP_PERCENT;

/** Messages sent in the measured time are marked, so those under way at its start and end blur no share. */
export async function players({ server, client, seconds }) {
  const askBoth = (command) => Promise.all([server.ask(command), client.ask(command)]);
  await client.ask(`grow ${PLAYERS}`);
  await client.ask(`inputs ${INPUT.bytes} ${INPUT.hz}`);
  await server.ask(`snapshots ${SNAPSHOT.bytes} ${SNAPSHOT.hz}`);
  await wait(WARM_UP_SECONDS);
  const packetsBefore = await server.ask('packets');
  const [before, clientBefore] = await askBoth('count 1');
  await wait(seconds);
  const [after, clientAfter] = await askBoth('count 0');
  const packetsAfter = await server.ask('packets');
  await wait(GRACE_SECONDS);
  const [atServer, atClient] = await askBoth('sample');

  const rate = (name, from, to) => ((to[name] - from[name]) * 1000) / (to.atMs - from.atMs) / PLAYERS;
  const offeredHz = rate('sent', before, after) + rate('sent', clientBefore, clientAfter);
  return {
    playerMicros: 1000 * rate('cpuMs', before, after),
    loadPercent: (100 * offeredHz) / (INPUT.hz + SNAPSHOT.hz),
    inputsPercent: (100 * atServer.arrived) / atClient.sent,
    snapshotsPercent: (100 * atClient.arrived) / atServer.sent,
    ...(packetsAfter.packetsIn !== undefined && {
      packetsIn: rate('packetsIn', packetsBefore, packetsAfter),
      packetsOut: rate('packetsOut', packetsBefore, packetsAfter),
    }),
  };
}
