import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CONNECTIONS_PER_CLIENT } from '../workloads/many-idle.js';
import { BUN, benchPath } from './paths.js';
import { peers } from './peers.js';

/** Runs a command, and returns the gist of its failure, if it fails. */
function failureOf(command, args) {
  const { status, stderr, error } = spawnSync(command, args, { encoding: 'utf8' });
  if (status === 0) return undefined;
  return error?.message ?? /^(\w*Error\b|.*\berror:).*/m.exec(stderr)?.[0] ?? stderr.trim();
}

function installPackages() {
  const { dependencies } = JSON.parse(readFileSync(benchPath('package.json'), 'utf8'));
  if (Object.keys(dependencies).every((name) => existsSync(benchPath(`node_modules/${name}`)))) return;
  console.error("Installing the peers' packages");
  spawnSync('npm', ['ci', '--prefix', benchPath(''), '--no-audit', '--no-fund'], { stdio: ['ignore', 2, 2] });
}

function makeCertificate({ key, cert }) {
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost';
  const names = ['-addext', 'subjectAltName=DNS:localhost'];
  return failureOf('openssl', [...request.split(' '), ...names, '-keyout', key, '-out', cert]);
}

/** Readies what the peers need. `missing` says, for each that cannot run, what to install. */
export function preparePeers(names) {
  installPackages();
  const folder = mkdtempSync(join(tmpdir(), 'leviathan-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const tls = { key: join(folder, 'key.pem'), cert: join(folder, 'cert.pem') };
  const enetDriver = join(folder, 'enet-driver');
  const tlsFailure = makeCertificate(tls);

  const failureOfPeer = (name) => {
    if (name === 'enet') return failureOf('cc', ['-O2', '-o', enetDriver, benchPath('peers/enet/driver.c'), '-lenet']);
    if (name === 'bun') return failureOf(BUN, ['--version']) ?? failureOfPeer('wss');
    const adapter = pathToFileURL(benchPath(`peers/${name}.js`)).href;
    return failureOf(process.execPath, ['--input-type=module', '-e', `import ${JSON.stringify(adapter)}`]);
  };

  const missing = {};
  for (const name of names) {
    const failure = failureOfPeer(name);
    if (failure !== undefined) {
      console.error(`${name}: ${failure}`);
      missing[name] = `run \`${peers[name].install}\``;
    } else if (peers[name].needsTls && tlsFailure !== undefined) {
      missing[name] = 'run `apt-get install openssl`';
    }
  }
  return { tls, enetDriver, missing };
}

/** What this machine lacks for a row, if anything. */
export const missingForRow = ({ link, maxDatagramBytes, fleet, connections, inBrowser }) =>
  missingForLink(link) ??
  missingForMtu(maxDatagramBytes) ??
  missingForFleet(fleet) ??
  missingForBrowser(inBrowser) ??
  missingForConnections(connections);

function missingForMtu(datagramBytes) {
  if (!datagramBytes || failureOf('unshare', ['--net', 'ip', '-V']) === undefined) return undefined;
  return 'the MTU needs root on Linux and `apt-get install iproute2 util-linux`';
}

function missingForLink(link) {
  if (!link) return undefined;
  const hasTools = () => failureOf('ip', ['-V']) === undefined && failureOf('cc', ['--version']) === undefined;
  if (process.platform !== 'linux' || process.getuid() !== 0 || !existsSync('/dev/net/tun') || !hasTools()) {
    return 'the link needs root on Linux, /dev/net/tun and `apt-get install gcc iproute2`';
  }
  const available = readFileSync('/proc/sys/net/ipv4/tcp_available_congestion_control', 'utf8').split(/\s/);
  return link.tcp && !available.includes(link.tcp) ? `the kernel needs \`modprobe tcp_${link.tcp}\`` : undefined;
}

function missingForFleet(fleet) {
  return fleet?.onRedis && failureOf('redis-server', ['--version']) ? 'run `apt-get install redis-server`' : undefined;
}

function missingForBrowser(inBrowser) {
  if (!inBrowser) return undefined;
  const failure = failureOf('chromium', ['--version']) ?? failureOf('openssl', ['version']);
  return failure === undefined ? undefined : 'run `apt-get install chromium openssl`';
}

function missingForConnections(connections) {
  if (!connections) return undefined;
  if (process.platform !== 'linux') return 'the clients need Linux, where all of 127.0.0.0/8 is loopback';
  const needed = CONNECTIONS_PER_CLIENT + 100;
  const allowed = Number(/Max open files\s+(\d+)/.exec(readFileSync('/proc/self/limits', 'utf8'))[1]);
  return allowed < needed ? `run \`ulimit -n ${needed}\`` : undefined;
}
