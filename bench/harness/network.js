import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Child } from './child.js';
import { benchPath } from './paths.js';

const local = { host: '127.0.0.1', prefix: [] };

export const loopback = { server: local, client: local, stop() {} };

const IP_AND_UDP_BYTES = 28;

/** The loopback of a new namespace, whose MTU holds every peer to datagrams of this size, option or not. */
export async function openNarrowLoopback(datagramBytes) {
  const script = `ip link set lo mtu ${datagramBytes + IP_AND_UDP_BYTES} up && echo {} && cat`;
  const holder = new Child('namespace', ['unshare', '--net', 'sh', '-c', script]);
  await holder.read();
  const end = { ...local, prefix: ['nsenter', '--target', `${holder.pid}`, '--net'] };
  return { server: end, client: end, stop: () => holder.stop() };
}

/** The packets offered so far to the queue towards the server, and how many of them it has dropped. */
function readQueueCounts(path) {
  const [offered, dropped] = new BigUint64Array(new Uint8Array(readFileSync(path)).buffer);
  return { offered: Number(offered), dropped: Number(dropped) };
}

/** Holds a lossy-link open, so that several processes can be started in its two namespaces. */
export async function openLink({ tcp, defaultRoute, ...impairments }, seed, seconds) {
  const flags = Object.entries({ ...impairments, seed, seconds }).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  const format = '{"namespace":"%s","host":"%s","counts":"%s"}\\n';
  const describe = (ip) => `printf '${format}' "$(ip netns identify)" "${ip}" "$QUEUE_COUNTS"`;
  const commands = [describe('$SERVER_IP'), `${describe('$CLIENT_IP')}; cat`];
  const link = new Child('link', [benchPath('lossy-link/lossy-link'), ...flags, ...commands]);
  try {
    // lossy-link names each namespace, and its device, lls… for the server and llc… for the client.
    const ends = [await link.read(), await link.read()];
    const [server, client] = ['lls', 'llc'].map((start) => {
      const end = ends.find(({ namespace }) => namespace.startsWith(start));
      return { ...end, prefix: ['ip', 'netns', 'exec', end.namespace] };
    });
    // A route's congestion control binds this namespace only, and may be one that its sysctl cannot name.
    const { namespace } = client;
    if (tcp) execFileSync('ip', ['-n', namespace, 'route', 'replace', server.host, 'dev', namespace, 'congctl', tcp]);
    if (defaultRoute) execFileSync('ip', ['-n', namespace, 'route', 'add', 'default', 'dev', namespace]);
    return { server, client, queueCounts: () => readQueueCounts(client.counts), stop: () => link.stop() };
  } catch (error) {
    await link.stop();
    throw error;
  }
}

/** The bytes of the IP packets that have crossed the link to the namespace of process `pid`. */
export const bytesReceived = (pid) =>
  Number(/ll[sc]\d+:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/net/dev`, 'utf8'))[1]);
