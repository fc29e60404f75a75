import { readFileSync, statSync } from 'node:fs';
import { formatAddress, isLoopback, parseAddress } from '../../common/address.js';
import { messageOf } from '../../common/net-error.js';
import { udpNetwork } from '../../node/udp-network.js';
import type { CapacityStep } from '../../simulator/capacity.js';
import { capacityFromMahimahi, MAX_TRACE_BYTES } from '../../simulator/capacity-from-mahimahi.js';
import { type LinkPreset, linkPresets, resolveConditions } from '../../simulator/link-conditions.js';
import { badInput, defineCommand } from '../command.js';
import { counted, integerOf, JSON_OPTION, jsonLine, numberOf } from '../values.js';
import { ipOf, LOOPBACK, stopped } from './peer-options.js';
import { Relay } from './relay.js';

const IDLE_MS = 60_000;

function readCapacity(path: string): readonly CapacityStep[] {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_TRACE_BYTES) {
      throw new Error(`it must be a file of at most ${MAX_TRACE_BYTES / 2 ** 20} MiB`);
    }
    return capacityFromMahimahi(readFileSync(path));
  } catch (cause) {
    throw badInput(`cannot read --capacity ${path}: ${messageOf(cause)}`, cause);
  }
}

export const proxyCommand = defineCommand({
  name: 'proxy',
  usage: 'ADDRESS',
  summary: 'Relay UDP to the server at ADDRESS through a simulated bad link',
  options: {
    preset: { value: 'NAME', help: `${Object.keys(linkPresets).join(', ')}. Default: mobile` },
    loss: { value: 'SHARE', help: "Replaces the preset's loss: from 0 to 1, each way" },
    delay: { value: 'MS', help: 'Replaces its delay, each way' },
    jitter: { value: 'MS', help: 'Replaces its jitter' },
    aggregation: { value: 'MS', help: 'Holds datagrams and releases them together, at this mean interval' },
    policer: { value: 'BYTES', help: 'Drops what exceeds so many bytes a second, with no queue' },
    'policer-burst': { value: 'BYTES', help: 'What the policer lets through at once. Default: 65536' },
    capacity: { value: 'FILE', help: "Replaces the preset's rate with that of a trace in Mahimahi's format" },
    seed: { value: 'N', help: 'Seeds the losses and delays. Default: 1' },
    port: { value: 'PORT', short: 'p', help: 'Where clients connect. Default: 7778. 0 picks a free one' },
    host: { value: 'HOST', help: `The address to bind. Default: ${LOOPBACK}` },
    'max-clients': { value: 'N', help: 'Further clients are ignored. Default: 256' },
    ...JSON_OPTION,
  },
  async run([address = ''], values, io) {
    const { network = udpNetwork, signal } = io;
    const { preset = 'mobile' } = values;
    if (!Object.hasOwn(linkPresets, preset)) {
      throw badInput(`--preset must be one of ${Object.keys(linkPresets).join(', ')}, not "${preset}"`);
    }
    if (values['policer-burst'] !== undefined && values.policer === undefined) {
      throw badInput('--policer-burst needs --policer');
    }
    const base = linkPresets[preset as LinkPreset];
    const conditions = resolveConditions({
      ...base,
      loss: numberOf('loss', values.loss, 0, 1) ?? base.loss,
      delayMs: numberOf('delay', values.delay, 0, 10_000) ?? base.delayMs,
      jitterMs: numberOf('jitter', values.jitter, 0, 10_000) ?? base.jitterMs,
      aggregationMs: numberOf('aggregation', values.aggregation, 0, 10_000),
      policerBytesPerSecond: numberOf('policer', values.policer, 1, 1e12),
      policerBurstBytes: numberOf('policer-burst', values['policer-burst'], 1, 1e12),
      capacity: values.capacity === undefined ? null : readCapacity(values.capacity),
    });
    const seed = integerOf('seed', values.seed, 0, Number.MAX_SAFE_INTEGER) ?? 1;
    const maxClients = integerOf('max-clients', values['max-clients'], 1, 20_000) ?? 256;
    const port = integerOf('port', values.port, 0, 65535) ?? 7778;
    const given = parseAddress(address);
    const target = { host: await ipOf(given.host, network), port: given.port };
    const host = await ipOf(values.host ?? LOOPBACK, network);
    const everywhere = host === '0.0.0.0' || host === '::';
    if (port === target.port && (host === target.host || (everywhere && isLoopback(target.host)))) {
      throw badInput(`the proxy would relay to itself: give it another --port than ${port}`);
    }

    const onClient = (client: string, change: string): void => io.err(`${client} ${change}`);
    const relay = new Relay({ network, target, conditions, seed, maxClients, idleMs: IDLE_MS, onClient });
    const ends = { address: formatAddress(await relay.listen({ host, port })), target: formatAddress(target) };
    const link = `${conditions.delayMs} ms delay, ${conditions.jitterMs} ms jitter, ${+(100 * conditions.loss).toFixed(4)}% loss`;
    const text = `Relaying ${ends.address} to ${ends.target} as ${preset}: ${link} each way`;
    // The name of a trace stands for its steps, which may be millions.
    const shown = { ...conditions, capacity: values.capacity ?? null };
    await io.out(values.json ? jsonLine({ ...ends, preset, conditions: shown, seed }) : text);
    await stopped(signal);
    await relay.close();

    const { clients, sent, delivered, lost, queueDrops, policerDrops, mtuDrops, overLimit, socketErrors } = relay.stats;
    const drops = { queueDrops, policerDrops, mtuDrops, overLimit };
    const totals = { clients, received: sent, delivered, lost, ...drops, socketErrors };
    const dropped = queueDrops + policerDrops + mtuDrops + overLimit;
    const fates = `${delivered} delivered, ${lost} lost, ${dropped} dropped for room, rate or size`;
    await io.out(
      values.json ? jsonLine(totals) : `${counted(clients, 'client')}, ${counted(sent, 'datagram')}: ${fates}`,
    );
  },
});
