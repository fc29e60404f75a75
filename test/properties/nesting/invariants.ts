import { replayTrace } from 'leviathan-net/trace';
import { expect } from 'vitest';
import { checkQueues } from '../invariants.js';
import { itemsDue, SCRIPTED } from './jobs.js';

const idsOf = (jobs) => jobs.map(({ id }) => id);
const isSend = ({ plan }) => plan.kind === 'send';

export async function checkEnding({ sides, errors, faults, closing }) {
  expect(faults).toEqual([]);
  expect(errors.filter(({ message }) => message !== SCRIPTED)).toEqual([]);
  for (const { connection } of sides) {
    expect(connection.state).toBe(closing ? 'Closed' : 'Authenticated');
    // A side that misses every Close learns of the end from a reset or from silence.
    if (closing) expect((await connection.closed).code).toMatch(/^(scripted|reset|timeout)$/);
  }
}

function excusesOf({ plan, options, outcome, from, to, game }, error) {
  const isStream = !['send', 'call'].includes(plan.kind);
  const smallQueue = [from, to].some((side) => side.options.maxSendQueueBytes < 2 ** 20);
  return [
    game.closing && 'closed',
    outcome.cancelled && 'cancelled',
    options?.timeoutMs !== undefined && 'timeout',
    plan.ending === 'refuse' && 'refused',
    plan.ending === 'throw' && 'internal',
    plan.inputThrows && 'no-input',
    (smallQueue || (isStream && error.message.includes('streams are open'))) && 'queue-full',
  ];
}

export function checkOutcomes({ jobs }) {
  for (const job of jobs) {
    const { plan, outcome } = job;
    if (outcome.error) expect(excusesOf(job, outcome.error), `${job}: ${outcome.error}`).toContain(outcome.error.code);
    else if (!isSend(job) && !job.left) {
      // A close wakes a handler that waits, and it may then return.
      const endings = job.game.closing ? ['return', 'wait'] : ['return'];
      expect(job.ended && endings.includes(plan.ending), `the success of ${job}`).toBe(true);
      if (plan.kind !== 'call') expect(job.itemsRead, `the items of ${job}`).toBe(itemsDue(plan));
    }
  }
}

/** A handler that waits for a signal that never aborts is a hang, so that leaves the reasons, and false alarms. */
export function checkSignals({ jobs, closing }) {
  for (const job of jobs.filter(({ signal }) => signal?.aborted)) {
    const gaveUp = !isSend(job) && (job.outcome.error !== undefined || job.left);
    const { code } = job.signal.reason;
    const reasons = [
      closing && 'closed',
      gaveUp && 'cancelled',
      job.outcome.error?.code === 'queue-full' && 'queue-full',
    ];
    expect(reasons, `the signal of ${job}`).toContain(code);
  }
}

export function checkMessages({ sides, jobs, endings }) {
  for (const [index, side] of sides.entries()) {
    const sent = jobs.filter((job) => job.from === side && job.queued);
    const { started } = side.peer;
    // A graceful close that has all the time it needs delivers what its side has queued.
    if (endings.every((ending) => ending.side === index && ending.how === 'close')) {
      expect(sent.filter((job) => !job.ended).map(String), 'never handled').toEqual([]);
    }
    for (const channel of [0, 1]) {
      // A call that is given up while in middleware leaves the line.
      const inLine = (job) => job.plan.channel === channel && job.ordered && job.level === 0 && !job.startedLate;
      const nested = jobs.filter((job) => job.from === side && job.plan.channel === channel && job.level > 0);
      // A call back takes the one-way messages before it along, past the calls that it passes.
      const isTakenAlong = (job) => isSend(job) && nested.some(({ id }) => id > job.id && id <= job.jobsAtStart);
      const line = started.filter(inLine);
      for (const [place, job] of line.entries()) {
        const passed = line.slice(place).filter((other) => other.id < job.id && (isSend(other) || !isTakenAlong(job)));
        if (passed.length > 0) expect.fail(`${job} passed ${passed[0]}`);
      }
      const messages = idsOf(line.filter(isSend));
      expect(messages, 'no gaps').toEqual(idsOf(sent.filter(inLine)).slice(0, messages.length));
    }
  }
}

export function checkSlots({ sides, closing }) {
  for (const { name, cap, most, burst, host } of sides) {
    expect(most.messages, `one-way handlers of the ${name}`).toBeLessThanOrEqual(cap);
    expect(most.sharedCalls, `calls of the ${name} beyond its reserves`).toBeLessThanOrEqual(cap);
    if (!closing) expect(burst, `free slots of the ${name}`).toEqual({ request: cap, message: cap });
    checkQueues({ sides, host });
  }
}

export async function checkTraces({ sides }) {
  for (const { options } of sides.filter((side) => side.options.trace)) {
    expect(await replayTrace({ text: options.trace.dump() })).toMatchObject({ connections: 1 });
  }
}
