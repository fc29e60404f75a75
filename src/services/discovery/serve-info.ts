import { checkInteger, checkKeys } from '../../common/checks.js';
import type { Host } from '../../host/listener/host.js';
import { AddressRates } from '../policy/address-rates.js';
import { Rate } from '../policy/rate.js';
import { checkInfo, nonceOf, QUESTION, QUESTION_BYTES, type ServerInfo, writeAnswer } from './wire.js';

const MAX_ADDRESSES = 4096;

/** A host's answering of questions. */
export interface InfoResponder {
  /** A snapshot: questions that were answered, were over a rate limit, or were too short. */
  readonly stats: { readonly answered: number; readonly limited: number; readonly malformed: number };
  stop(): void;
}

/** Answers `queryServer` and `discoverServers` on the host's socket. A function is called for each answer. */
export function serveInfo<Identity, Data>(
  host: Host<Identity, Data>,
  info: ServerInfo | (() => ServerInfo),
  options: {
    /** Default: 1,000. */
    readonly answersPerSecond?: number | undefined;
    /** For one IPv4 address or IPv6 /64. Default: 20. */
    readonly answersPerSecondPerAddress?: number | undefined;
  } = {},
): InfoResponder {
  checkKeys('options of serveInfo()', options, ['answersPerSecond', 'answersPerSecondPerAddress']);
  const total = rateOf('answersPerSecond', options.answersPerSecond ?? 1000);
  const each = new AddressRates(
    rateOf('answersPerSecondPerAddress', options.answersPerSecondPerAddress ?? 20),
    MAX_ADDRESSES,
  );
  let fullAtMs: number | undefined;
  // In total as well, since a question's source address may be forged.
  const admits = (ip: string, nowMs: number): boolean => {
    const next = total.take(fullAtMs, nowMs);
    if (next === undefined || !each.take(ip, nowMs)) return false;
    fullAtMs = next;
    return true;
  };
  const current = () => checkInfo(typeof info === 'function' ? info() : info, host.connections.size, host.publicKey);
  if (typeof info !== 'function') current();
  const stats = { answered: 0, limited: 0, malformed: 0 };
  const stop = host.on('datagram', (datagram, from) => {
    const nonce = nonceOf(datagram, QUESTION);
    if (nonce === undefined) return;
    if (datagram.length < QUESTION_BYTES || from.port === 0 || from.host === '0.0.0.0' || from.host === '::')
      stats.malformed++;
    else if (!admits(from.host, host.network.now())) stats.limited++;
    else {
      host.sendDatagram(writeAnswer(nonce, current()), from);
      stats.answered++;
    }
  });
  return {
    get stats() {
      return { ...stats };
    },
    stop,
  };
}

function rateOf(name: string, perSecond: number): Rate {
  return new Rate([name, name], checkInteger(name, perSecond, 1, 1e6), perSecond);
}
