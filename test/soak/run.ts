// Takes connections through loss, blackouts and reconnects. It fails if a `Critical` message is lost, doubled or out of
// order on an open connection, or if memory grows. The seed is fixed, and a failure prints the command that repeats it.
import { readArguments } from '../fuzz/arguments.js';
import { formatMib } from './memory.js';
import { soak } from './soak.js';

const CONNECTIONS = 100;
const ROUNDS = 20;

const { seed, messages } = readArguments('npm run soak -- [--seed N] [--messages N]', {
  seed: 1,
  messages: 10_000_000,
});
const count = (number) => Math.round(number).toLocaleString('en');

function onRound({ round, sent, received, connects, virtualMs, liveBytes }) {
  const traffic = `${count(sent)} sent, ${count(received)} received, ${connects} connects`;
  console.log(`${round}/${ROUNDS}: ${traffic}, ${count(virtualMs / 1000)} virtual s, ${formatMib(liveBytes)} live`);
}

console.log(`Soaking ${CONNECTIONS} connections with ${count(messages)} messages, from seed ${seed}`);
try {
  const result = await soak({ seed, messages, connections: CONNECTIONS, rounds: ROUNDS, mostPerTick: 40, onRound });
  const closes = Object.entries(result.closes).map(([cause, times]) => `${times} ${cause}`);
  console.log(`${count(result.answered)} calls answered, ${result.roams} roams, ${result.blackouts} blackouts`);
  console.log(`The host lost ${count(result.packetsLost)} packets and made ${count(result.resends)} resends`);
  console.log(`Ends closed, by cause: ${closes.join(', ')}`);
  console.log('No Critical message was lost, doubled or out of order on an open connection');
  console.log(
    `Memory is flat: ${formatMib(result.earlyBytes)} after the warm-up, ${formatMib(result.lateBytes)} at the end`,
  );
} catch (error) {
  console.error(error, `\n\nRepeat it with: npm run soak -- --seed ${seed} --messages ${messages}`);
  process.exitCode = 1;
}
