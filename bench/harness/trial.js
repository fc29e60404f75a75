import { Child } from './child.js';
import { loopback, openLink, openNarrowLoopback } from './network.js';
import { BUN, benchPath } from './paths.js';
import { peers } from './peers.js';
import { openRelay } from './relay.js';

const LINK_SPARE_SECONDS = 300;
/** leviathan-net's default on a real network. Left to itself, it would use far larger datagrams on loopback. */
const DATAGRAM_BYTES = 1200;
/** Keeps Bun from sending crash reports. */
const ENV = { DO_NOT_TRACK: '1' };

/** One run of one peer on one row: a network, and the processes on its two ends. */
export class Trial {
  #settings;
  #network = loopback;
  #started = [];

  constructor(row, peer, run, settings) {
    this.row = row;
    this.peer = peer;
    this.run = run;
    this.seconds = settings.seconds ?? row.seconds;
    this.connections = row.connections && (settings.connections ?? row.connections);
    this.#settings = settings;
  }

  async open() {
    const { link, rival, maxDatagramBytes } = this.row;
    // The run's number is the seed, so every peer meets the same set of seeds.
    if (link) this.#network = this.#own(await openLink(link, this.run, Math.ceil(this.seconds) + LINK_SPARE_SECONDS));
    else if (maxDatagramBytes) this.#network = this.#own(await openNarrowLoopback(maxDatagramBytes));
    Object.assign(this, await this.#startPair(this.peer));
    if (rival) this.rival = await this.#startPair(rival);
  }

  /** A further client process, on a row whose connections are too many for one. */
  addClient(clientNumber) {
    return this.#startClient(this.peer, { ...this.clientConfig, clientNumber });
  }

  queueCounts() {
    return this.#network.queueCounts();
  }

  async close() {
    const [network, rest] = [this.#network, this.#started.filter((part) => part !== this.#network)];
    await Promise.all(rest.map((part) => part.stop()));
    await network.stop();
  }

  #own(part) {
    this.#started.push(part);
    return part;
  }

  async #startPair(peer) {
    const { bulkApart, relayed, fleet, flows, isGame, inBrowser, world, maxDatagramBytes = DATAGRAM_BYTES } = this.row;
    const ofRow = { bulkApart, relayed, fleet, flows, isGame, inBrowser, world, maxDatagramBytes };
    const ofRun = { host: this.#network.server.host, tls: this.#settings.tls, maxConnections: this.connections };
    const config = { ...ofRun, ...ofRow, seed: this.run };
    const server = this.#startSide('server', peer, config);
    const ready = await server.read();
    const relay = this.row.relayed ? this.#own(await openRelay(peers[peer], ready.port)) : undefined;
    const route = { port: (relay ?? ready).port, localHost: this.#network.client.host };
    const clientConfig = { ...config, ...ready, ...route, clientNumber: 1 };
    return { server, relay, clientConfig, client: await this.#startClient(peer, clientConfig) };
  }

  async #startClient(peer, config) {
    const client = this.#startSide('client', peer, config);
    await client.read();
    return client;
  }

  #startSide(role, peer, config) {
    const command = peer === 'enet' ? this.#enetCommand(role, config) : this.#scriptCommand(role, peer, config);
    return this.#own(new Child(`${peer} ${role}`, [...this.#network[role].prefix, ...command], ENV));
  }

  #enetCommand(role, { host, port, localHost, isGame }) {
    return [
      this.#settings.enetDriver,
      ...(role === 'server' ? [host, isGame ? 'many' : 'one'] : [localHost, host, `${port}`]),
    ];
  }

  #scriptCommand(role, peer, config) {
    const { cpuProf } = this.#settings;
    const name = `${this.row.name}-${peer}-${role}${config.clientNumber > 1 ? config.clientNumber : ''}-${this.run}.cpuprofile`;
    const profile = cpuProf ? ['--cpu-prof', `--cpu-prof-dir=${cpuProf}`, `--cpu-prof-name=${name}`] : [];
    const adapter = config.fleet ? 'fleet' : (this.row.adapters?.[peer] ?? peer);
    const side = [benchPath('side/main.js'), role, adapter, JSON.stringify(config)];
    if (peer === 'bun' && role === 'server') return [BUN, '--no-install', ...side];
    return [process.execPath, '--expose-gc', ...profile, ...side];
  }
}
