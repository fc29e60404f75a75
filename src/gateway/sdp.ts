import type { Address } from '../common/network.js';

const FIELDS = [
  /^a=mid:[\w-]{1,32}$/,
  /^a=ice-ufrag:[A-Za-z\d+/]{4,255}$/,
  /^a=ice-pwd:[A-Za-z\d+/]{22,255}$/,
  /^a=fingerprint:sha-256 [\dA-Fa-f]{2}(:[\dA-Fa-f]{2}){31}$/,
];
const HOST_PRIORITY = 2_122_317_823;

const linesOf = (sdp: string): string[] => sdp.split(/\r?\n/).filter((line) => line !== '');
const sdpOf = (lines: readonly string[]): string => `${lines.join('\r\n')}\r\n`;

/**
 * Writes an offer anew from four checked lines of the client's, or gives `undefined` if one is missing. So no
 * address or name of the client's choosing reaches ICE, which would send to it or resolve it.
 */
export function cleanOffer(sdp: string): string | undefined {
  const lines = linesOf(sdp);
  const fields = FIELDS.flatMap((pattern) => lines.find((line) => pattern.test(line)) ?? []);
  if (fields.length < FIELDS.length) return undefined;
  const head = ['v=0', 'o=- 0 0 IN IP4 0.0.0.0', 's=-', 't=0 0'];
  const media = ['m=application 9 UDP/DTLS/SCTP webrtc-datachannel', 'c=IN IP4 0.0.0.0'];
  return sdpOf([...head, ...media, ...fields, 'a=setup:actpass', 'a=sctp-port:5000']);
}

export const isFromFirefox = (offer: string): boolean => /^o=mozilla/m.test(offer);

export function candidatesOf(sdp: string): Address[] {
  return [...sdp.matchAll(/^a=candidate:\S+ \d+ UDP \d+ (\S+) (\d+) typ host/gim)].map(([, host = '', port]) => ({
    host,
    port: Number(port),
  }));
}

/** Gives an answer these candidates, and takes every other address out of it. */
export function withCandidates(sdp: string, candidates: readonly Address[]): string {
  const kept = linesOf(sdp)
    .filter((line) => !/^a=(candidate|end-of-candidates)/.test(line))
    .map((line) => line.replace(/IN IP[46] \S+$/, 'IN IP4 0.0.0.0'));
  const added = candidates.map(
    ({ host, port }, index) => `a=candidate:${index + 1} 1 UDP ${HOST_PRIORITY - 256 * index} ${host} ${port} typ host`,
  );
  return sdpOf([...kept, ...added, 'a=end-of-candidates']);
}
