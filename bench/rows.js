import { US, US_DGRAM, US_PROTOBUF } from './harness/peers.js';
import { bulk, bulkBesideTcp } from './workloads/bulk.js';
import { calls } from './workloads/calls.js';
import { idle } from './workloads/idle.js';
import { manyFlows, manyFlowsBesideTcp } from './workloads/many-flows.js';
import { manyIdle } from './workloads/many-idle.js';
import { matches } from './workloads/matches.js';
import { overhead } from './workloads/overhead.js';
import { snapshotsToPage } from './workloads/page.js';
import { keptUp, players } from './workloads/players.js';
import { stateForMany, stateOverLink, worldKeptUp } from './workloads/state.js';
import { stream, streamDuringBulk } from './workloads/stream.js';

// A target bounds our median of a metric or, with `of`, its ratio to a peer's or to the best peer's.
// With `ofRow`, it bounds the ratio to our own figure on that row.
// With `keptUp`, a figure meets no target if it is for less than the row's load.
// `adapters` names a peer's file in peers/, where that is not the peer's own name.
// `onRequest` peers run only when --peers names them, which keeps the full run short.

const reliable = [US, 'wss', 'udx', 'enet'];
const delay = { workload: stream, peers: reliable, onRequest: ['grpc'], seconds: 30, sideBySide: 10 };
const narrow = { rtt: 50, mbit: 20 };
const sixteen = { flows: 16, link: { ...narrow, tcp: 'cubic' }, seconds: 20, sideBySide: 2 };
const page = {
  inBrowser: true,
  // Chromium does no WebRTC without a default route.
  link: { rtt: 100, loss: 5, defaultRoute: true },
  peers: [US, 'wss', 'geckos', 'geckos-lifetime'],
  adapters: { [US]: 'leviathan-page', wss: 'wss-page' },
  seconds: 20,
  sideBySide: 2,
};
const state = { peers: [US, 'colyseus'], adapters: { [US]: 'leviathan-state' } };
const lossyState = { ...state, workload: stateOverLink, link: { rtt: 100, loss: 5 }, seconds: 20, sideBySide: 2 };
const crowdedState = { ...state, workload: stateForMany, keptUp: worldKeptUp, seconds: 10 };
const losses = [
  { suffix: 'clean', loss: 0 },
  { suffix: 'loss', loss: 2 },
];

