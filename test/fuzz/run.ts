// Fuzzes every parser, the frames behind the encryption, and valid frames in a wrong order. The seed is fixed, and a
// failure prints the command that repeats it.
import { Worker } from 'node:worker_threads';
import { readArguments } from './arguments.js';
import { commandFor, runCase, TARGETS } from './targets.js';

const STUCK_MS = 60_000;
const PROGRESS_MS = 10_000;

const usage = 'npm run fuzz -- [--seed N] [--seconds N] [--target NAME]';
const { seed, seconds, target } = readArguments(usage, { seed: 1000, seconds: 120, target: '' });
const targets = TARGETS.filter(({ name }) => target === '' || name === target);
if (targets.length === 0) {
  console.error(`--target must be one of ${TARGETS.map(({ name }) => name).join(', ')}`);
  process.exit(2);
}

// A parser that never returns would block any timer on this thread.
const watchdog = new Worker(
  `let timer;
  require('node:worker_threads').parentPort.on('message', (command) => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      require('node:fs').writeSync(2, 'A case does not end. Repeat it with: ' + command + '\\n');
      process.kill(process.pid, 'SIGKILL');
    }, ${STUCK_MS});
  });`,
  { eval: true, execArgv: [] },
);
watchdog.unref();

console.log(`Fuzzing ${targets.map(({ name }) => name).join(', ')} from seed ${seed} for ${seconds} s`);
const startMs = performance.now();
let reportAtMs = PROGRESS_MS;
let rounds = 0;
try {
  do {
    for (const each of targets) {
      watchdog.postMessage(commandFor(each.name, seed + rounds));
      await runCase(each, seed + rounds);
    }
    rounds++;
    if (performance.now() - startMs < reportAtMs) continue;
    console.log(`${reportAtMs / 1000} s: ${rounds} cases of each target`);
    reportAtMs += PROGRESS_MS;
  } while (performance.now() - startMs < 1000 * seconds);
  console.log(`No fault with seeds ${seed} to ${seed + rounds - 1}`);
} catch (error) {
  console.error(error.cause, `\n\n${error.message}`);
  process.exitCode = 1;
}
