import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { RequestOptions } from '../../rpc/send-options.js';
import { CREDENTIALS_PREFIX, Run } from './messages.js';

/** The `credentials` with which `connect` gets in as a console. */
export function consoleCredentials(token: string): string {
  // Not `invalid`, which would repeat the value.
  if (typeof token !== 'string' || !/^[!-~]{16,256}$/.test(token)) {
    const expected = '16 to 256 ASCII characters without spaces, such as the output of `openssl rand -hex 16`';
    throw new NetError('invalid-argument', `a console's token must be ${expected}`);
  }
  return CREDENTIALS_PREFIX + token;
}

/** Runs one line on the server's console, and resolves to its output, which is not escaped. */
export async function runCommand(
  connection: Connection,
  line: string,
  options?: Pick<RequestOptions, 'timeoutMs' | 'signal'>,
): Promise<string> {
  return (await connection.request(Run, { line }, options)).output;
}
