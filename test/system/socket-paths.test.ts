import { describe, expect, test, vi } from 'vitest';
import { namespace } from './support/namespaces.js';
import { requireTools } from './support/tools.js';

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

const SERVER = { 4: '10.9.0.1:7777', 6: '[fd09::1]:7777' };
const HEADER_BYTES = { 4: 28, 6: 48 };

function link(a, b, [device, peerDevice], mtu) {
  a.ip(`link add name ${device} mtu ${mtu} type veth peer name ${peerDevice} mtu ${mtu} netns ${b.pid}`);
  a.ip(`link set ${device} addrgenmode none`, `link set ${device} up`);
  b.ip(`link set ${peerDevice} addrgenmode none`, `link set ${peerDevice} up`);
}

function assign(machine, device, ...addresses) {
  machine.ip(...addresses.map((one) => `address add ${one} dev ${device} ${one.includes(':') ? 'nodad' : ''}`));
}

const isUp = (machine) => until(() => expect(machine.ip('link show eth0')).toContain('state UP'));

/** Two machines on one cable. */
async function cable(mtu = 1500) {
  const root = await namespace();
  const [server, client] = [await namespace(root), await namespace(root)];
  link(server, client, ['eth0', 'eth0'], mtu);
  assign(server, 'eth0', '10.9.0.1/24', 'fd09::1/64');
  assign(client, 'eth0', '10.9.0.2/24', 'fd09::2/64');
  await Promise.all([server, client].map(isUp));
  return { server, client, all: [server, client] };
}

/** Two machines with links of 1,500 bytes, and a narrower one between their routers. */
async function tunnel(mtu) {
  const root = await namespace();
  const all = [await namespace(root), await namespace(root), await namespace(root), await namespace(root)];
  const [server, client, ...routers] = all;
  link(routers[0], routers[1], ['wan', 'wan'], mtu);
  for (const [side, machine] of [server, client].entries()) {
    const router = routers[side];
    link(machine, router, ['eth0', 'eth0'], 1500);
    assign(machine, 'eth0', `10.9.${side}.1/24`);
    assign(router, 'eth0', `10.9.${side}.254/24`);
    assign(router, 'wan', `10.9.9.${1 + side}/24`);
    machine.ip(`route add default via 10.9.${side}.254`);
    router.ip(`route add default via 10.9.9.${2 - side}`);
    router.run(['sh', '-c', 'echo 1 > /proc/sys/net/ipv4/ip_forward']);
    // Otherwise a run of datagrams crosses the link as one buffer.
    machine.ip('link set eth0 gso_max_segs 1');
  }
  await Promise.all(all.map(isUp));
  return { server, client, all };
}

/** Starts a host, and gives a function that runs one of its commands. */
async function endpoint(machine, options = {}) {
  const { socket = 'batched' } = options;
  const child = machine.node(new URL('programs/endpoint.ts', import.meta.url), JSON.stringify({ ...options, socket }));
  expect(await child.json()).toBe(socket);
  const command = (...words) => {
    child.stdin.write(`${JSON.stringify(words)}\n`);
    return child.json();
  };
  return Object.assign(command, { log: child.log });
}

const endpoints = ({ server, client }, options) => Promise.all([server, client].map((one) => endpoint(one, options)));

/** How many IP fragments these machines have made. */
function fragments({ all }) {
  const counts = all.map((machine) => {
    const text = machine.run(['cat', '/proc/net/snmp', '/proc/net/snmp6']);
    const [names, values] = text.match(/^Ip: .*/gm).map((line) => line.split(' '));
    return Number(values[names.indexOf('FragCreates')]) + Number(/Ip6FragCreates\s+(\d+)/.exec(text)[1]);
  });
  return counts.reduce((sum, count) => sum + count);
}

/** Keeps the connection busy until the datagrams of both ends have at least this size, and gives their sizes. */
function grow(server, client, least) {
  return until(async () => {
    expect(await client('echo', 200_000)).toBe(200_000);
    const sizes = [...(await server('connections')), ...(await client('connections'))].map((one) => one.datagramBytes);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(least);
    return sizes;
  });
}

async function expectSizesWithin(network, address, least, most) {
  const [server, client] = await endpoints(network);
  await client('connect', address);
  await grow(server, client, least);
  for (let round = 0; round < 10; round++)
    expect(Math.max(...(await grow(server, client, least)))).toBeLessThanOrEqual(most);
  expect(fragments(network)).toBe(0);
}

describe.for([4, 6])('over IPv%i', (family) => {
  test('datagrams grow to 1,452 bytes on a link of 1,500', async () => {
    await expectSizesWithin(await cable(), SERVER[family], 1452, 1452);
  });

  test('they stop below a smaller MTU, with no IP fragments', async () => {
    await expectSizesWithin(await cable(1400), SERVER[family], 1201, 1400 - HEADER_BYTES[family]);
  });

  test("sendDatagram above the MTU arrives in fragments, and leaves don't-fragment on", async () => {
    const network = await cable(1400);
    const [server, client] = await endpoints(network);
    const lengths = [100, 4000, 4000, 16_384, 100];
    await client('send', SERVER[family], lengths, true);
    for (const one of [server, client]) {
      await until(async () => expect((await one('heard')).map(({ length }) => length)).toEqual(lengths));
    }
    const made = fragments(network);
    expect(made).toBeGreaterThan(0);
    await client('connect', SERVER[family]);
    await grow(server, client, 1201);
    expect(fragments(network)).toBe(made);
  });
});

