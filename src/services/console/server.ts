import { utf8 } from '../../common/bytes.js';
import { checkKeys, checkType } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import type { ListenOptions } from '../../host/options.js';
import { digest, sameBytes } from '../../security/digest.js';
import { consoleCredentials } from './client.js';
import { type ConsoleCommand, readCommands, runLine } from './commands.js';
import { CREDENTIALS_PREFIX, Run } from './messages.js';

const STOPPED = { code: 'unavailable', reason: 'the console was stopped' };

/** The options of {@link remoteConsole}. */
export interface ConsoleOptions {
  /** The secret that admits a console: 16 to 256 ASCII characters without spaces. It is compared in constant time. */
  readonly token: string;
  /** By name. `help` is built in, unless it is among them. */
  readonly commands: Readonly<Record<string, ConsoleCommand>>;
}

/** The `identity` of a console. Only that very object counts, so no player's can pass for it. */
export interface ConsoleIdentity {
  readonly console: true;
}

type Authenticate<Identity> = NonNullable<ListenOptions<Identity>['authenticate']>;

/** The server's side of the remote console. */
export interface RemoteConsole {
  /**
   * Makes the `authenticate` of `listen`. It admits consoles, and leaves all others to `players`, or refuses them.
   *
   * A console's credentials, right or wrong, never reach `players`.
   */
  authenticate<Identity = never>(players?: Authenticate<Identity>): Authenticate<Identity | ConsoleIdentity>;
  /** Starts to serve on the host that has that `authenticate`. Until then, consoles get `unavailable`. */
  attach<Identity, Data>(host: Host<Identity, Data>): void;
  /**
   * Whether a connection is not a console. It fits the `filter` of `broadcast`.
   *
   * It narrows `identity`, which is otherwise a union with `ConsoleIdentity`.
   */
  isPlayer<Identity, Data>(
    connection: Connection<Identity, Data>,
  ): connection is Connection<Identity, Data> & { readonly identity: Exclude<Identity, ConsoleIdentity> };
  /** Closes the consoles and admits no more, until the next `attach`. The host's close does the same. */
  stop(): void;
}

/**
 * Makes a console that admits whoever has the token, and lets them run these commands and nothing else.
 *
 * A console that sends any other type is closed with `permission-denied`. A player that sends a command gets
 * `unimplemented`.
 */
export function remoteConsole(options: ConsoleOptions): RemoteConsole {
  checkKeys('options of remoteConsole()', options, ['token', 'commands']);
  // Digests are compared, so that the time does not tell the length either.
  const expected = digest(32, utf8(consoleCredentials(options.token)));
  const commands = readCommands(options.commands);
  const open = new Set<Connection>();
  const issued = new WeakSet<object>();
  const watched = new WeakSet<object>();
  let serving: { readonly identity: ConsoleIdentity; readonly detach: () => void } | undefined;

  const admit = (credentials: string): ConsoleIdentity => {
    if (!sameBytes(digest(32, utf8(credentials)), expected)) {
      throw new NetError('unauthenticated', "the console's token is wrong");
    }
    if (serving === undefined) throw new NetError('unavailable', 'the console is not attached, or was stopped');
    return serving.identity;
  };
  const isConsole = ({ identity }: Connection): boolean => issued.has(identity as object);
  const serve = (connection: Connection): void => {
    if (!isConsole(connection) || connection.state === 'Closed') return;
    connection.restrict([Run]);
    if (connection.identity !== serving?.identity) {
      connection.abort(STOPPED);
      return;
    }
    // Set on the connection, not the host, so that for a player the request does not exist.
    connection.handle(Run, async ({ line }, context) => ({ output: await runLine(commands, line, context) }));
    open.add(connection);
    connection.on('close', () => open.delete(connection));
  };
  const stop = (): void => {
    serving?.detach();
    serving = undefined;
    for (const connection of open) void connection.close(STOPPED);
  };

  return {
    authenticate(players) {
      if (players !== undefined) checkType('players', players, 'function');
      return (request) => {
        const { credentials } = request;
        const claims = typeof credentials === 'string' && credentials.startsWith(CREDENTIALS_PREFIX);
        return claims ? admit(credentials) : players?.(request);
      };
    },
    attach(host) {
      if (serving !== undefined) throw new NetError('invalid-argument', 'the console is attached: stop() it first');
      // It outlasts `stop`, to turn away a console that was admitted just before.
      if (!watched.has(host)) host.on('connection', serve);
      watched.add(host);
      serving = { identity: Object.freeze({ console: true }), detach: host.on('close', stop) };
      issued.add(serving.identity);
    },
    isPlayer: ((connection: Connection) => !isConsole(connection)) as RemoteConsole['isPlayer'],
    stop,
  };
}
