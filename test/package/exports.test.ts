import { beforeAll, expect, test } from 'vitest';
import { builtProject, entryPoints, node, read } from './workspace.js';

// Each name is a promise for all later releases.
const CLIENT = {
  values: `ConnectionState Guarantee NetError bytes connect createClient defineMessage defineRequest defineService
    defineStream generateKey json publicKeyOf reconnecting text`,
  types: `AbortOptions Address AnyType CloseInfo CloseOptions Codec Compressor ConnectOptions Connection ConnectionStats
    ErrorCode Handler HandlerContext Implementation InputOf MessageType Network OutputOf PingOptions PingResult
    ReconnectOptions ReconnectingClient RequestOptions RequestType SendOptions Service ServiceClient Socket
    SocketListener StreamHandler StreamOptions StreamType`,
};
const EXPORTS = {
  'leviathan-net': {
    values: `${CLIENT.values} listen`,
    types: `${CLIENT.types} AuthenticationRequest BroadcastOptions DialOptions Host HostStats ListenOptions Middleware`,
  },
  'leviathan-net/testing': {
    values: 'SimulatedNetwork capacityFromMahimahi capacityFromSeed linkPresets replayHandlers',
    types: `InterceptHook InterceptVerdict InterceptedDatagram LinkConditions LinkPreset NetworkStats
      ReplayHandlersOptions ReplayHandlersResult SimulatedNetworkOptions`,
  },
  'leviathan-net/trace': {
    values: 'replayTrace traceToFile traceToMemory',
    types: 'FileTrace FileTraceOptions MemoryTrace MemoryTraceOptions ReplayTraceOptions ReplayTraceResult',
  },
  'leviathan-net/services': {
    values: `admissionPolicy consoleCredentials discoverServers introducerClient joinMesh joinRelay limitMessages
      limitPing observeHost publicAddress queryServer remoteConsole runCommand serveClock serveInfo serveIntroducer
      serveRelay serveSeats startTicks syncClock`,
    types: `AddressList AdmissionOptions AdmissionPolicy ClockOptions ConsoleCommand ConsoleIdentity ConsoleOptions
      DiscoverOptions FoundServer InfoResponder IntroducerClient IntroducerClientOptions MeshOptions MessageLimit
      MessageLimitOptions MetricsOptions Peer PeerContext PeerRequestOptions PeerSendOptions PingLimitOptions
      ServerQueryOptions Relay RelayOptions RemoteConsole Room Seat SeatOptions SeatRoom Seats ServerInfo SharedClock
      StunOptions Tick TickOptions`,
  },
  'leviathan-net/state': {
    values: 'defineEntity field serveWorld viewWorld',
    types: `Entity EntityType Field Prediction PredictionOptions ValuesOf View ViewOptions ViewedEntity ViewerOptions World
      WorldOptions`,
  },
  'leviathan-net/browser': CLIENT,
  'leviathan-net/gateway': { values: 'attachGateway', types: 'Gateway GatewayOptions GatewayStats' },
  'leviathan-net/fleet': {
    values: 'Directory generateTicketKey openFleet readTicket ticketKeySet',
    types: `Fleet FleetGroups FleetOptions FleetServer FleetServerOptions ServerListOptions MatchRequest Matchmaker
      MatchmakerOptions ServerListing ServerPage TicketIdentity`,
  },
};

const words = (text: string) => (text.match(/\w+/g) ?? []).sort();

function declaredNames(declarations: string) {
  const statements = declarations.matchAll(/^export (?:(?:type )?\{([^}]*)\}|(?:declare )?\w+ (\w+)|(.*))/gm);
  return [...statements].flatMap(([statement, list, name]) => {
    if (list === undefined && name === undefined) throw new Error(`name each export: ${statement}`);
    return name ?? words(list.replace(/\btype |\w+ as /g, ''));
  });
}

let project: string;
beforeAll(() => {
  project = builtProject();
}, 120_000);

test('the entry points are the listed ones', () => {
  expect(entryPoints.map(({ name }) => name)).toEqual(Object.keys(EXPORTS));
});

test.each(entryPoints)('$name exports the listed values and types', ({ name, file }) => {
  const values = words(node(project, '--print', `Object.keys(require('${name}')).join()`));
  const types = declaredNames(read(file.replace(/\.js$/, '.d.ts'), project)).filter((key) => !values.includes(key));
  expect(values).toEqual(words(EXPORTS[name].values));
  expect(types.sort()).toEqual(words(EXPORTS[name].types));
});

test('docs/api.md names every export', () => {
  const index = /^## Entry points$.*?^## Definitions$/ms.exec(read('docs/api.md'))[0];
  const names = Object.values(EXPORTS).flatMap(({ values, types }) => words(`${values} ${types}`));
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(<]`).test(index))).toEqual([]);
});

test('the built protocol has native private fields, plain exports and no Node module', () => {
  const core = read('dist/chunks/core.js', project);
  expect(core).toContain('this.#session');
  expect(core).not.toMatch(/Object\.defineProperty\(exports|require\(.node:/);
});
