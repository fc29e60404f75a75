import { utf8 } from '../common/bytes.js';
import { checkAtLeast, checkKeys, checkType, invalid } from '../common/checks.js';
import { DEFAULT_CLOSE_TIMEOUT_MS } from '../common/state.js';
import { MAX_CODE_BYTES } from '../wire/control.js';

export interface AbortOptions {
  /** For programs: 1 to 64 bytes. Default: `'closed'`. */
  readonly code?: string | undefined;
  /** For people. It is cut at 200 bytes. */
  readonly reason?: string | undefined;
}

export interface CloseOptions extends AbortOptions {
  /**
   * For `close` only: after this long it closes with whatever is left. Default: 5,000.
   *
   * The reason then says so, if none was given.
   */
  readonly timeoutMs?: number | undefined;
}

export function readCloseOptions(
  options: CloseOptions,
  graceful: boolean,
): { code: string; reason: string; timeoutMs: number } {
  checkKeys(
    `options of ${graceful ? 'close' : 'abort'}()`,
    options,
    graceful ? ['code', 'reason', 'timeoutMs'] : ['code', 'reason'],
  );
  const { code = 'closed', reason = '', timeoutMs = DEFAULT_CLOSE_TIMEOUT_MS } = options;
  if (typeof code !== 'string' || code === '' || utf8(code).length > MAX_CODE_BYTES) {
    throw invalid('code', `a string of 1 to ${MAX_CODE_BYTES} bytes`, code);
  }
  checkType('reason', reason, 'string');
  return { code, reason, timeoutMs: checkAtLeast('timeoutMs', timeoutMs, 0) };
}
