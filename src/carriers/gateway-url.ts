import { DEFAULT_PATH } from './signalling.js';

export interface GatewayUrl {
  readonly url: string;
  /** Without the query, which may hold a secret. */
  readonly where: string;
  /** As `name:port`. */
  readonly authority: string;
}

/** Gives `undefined` unless this is a ws, wss, http or https URL. */
export function gatewayUrl(given: string | URL, base?: string): GatewayUrl | undefined {
  let parsed: URL;
  try {
    parsed = new URL(given, base);
  } catch {
    return undefined;
  }
  const { protocol, host, hostname, port, pathname, search } = parsed;
  if (!/^(http|ws)s?:$/.test(protocol)) return undefined;
  const secure = protocol === 'wss:' || protocol === 'https:';
  const where = `${secure ? 'wss' : 'ws'}://${host}${pathname === '/' ? DEFAULT_PATH : pathname}`;
  return { url: where + search, where, authority: `${hostname}:${port || (secure ? 443 : 80)}` };
}
