import { checkKeys, checkType, invalid } from '../../common/checks.js';
import { errorLog } from '../../common/error-log.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import { isPublicKey } from '../../security/keys.js';
import { Ask, MAX_INTRODUCTIONS, Offer } from './protocol.js';
import { type PunchOptions, punch, punchTimeoutOf } from './punch.js';

/** The options of `introducerClient`. */
export interface IntroducerClientOptions extends PunchOptions {
  /** Whether the client with this key may learn this one's address. Any result but `true` refuses. Default: none may. */
  readonly accept?: ((publicKey: string) => boolean | PromiseLike<boolean>) | undefined;
  /** Gets each connection that `accept` led to, once both sides agree that it stands. */
  readonly onPeer?: ((connection: Connection) => unknown) | undefined;
}

/** A client's use of an introducer. */
export interface IntroducerClient {
  /** Connects to the client with this public key. Rejects with `permission-denied`, or `unavailable` if punching fails. */
  connect(publicKey: string): Promise<Connection>;
  /** Refuses further introductions and gives up those under way. Connections stay open. */
  stop(): void;
}

export function checkServer(host: Pick<Host, 'connections'>, server: Connection): void {
  // A NAT's mapping is for one socket, so the server must see the one that will punch.
  if (server?.state === 'Closed') throw new NetError('closed', 'the connection to the server has closed');
  if (!host?.connections?.has(server)) throw invalid('server', 'a connection from host.connect() of this host', server);
}

/** Makes direct connections from `host` to other clients of `server`, which runs `serveIntroducer`. */
export function introducerClient<Identity, Data>(
  host: Host<Identity, Data>,
  server: Connection<Identity, Data>,
  options: IntroducerClientOptions = {},
): IntroducerClient {
  checkKeys('options of introducerClient()', options, ['accept', 'onPeer', 'punchTimeoutMs', 'credentials']);
  const { accept = () => false, onPeer = () => {}, credentials } = options;
  checkType('accept', accept, 'function');
  checkType('onPeer', onPeer, 'function');
  checkServer(host, server);
  const closing = new AbortController();
  const plan = { host, server, credentials, punchTimeoutMs: punchTimeoutOf(options), signal: closing.signal };
  const offered = new Set<string>();
  const report = errorLog();
  const stopHandling = server.handle(Offer, async (offer, { signal }) => {
    const { key } = offer;
    if (!isPublicKey(key) || offered.has(key) || offered.size >= MAX_INTRODUCTIONS) return { yes: false };
    offered.add(key);
    let yes = false;
    try {
      yes = (await accept(key)) === true && !signal.aborted && !closing.signal.aborted;
    } finally {
      if (!yes) offered.delete(key);
    }
    if (yes) {
      const punched = punch(offer, plan).finally(() => offered.delete(key));
      punched.then(onPeer, () => {}).catch(report);
    }
    return { yes };
  });
  return {
    async connect(key) {
      if (!isPublicKey(key)) throw invalid('key', 'a public key', typeof key);
      const introduction = await server.request(Ask, { key }, { signal: closing.signal });
      return punch({ ticket: introduction.ticket, host: introduction.host, port: introduction.port, key }, plan);
    },
    stop() {
      stopHandling();
      closing.abort();
    },
  };
}
