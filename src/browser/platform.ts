import { checkInteger, checkOneOf, checkType } from '../common/checks.js';
import type { Address, Network } from '../common/network.js';
import { MAX_TIMER_MS } from '../common/network.js';
import type { Connection } from '../connection/connection.js';
import { openConnection } from '../host/open.js';
import type { ConnectOptions as CoreOptions, Platform } from '../host/options.js';
import {
  type ReconnectOptions as CoreReconnectOptions,
  openReconnecting,
  type ReconnectingClient,
} from '../reconnect/client.js';
import { deflate } from './deflate.js';
import { bindTo } from './page-socket.js';
import { surroundings } from './surroundings.js';
import { ipOf, targetOf } from './target.js';

interface CarrierOptions {
  /** `auto` starts on WebSocket, and uses WebRTC whenever that works. Default: `auto`. */
  readonly carrier?: 'auto' | 'webrtc' | 'websocket' | undefined;
  /** How long each try at WebRTC may take. Default: 10,000, or 3,000 if `connect` waits for it. */
  readonly webrtcTimeoutMs?: number | undefined;
  /** Gets the browser's network, and returns the one to use: for example one that delays or drops datagrams. */
  readonly wrapNetwork?: ((network: Network) => Network) | undefined;
}

/** The options of `connect` in a browser. */
export interface ConnectOptions extends Omit<CoreOptions, 'localPort' | 'socket' | 'fallback'>, CarrierOptions {}

/** The options of `reconnecting` in a browser. */
export interface ReconnectOptions
  extends Omit<CoreReconnectOptions, 'localPort' | 'socket' | 'fallback'>,
    CarrierOptions {}

function prepare<Options extends CarrierOptions>(
  given: string | Address | URL,
  options: Options,
): [Address, Omit<Options, keyof CarrierOptions>, Platform] {
  checkType('options', options, 'object');
  const { carrier = 'auto', webrtcTimeoutMs, wrapNetwork = (own: Network) => own, ...rest } = options;
  checkOneOf('carrier', carrier, ['auto', 'webrtc', 'websocket']);
  if (webrtcTimeoutMs !== undefined) checkInteger('webrtcTimeoutMs', webrtcTimeoutMs, 1, MAX_TIMER_MS);
  checkType('wrapNetwork', wrapNetwork, 'function');
  const target = targetOf(given);
  const bind = bindTo(target, { carrier, webrtcTimeoutMs });
  const network = wrapNetwork({ ...surroundings, resolve: async (name) => [ipOf(name)], bind });
  return [target.address, rest, { network, compressors: [deflate] }];
}

/**
 * Connects to a gateway, given as a URL, a path on the page's own server, or `name:port`. Resolves once the
 * connection is `Authenticated`.
 */
export async function connect<Data = unknown>(
  address: string | Address | URL,
  options: ConnectOptions = {},
): Promise<Connection<undefined, Data>> {
  return openConnection(...prepare(address, options));
}

/** Returns at once a client that connects to a gateway, and again with back-off whenever its connection ends. */
export function reconnecting<Data = unknown>(
  address: string | Address | URL,
  options: ReconnectOptions = {},
): ReconnectingClient<Data> {
  return openReconnecting(...prepare(address, options));
}
