import { printable } from '../../common/bytes.js';
import { checkType } from '../../common/checks.js';
import { messageOf, NetError } from '../../common/net-error.js';
import type { Host } from '../../host/listener/host.js';
import type { SimulatedNetwork } from '../../simulator/simulated-network.js';
import { nameOf, type TraceSource, traceError } from '../lines.js';
import type { OpenRecord } from '../records.js';
import { TraceReader } from '../trace-reader.js';
import { Comparison } from './comparison.js';
import { Harness } from './harness.js';
import { type ReplayHandlersOptions, type ReplayHandlersResult, type Rules, readRules } from './options.js';
import { TracePlayer } from './trace-player.js';

export type { ReplayHandlersOptions, ReplayHandlersResult };

/**
 * Plays the peers of a trace against the handlers and listeners that `setup` registers, on a virtual clock, and
 * compares what they send, return and throw with the recording. Rejects with `trace-mismatch` at the first
 * difference, and with `invalid-argument` if the trace cannot be replayed or holds nothing to compare. A
 * mismatch shows its values decoded, where the code under test has used their type.
 */
export async function replayHandlers<Identity = undefined, Data = unknown>(
  trace: TraceSource,
  setup: (host: Host<Identity, Data>, network: SimulatedNetwork) => unknown,
  options: ReplayHandlersOptions<Identity> = {},
): Promise<ReplayHandlersResult> {
  checkType('setup', setup, 'function');
  const rules = readRules(options);
  const comparison = new Comparison(nameOf(trace));
  const { open, line } = await firstConnection(trace, rules.side);
  let harness: Harness;
  try {
    harness = new Harness(open, rules, comparison);
    await harness.open(open.t);
  } catch (error) {
    throw traceError(trace, line, messageOf(error));
  }
  const reader = new TraceReader(trace);
  const player = new TracePlayer(trace, harness);
  try {
    await setup(harness.host as Host<Identity, Data>, harness.network);
    for await (const numbered of reader.records()) {
      const { record } = numbered;
      if (record.kind === 'open' && record.role === open.role) player.add(record.c, record);
      await player.take(numbered);
    }
    await player.finish(reader.warnings.length > 0);
  } catch (error) {
    // A listener that fails while the host closes must not hide the difference.
    await harness.close().catch(() => {});
    throw error;
  }
  await harness.close();
  if (comparison.totals.compared === 0)
    throw nothingToCompare(trace, `the "${open.role}" side did nothing that is not ignored`);
  return { ...comparison.totals, warnings: [...reader.warnings, ...comparison.warnings] };
}

async function firstConnection(
  trace: TraceSource,
  side: Rules['side'],
): Promise<{ open: OpenRecord & { readonly t: number }; line: number }> {
  const reader = new TraceReader(trace);
  let dial: Awaited<ReturnType<typeof firstConnection>> | undefined;
  for await (const { record, line } of reader.records()) {
    if (reader.header?.payloads === false) {
      throw traceError(trace, 1, 'the trace has no payloads to give to handlers: record it without payloads: false');
    }
    if (record.kind !== 'open') continue;
    if (record.role === (side ?? 'accept')) return { open: record, line };
    if (side === undefined) dial ??= { open: record, line };
  }
  if (dial === undefined) throw nothingToCompare(trace, `it has no connection${side ? ` of the "${side}" side` : ''}`);
  return dial;
}

function nothingToCompare(trace: TraceSource, why: string): NetError {
  const file = nameOf(trace);
  return new NetError('invalid-argument', printable(`${file}: there is nothing to compare: ${why}`), {
    details: { file },
  });
}