test('datagrams stop below the MTU of a link further on, whose routers make no fragments', async () => {
  await expectSizesWithin(await tunnel(1400), SERVER[4], 1201, 1372);
});

test.for(['batched', 'dgram'])('on %s, sendDatagram above the MTU of a link further on arrives', async (socket) => {
  const [server, client] = await endpoints(await tunnel(1400), { socket });
  // A datagram of another protocol may be lost like any other, such as the one that makes a router tell its MTU.
  await vi.waitFor(
    async () => {
      await client('send', SERVER[4], [100, 1450]);
      expect((await server('heard')).map(({ length }) => length)).toContain(1450);
    },
    { timeout: 5000, interval: 100 },
  );
});

test('on node:dgram, datagrams stay at 1,200 bytes', async () => {
  const [server, client] = await endpoints(await cable(), { socket: 'dgram' });
  await client('connect', SERVER[4]);
  for (let round = 0; round < 5; round++) expect(await grow(server, client, 1200)).toEqual([1200, 1200]);
});

test.for([
  { ips: ['fd09::1', 'fd09::7'], added: 'fd09::7/64', write: (ip) => `[${ip}]:7777` },
  { ips: ['10.9.0.1', '10.9.0.7'], added: '10.9.0.7/24', write: (ip) => `${ip}:7777` },
])('a server at $ips answers from the one dialled', async ({ ips, added, write }) => {
  requireTools({ nft: 'nftables' });
  const network = await cable();
  assign(network.server, 'eth0', added);
  const rules = `table inet filter {
    chain in { type filter hook input priority filter; meta l4proto udp ct state != established drop; }
  }`;
  network.client.run(['nft', '-f', '-'], rules);
  const server = await endpoint(network.server);
  for (const ip of ips) {
    const client = await endpoint(network.client, { port: 0 });
    expect(await client('connect', write(ip))).toBe(ip);
    expect(await client('echo', 50_000)).toBe(50_000);
    await client('send', write(ip), [100], true);
    await until(async () => expect(await client('heard')).toMatchObject([{ from: ip }]));
  }
  expect(server.log()).not.toContain('leviathan-net:');
});

test('on node:dgram, a server with two addresses warns', async () => {
  const { server } = await cable();
  assign(server, 'eth0', '10.9.0.7/24');
  const { log } = await endpoint(server, { socket: 'dgram' });
  await until(() => expect(log()).toContain('answers from 10.9.0.1 even when dialled at 10.9.0.7'));
});

test.for(['batched', 'dgram'])('on %s, link-local peers with one address are told apart by link', async (socket) => {
  const root = await namespace();
  const [machine, ...peers] = [await namespace(root), await namespace(root), await namespace(root)];
  for (const [i, peer] of peers.entries()) {
    link(machine, peer, [`lan${i}`, 'eth0'], 1500);
    assign(machine, `lan${i}`, 'fe80::1/64');
    assign(peer, 'eth0', 'fe80::2/64');
  }
  await Promise.all(peers.map(isUp));
  const [server, ...clients] = await Promise.all([machine, ...peers].map((one) => endpoint(one, { socket })));
  for (const client of clients) expect(await client('connect', '[fe80::1%eth0]:7777')).toBe('fe80::1%eth0');
  for (const client of clients) expect(await client('echo', 50_000)).toBe(50_000);
  expect((await server('connections')).map(({ peer }) => peer)).toEqual(['fe80::2%lan0', 'fe80::2%lan1']);
  await server('send', '[fe80::2%lan1]:7777', [100]);
  await until(async () => expect(await clients[1]('heard')).toHaveLength(1));
  expect(await clients[0]('heard')).toEqual([]);
});

test.for(['batched', 'dgram'])(
  'on %s, what a slow interface holds up is bounded, and leaves in order',
  async (socket) => {
    requireTools({ tc: 'iproute2' });
    const network = await cable();
    const [server, client] = await endpoints(network, { socket });
    const shape = (verb, rate) =>
      network.client.run(`tc qdisc ${verb} dev eth0 root tbf rate ${rate} burst 16k limit 100m`.split(' '));
    await client('send', SERVER[4], [100]);
    await until(async () => expect(await server('heard')).toHaveLength(1));
    shape('add', '100kbit');
    const { accepted, codes } = await client('overfill', { host: '10.9.0.1', port: 7777 }, 1400);
    expect(codes).toEqual(['ENOBUFS']);
    shape('change', '40mbit');
    // The server's own buffer may overflow on a busy machine, so the last one shows that all have left.
    await vi.waitFor(async () => expect((await server('heard')).at(-1).id).toBe(accepted - 1), {
      timeout: 20_000,
      interval: 500,
    });
    const ids = (await server('heard')).slice(1).map(({ id }) => id);
    expect(ids.filter((id, i) => id <= ids[i - 1])).toEqual([]);
    expect(ids.length).toBeGreaterThan(accepted / 2);
  },
);
