import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { canonicalIp, isLoopback } from '../common/address.js';
import type { AddressList } from '../services/policy/address-list.js';

const PROXY_HEADER = /^(x-forwarded-.*|forwarded|via|.*-(real|client|connecting)-ip)$/;

/** The client's IP address, or `undefined` if a proxy hides it. */
export function clientIp({ socket, headers }: IncomingMessage, trustedProxies: AddressList): string | undefined {
  let ip = canonicalIp(socket.remoteAddress ?? '');
  if (ip === undefined) return undefined;
  if (!trustedProxies.covers(ip)) {
    // Behind a local proxy that nobody declared, the whole world would pass for `isLoopback`.
    const proxied = Object.keys(headers).some((name) => PROXY_HEADER.test(name));
    return proxied && isLoopback(ip) ? undefined : ip;
  }
  // Each proxy appends its own peer, so all that is left of the first stranger is that stranger's word.
  for (const hop of hopsOf(headers).reverse()) {
    ip = ipOfHop(hop.trim());
    if (ip === undefined || !trustedProxies.covers(ip)) break;
  }
  return ip;
}

/** At least one, the client first. Quotes are not honoured, since one that a client leaves open would hide the rest. */
function hopsOf(headers: IncomingHttpHeaders): string[] {
  const { forwarded, 'x-forwarded-for': list, 'x-real-ip': single = '' } = headers;
  if (list !== undefined || forwarded === undefined) return String(list ?? single).split(',');
  return forwarded.split(',').map((element) => /(?:^|;)\s*for="?([^";]*)/i.exec(element)?.[1] ?? '');
}

/** Some load balancers add the client's port, and RFC 7239 puts IPv6 in brackets. */
function ipOfHop(hop: string): string | undefined {
  const [, bracketed, dotted] = /^(?:\[(.*)\]|([\d.]+))(?::[\w.-]+)?$/.exec(hop) ?? [];
  return canonicalIp(hop) ?? canonicalIp(bracketed ?? dotted ?? '');
}