export const rows = [
  {
    ...delay,
    name: 'delay-loss',
    title: '64-byte ordered messages at 60 Hz, each answered; 100 ms round trip, 5% loss each way',
    panel: '5% loss each way',
    link: { rtt: 100, loss: 5 },
    targets: [
      { metric: 'p99Ms', atMost: 0.5, of: 'best' },
      { metric: 'upstreamBytes', atMost: 1.75, of: 'wss' },
    ],
  },
  {
    ...delay,
    name: 'delay-burst',
    title: 'The 60 Hz stream; 100 ms round trip, 5% loss in bursts of 3',
    panel: '5% loss, in bursts of 3',
    link: { rtt: 100, loss: 5, burst: 3 },
    targets: [{ metric: 'p99Ms', atMost: 1, of: 'best' }],
  },
  {
    ...delay,
    name: 'delay-clean',
    title: 'The 60 Hz stream; 100 ms round trip, no loss',
    link: { rtt: 100 },
    peers: [US, 'wss', 'dgram'],
    onRequest: ['udx', 'grpc', 'enet'],
    seconds: 10,
    // Two milliseconds leave no room for waiting on other runs.
    sideBySide: 1,
    targets: [
      { metric: 'p99Ms', atMost: 50 + 2 },
      { metric: 'upstreamBytes', atMost: 1, of: 'wss' },
    ],
  },
  {
    ...page,
    name: 'browser-1000',
    title: '1,000-byte unreliable snapshots at 60 Hz to a page in Chromium; 100 ms round trip, 5% loss each way',
    workload: snapshotsToPage(1000),
    targets: [
      { metric: 'p99Ms', atMost: 300 },
      { metric: 'snapshotsPercent', atLeast: 70 },
    ],
  },
  {
    ...page,
    name: 'browser-333',
    title: 'The same with 333-byte snapshots',
    workload: snapshotsToPage(333),
    // All that the link delivers: 95%, less three standard deviations of its losses among 1,200.
    targets: [{ metric: 'snapshotsPercent', atLeast: 93 }],
  },
  {
    name: 'calls-64',
    title: '32-byte calls on loopback, 64 in flight',
    workload: calls(64),
    peers: [US, US_PROTOBUF, 'wss', 'udx', 'grpc', 'dgram', 'sealed', 'enet'],
    onRequest: [US_DGRAM],
    seconds: 1.5,
    targets: [
      { metric: 'callsPerSecond', atLeast: 1.75, of: 'wss' },
      { metric: 'callsPerSecond', atLeast: 1.3, of: 'wss', subject: US_PROTOBUF },
    ],
  },
  {
    name: 'calls-1',
    title: '32-byte calls on loopback, 1 in flight',
    workload: calls(1),
    peers: [US, 'wss', 'udx', 'grpc', 'dgram', 'sealed', 'enet'],
    onRequest: [US_PROTOBUF, US_DGRAM],
    seconds: 1.5,
    targets: [{ metric: 'callsPerSecond', atLeast: 0.85, of: 'wss' }],
  },
  ...losses.map(({ suffix, loss }) => ({
    name: `bulk-${suffix}`,
    title: `64 KiB messages; 20 Mbit/s, 50 ms round trip, ${loss}% loss`,
    workload: bulk,
    link: { ...narrow, loss },
    peers: reliable,
    onRequest: [US_DGRAM, 'grpc'],
    seconds: 6,
    sideBySide: 2,
    targets: [{ metric: 'mbit', atLeast: 0.9, of: 'best' }],
  })),
  ...losses.map(({ suffix, loss }) => ({
    name: `mixed-${suffix}`,
    title: `The 60 Hz stream on another channel during that transfer, ${loss}% loss`,
    workload: streamDuringBulk,
    link: { ...narrow, loss },
    bulkApart: true,
    peers: [US, 'wss', 'enet'],
    onRequest: ['udx'],
    seconds: 10,
    sideBySide: 2,
    targets: [{ metric: 'p99Ms', atMost: narrow.rtt / 2 + 40 }],
  })),
  ...['cubic', 'bbr'].map((tcp) => ({
    name: `share-${tcp}`,
    title: `That transfer beside one TCP flow with ${tcp.toUpperCase()}, no loss`,
    workload: bulkBesideTcp,
    link: { ...narrow, tcp },
    rival: 'tcp',
    peers: [US],
    onRequest: ['wss', 'udx', 'enet'],
    seconds: 20,
    sideBySide: 2,
    targets: [
      { metric: 'sharePercent', atLeast: 25 },
      { metric: 'tcpSharePercent', atLeast: 25 },
    ],
  })),
  {
    ...sixteen,
    name: 'shared-16',
    title: '16 transfers through one link; 20 Mbit/s, 50 ms round trip, no random loss; TCP with CUBIC',
    workload: manyFlows,
    peers: [US, 'tcp'],
    targets: [
      { metric: 'queueLossPercent', atMost: 10 },
      { metric: 'fairness', atLeast: 0.7 },
    ],
  },
  {
    ...sixteen,
    name: 'share-16',
    title: 'Those 16 transfers beside 16 TCP flows with CUBIC',
    workload: manyFlowsBesideTcp,
    rival: 'tcp',
    peers: [US],
    targets: [
      { metric: 'sharePercent', atLeast: 25 },
      { metric: 'tcpSharePercent', atLeast: 25 },
    ],
  },
  {
    name: 'bulk-loopback',
    title: '64 KiB messages on loopback, in datagrams of at most 1,400 bytes',
    workload: bulk,
    maxDatagramBytes: 1400,
    peers: reliable,
    onRequest: [US_DGRAM, 'grpc'],
    seconds: 1.5,
    targets: [{ metric: 'mbit', atLeast: 1, of: 'enet' }],
  },
  {
    name: 'players',
    title: '500 players, who each send 32 bytes reliably at 30 Hz and get a 400-byte snapshot at 20 Hz',
    workload: players,
    isGame: true,
    keptUp,
    peers: [US, US_DGRAM, 'wss', 'bun', 'enet'],
    seconds: 10,
    targets: [
      { metric: 'playerMicros', atMost: 1.3, of: 'enet' },
      { metric: 'playerMicros', atMost: 0.9, of: 'wss', subject: US_DGRAM },
    ],
  },
  {
    ...lossyState,
    name: 'state-all',
    title: '200 replicated entities that all move, at 20 Hz; 100 ms round trip, 5% loss each way',
    world: { entities: 200, moving: 200, viewers: 1 },
    targets: [
      { metric: 'downKilobytes', atMost: 0.5, of: 'colyseus' },
      { metric: 'p99AgeMs', atMost: 0.6, of: 'colyseus' },
    ],
  },
  {
    ...lossyState,
    name: 'state-few',
    title: 'The same with 20 of them moving',
    world: { entities: 200, moving: 20, viewers: 1 },
    targets: [
      { metric: 'downKilobytes', atMost: 0.75, of: 'colyseus' },
      { metric: 'p99AgeMs', atMost: 0.6, of: 'colyseus' },
    ],
  },
  {
    ...crowdedState,
    name: 'state-1k',
    title: '100 viewers of 1,000 entities, of which 200 move, on loopback',
    world: { entities: 1000, moving: 200, viewers: 100 },
    targets: [{ metric: 'cpuPercent', atMost: 1.5, of: 'colyseus' }],
  },
  {
    ...crowdedState,
    name: 'state-10k',
    title: '100 viewers of 10,000 entities, of which 200 move, on loopback',
    world: { entities: 10_000, moving: 200, viewers: 100 },
    targets: [
      { metric: 'cpuPercent', atMost: 2, ofRow: 'state-1k' },
      { metric: 'heapMib', atMost: 10, ofRow: 'state-1k' },
    ],
  },
  {
    name: 'idle',
    title: '10,000 idle connections',
    workload: idle,
    peers: [US],
    onRequest: ['wss'],
    seconds: 10,
    targets: [
      { metric: 'residentKib', atMost: 16 },
      { metric: 'cpuPercent', atMost: 15 },
      { metric: 'costGrowth', atMost: 1.3 },
    ],
  },
  {
    name: 'idle-100k',
    title: '100,000 idle connections, held for a minute',
    workload: manyIdle,
    connections: 100_000,
    peers: [US],
    onRequest: [US_DGRAM],
    runs: 1,
    seconds: 60,
    targets: [
      { metric: 'residentKib', atMost: 14 },
      { metric: 'lost', atMost: 0 },
    ],
  },
  ...['memory', 'redis'].flatMap((store) =>
    [100, 1000].map((servers) => ({
      name: `match-${store}-${servers}`,
      title: `One matchmaker, 64 in flight, ${servers.toLocaleString('en-US')} servers ${store === 'redis' ? 'on Redis' : 'in memory'}`,
      workload: matches,
      fleet: { servers, onRedis: store === 'redis' },
      peers: [US],
      seconds: 1,
      targets: [],
    })),
  ),
  {
    name: 'overhead',
    title: 'Bytes added to a 32-byte reliable message, above UDP or TCP, our ack field aside',
    workload: overhead,
    relayed: true,
    peers: [...reliable, 'grpc'],
    onRequest: ['dgram'],
    seconds: 1.5,
    sideBySide: 5,
    targets: [
      { metric: 'aloneBytes', atMost: 30 },
      { metric: 'furtherBytes', atMost: 4 },
    ],
  },
];
