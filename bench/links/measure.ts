import { HEADER_BYTES } from './bottleneck.js';
import { STREAMS, simulate } from './simulate.js';

const MAX_LOSS = 0.1;
const MIN_UTILISATION = 0.6;
/** A flow starves below this part of its fair share. */
const MIN_SHARE = 0.1;
/** What a packet adds to a message, IP and UDP included. */
const OVERHEAD_BYTES = HEADER_BYTES + 36;

const sum = (values) => values.reduce((a, b) => a + b, 0);
const percentile = (values, share) => Float64Array.from(values).sort()[Math.ceil(share * values.length) - 1] ?? 0;
const jain = (values) => sum(values) ** 2 / (values.length * sum(values.map((value) => value ** 2)));

/** Each flow's max-min fair part of `capacity`. */
function fairShares(demands, capacity) {
  const ascending = demands.toSorted((a, b) => a - b);
  let [level, left] = [Infinity, capacity];
  for (const [i, demand] of ascending.entries()) {
    if (demand > left / (demands.length - i)) level = Math.min(level, left / (demands.length - i));
    left -= Math.min(demand, level);
  }
  return demands.map((demand) => Math.min(demand, level));
}

/** What each flow that runs in the measured time got of its fair share, and what all could have used, in IP bytes. */
function sharesOf({ fromMs, toMs }, { bottleneck, flows }) {
  const running = flows.filter(({ flow }) => !(flow.stopMs <= fromMs));
  const streams = running.map(({ flow }) => STREAMS[flow.kind]);
  const demands = streams.map((s) => (s ? ((s.size + OVERHEAD_BYTES) * s.hz * (toMs - fromMs)) / 1000 : Infinity));
  const fair = fairShares(demands, bottleneck.capacityBytes);
  const shares = running.map(({ flow, bytes }, i) => ({
    rival: flow.kind === 'cubic' && !flow.standsIn,
    share: (bytes * (1 + OVERHEAD_BYTES / (streams[i]?.size ?? 1140))) / fair[i],
  }));
  return { shares, usableBytes: sum(fair) };
}

async function figuresOf(scenario) {
  const run = await simulate(scenario);
  const { bottleneck, flows } = run;
  const { shares, usableBytes } = sharesOf(scenario, run);
  const of = (rival) => shares.filter((one) => one.rival === rival).map(({ share }) => share);
  const agesMs = flows.flatMap((flow) => flow.agesMs);
  return {
    utilisation: bottleneck.carriedBytes / bottleneck.capacityBytes,
    ofUsable: bottleneck.carriedBytes / usableBytes,
    loss: bottleneck.dropped / bottleneck.offered,
    queueP50Ms: percentile(bottleneck.waitsMs, 0.5),
    queueP95Ms: percentile(bottleneck.waitsMs, 0.95),
    jain: jain(shares.map(({ share }) => share)),
    worstShare: Math.min(...of(false)),
    cubicShare: of(true).length > 0 ? sum(of(true)) / of(true).length : undefined,
    streamP99Ms: agesMs.length > 0 ? percentile(agesMs, 0.99) : undefined,
    disconnected: flows.some(({ sender }) => sender && sender.state !== 'Authenticated'),
  };
}

/** The same scenario with CUBIC in place of each of our transfers. It shows what the link allows. */
function withCubic(scenario) {
  const standIn = (flow) => (flow.kind === 'bulk' ? { ...flow, kind: 'cubic', standsIn: true } : flow);
  return { ...scenario, flows: scenario.flows.map(standIn) };
}

/** Runs a scenario, and gives its figures and what is wrong with them. */
export async function measure(scenario) {
  const figures = await figuresOf(scenario);
  const loses = figures.loss >= (scenario.maxLoss ?? MAX_LOSS);
  const starves = figures.worstShare < MIN_SHARE;
  const compared = (loses || starves) && scenario.flows.every(({ kind }) => kind === 'bulk' || kind === 'cubic');
  const cubic = compared ? await figuresOf(withCubic(scenario)) : { loss: 0, worstShare: 1 };
  const faults = [
    loses && (figures.loss >= cubic.loss || figures.loss >= 2 * MAX_LOSS) && 'loses too much',
    figures.ofUsable < MIN_UTILISATION && 'leaves the link idle',
    figures.queueP50Ms > scenario.maxQueueMs && 'keeps a queue',
    starves && figures.worstShare <= cubic.worstShare && 'starves a flow of ours',
    figures.cubicShare < MIN_SHARE && 'starves CUBIC',
    figures.disconnected && 'drops a connection',
  ];
  return { ...figures, cubic: compared ? cubic : undefined, faults: faults.filter(Boolean) };
}
