import { printable, printableLines } from '../../common/bytes.js';
import { NetError } from '../../common/net-error.js';
import { MAX_TIMER_MS } from '../../common/network.js';
import type { Connection } from '../../connection/connection.js';
import { connect } from '../../node/platform.js';
import { badInput, ExitCode, type Io, type Values } from '../command.js';
import { PROGRAM } from '../help.js';
import { JSON_OPTION, jsonLine, numberOf, readText } from '../values.js';
import { keyFromEnv, PEER_OPTIONS, readKeyFile, withPeerOptions } from './peer-options.js';

export const CLIENT_OPTIONS = {
  'server-key': { value: 'KEY', help: "The server's public key, or any. Default: $LEVIATHAN_SERVER_KEY" },
  'server-key-file': { value: 'FILE', help: 'The same from a file' },
  credentials: { value: 'TEXT', help: 'Other users can list arguments. Default: $LEVIATHAN_CREDENTIALS' },
  'credentials-file': { value: 'FILE', help: 'The same from a file, without the line breaks around it' },
  timeout: { value: 'MS', help: 'How long to wait for the connection, and then for an answer. Default: 10000' },
  ...PEER_OPTIONS,
  ...JSON_OPTION,
} as const;

type ClientValues = Values<typeof CLIENT_OPTIONS>;

const CLOSE_TIMEOUT_MS = 1000;

function secretsOf(values: ClientValues, io: Io): { serverKey: string | undefined; credentials: string | undefined } {
  for (const name of ['server-key', 'credentials'] as const) {
    if (name in values && `${name}-file` in values) throw badInput(`give --${name} or --${name}-file, not both`);
  }
  const { 'server-key-file': keyFile, 'credentials-file': credentialsFile } = values;
  const fromEnv = (): string | undefined =>
    io.env.LEVIATHAN_SERVER_KEY === 'any' ? 'any' : keyFromEnv(io, 'LEVIATHAN_SERVER_KEY', 'public');
  return {
    serverKey: keyFile === undefined ? (values['server-key'] ?? fromEnv()) : readKeyFile(keyFile, 'public'),
    credentials:
      credentialsFile === undefined
        ? (values.credentials ?? (io.env.LEVIATHAN_CREDENTIALS || undefined))
        : readText('the credentials file', credentialsFile).replace(/^[\r\n]+|[\r\n]+$/g, ''),
  };
}

/** The library's advice names its options, and here they are flags. */
function inFlags(error: NetError): NetError {
  const message = error.message
    .replace(/^(serverKey is needed .*?): pass .*/, "$1: pass the server's public key, or any to go without the check")
    .replace(/^serverKey/, '--server-key');
  return badInput(message, error);
}

/** Connects, runs `use` and closes. Gives the exit code, which tells a failed connect from a failure after it. */
export async function withConnection(
  address: string,
  values: ClientValues,
  io: Io,
  use: (connection: Connection, timeoutMs: number) => Promise<void>,
): Promise<number> {
  const timeoutMs = numberOf('timeout', values.timeout, 1, MAX_TIMER_MS) ?? 10_000;
  const secrets = secretsOf(values, io);
  const { signal } = io;
  return withPeerOptions(values, io, async (options) => {
    let connection: Connection | undefined;
    const interrupt = (): void => connection?.abort({ code: 'cancelled' });
    signal.addEventListener('abort', interrupt);
    try {
      connection = await connect(address, { ...options, ...secrets, connectTimeoutMs: timeoutMs, signal });
      await use(connection, timeoutMs);
      return ExitCode.Ok;
    } catch (error) {
      if (signal.aborted) return ExitCode.Interrupted;
      if (!(error instanceof NetError)) throw error;
      const { code, message, details } = error;
      if (connection === undefined && code === 'invalid-argument') throw inFlags(error);
      if (values.json) await io.out(jsonLine({ error: { code, message, details } }));
      io.err(`${PROGRAM}: ${printable(code)}: ${printableLines(message)}${details ? ` ${jsonLine(details)}` : ''}`);
      return connection === undefined ? ExitCode.Unreachable : ExitCode.Failed;
    } finally {
      await connection?.close({ timeoutMs: CLOSE_TIMEOUT_MS });
      signal.removeEventListener('abort', interrupt);
    }
  });
}
