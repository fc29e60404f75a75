import { gameServiceTargets } from '../services/fuzz-targets.js';
import { Dice } from './dice.js';
import { relayFrames, serverInfo, stun } from './targets/nat.js';
import { addresses, controlBodies, handshakePackets, keys, payloads } from './targets/parsers.js';
import { sealed } from './targets/sealed.js';
import { sequences } from './targets/sequences.js';
import { stateView, stateWorld } from './targets/state.js';
import { datagrams, handshakes } from './targets/unsealed.js';

/** Every parser has an entry. `run(dice)` is one case, and throws on a fault. `npm test` runs `quickCases` of them. */
export const TARGETS = [
  { name: 'addresses', run: addresses, quickCases: 20 },
  { name: 'keys', run: keys, quickCases: 20 },
  { name: 'control-bodies', run: controlBodies, quickCases: 20 },
  { name: 'handshake-packets', run: handshakePackets, quickCases: 20 },
  { name: 'payloads', run: payloads, quickCases: 20 },
  { name: 'datagrams', run: datagrams, quickCases: 15 },
  { name: 'handshakes', run: handshakes, quickCases: 60 },
  { name: 'sealed', run: sealed, quickCases: 60 },
  { name: 'sequences', run: sequences, quickCases: 40 },
  { name: 'stun', run: stun, quickCases: 20 },
  { name: 'server-info', run: serverInfo, quickCases: 20 },
  { name: 'relay-frames', run: relayFrames, quickCases: 10 },
  { name: 'state-view', run: stateView, quickCases: 30 },
  { name: 'state-world', run: stateWorld, quickCases: 15 },
  ...gameServiceTargets,
];

export const commandFor = (name, seed) => `npm run fuzz -- --target ${name} --seed ${seed} --seconds 0`;

/** Runs one case. A failure, an unhandled rejection included, names the command that repeats it. */
export async function runCase({ name, run }, seed) {
  const rejections = [];
  const onRejection = (reason) => rejections.push(reason);
  process.on('unhandledRejection', onRejection);
  try {
    await run(new Dice(seed));
    await new Promise(setImmediate);
    if (rejections.length > 0) throw new Error('an unhandled rejection', { cause: rejections[0] });
  } catch (cause) {
    throw new Error(`${name} failed. Repeat it with: ${commandFor(name, seed)}`, { cause });
  } finally {
    process.off('unhandledRejection', onRejection);
  }
}
