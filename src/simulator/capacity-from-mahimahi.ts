import { encodingOf } from '../common/bytes.js';
import { invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import { type CapacityStep, checkCapacity, MAX_STEP_MS, MAX_STEPS } from './capacity.js';

export const MAX_TRACE_BYTES = 64 * 2 ** 20;
/** 1,500 bytes in one millisecond. */
const BYTES_PER_SECOND_OF_A_LINE = 1_500_000;

function textOf(trace: string | Uint8Array): string {
  if (typeof trace !== 'string' && !(trace instanceof Uint8Array)) {
    throw invalid('trace', "a file's text, or its bytes in a Uint8Array", trace);
  }
  if (trace.length > MAX_TRACE_BYTES)
    throw invalid('The size of the trace', `at most ${MAX_TRACE_BYTES}`, trace.length);
  return typeof trace === 'string' ? trace : new TextDecoder(encodingOf(trace)).decode(trace);
}

function* timesOf(text: string): Generator<number> {
  let number = 0;
  let lastMs = 0;
  for (const [line] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    number++;
    // This takes off a byte-order mark too.
    const word = line.trim();
    if (word === '') continue;
    const atMs = Number(word);
    if (!/^\d+$/.test(word) || atMs > MAX_STEP_MS) {
      throw invalid(`Line ${number} of the trace`, `a whole number of milliseconds from 0 to ${MAX_STEP_MS}`, word);
    }
    if (atMs < lastMs) throw invalid(`Line ${number} of the trace`, `at least the time before it, ${lastMs}`, atMs);
    lastMs = atMs;
    yield atMs;
  }
}

/**
 * A `capacity` from the text or the bytes of a trace file in Mahimahi's format. Each line is a time in milliseconds,
 * and lets 1,500 bytes out in the millisecond that ends then. The trace repeats from its last time.
 *
 * It takes up to 64 MiB of UTF-8 or UTF-16, with a byte-order mark, any line ending, blank lines and spaces around a
 * number. Anything else, or a time below the one before, throws `invalid-argument` with the number of the line.
 */
export function capacityFromMahimahi(trace: string | Uint8Array): readonly CapacityStep[] {
  const steps: { durationMs: number; bytesPerSecond: number }[] = [];
  // The time 0 of one lap is the last time of the lap before.
  const atZero = { durationMs: 0, bytesPerSecond: 0 };
  let step = atZero;
  let endMs = 0;
  for (const atMs of timesOf(textOf(trace))) {
    if (atMs > endMs) {
      if (atMs > endMs + 1) steps.push({ durationMs: atMs - endMs - 1, bytesPerSecond: 0 });
      step = { durationMs: 1, bytesPerSecond: 0 };
      if (steps.push(step) > MAX_STEPS) {
        throw new NetError('invalid-argument', `The trace makes over ${MAX_STEPS} steps: end it before ${atMs} ms`);
      }
      endMs = atMs;
    }
    step.bytesPerSecond += BYTES_PER_SECOND_OF_A_LINE;
  }
  if (step === atZero) throw new NetError('invalid-argument', 'The trace needs a line with a time above 0');
  step.bytesPerSecond += atZero.bytesPerSecond;
  return checkCapacity(steps);
}
