/** The codes that the library raises. An application may use any other string as well. */
export type ErrorCode =
  | 'address-in-use'
  | 'cancelled'
  | 'closed'
  | 'encryption-mismatch'
  | 'internal'
  | 'invalid-argument'
  | 'loss-too-high'
  | 'lost'
  | 'no-progress'
  | 'no-server'
  | 'permission-denied'
  | 'ping-too-high'
  | 'protocol-violation'
  | 'queue-full'
  | 'rate-limited'
  | 'replaced'
  | 'reset'
  | 'room-full'
  | 'server-full'
  | 'ticket-expired'
  | 'ticket-invalid'
  | 'ticket-used'
  | 'ticket-wrong-server'
  | 'timeout'
  | 'too-large'
  | 'trace-mismatch'
  | 'unauthenticated'
  | 'unavailable'
  | 'unimplemented'
  | 'unknown-command'
  | 'untrusted-server'
  | 'version-mismatch'
  | (string & {});

/**
 * The one error class. Thrown by a handler or by `authenticate`, its code, message and details reach the peer.
 *
 * On the wire, the code is cut at 64 bytes and the message at 1,024. `details` is left out if it is not JSON or the
 * whole is above 4,096 bytes, and `cause` is never sent.
 *
 * A peer's code and message, in an error, a refusal or a close, are cut on receipt too, at 64 and 2,048 bytes. Control
 * and text-direction characters in them become `\uXXXX`, except line feeds in the message. `details` is not escaped.
 */
export class NetError extends Error {
  declare readonly name: string;
  declare readonly code: ErrorCode;
  /** Data for programs. It crosses the wire as JSON. */
  declare readonly details: unknown;

  constructor(code: ErrorCode, message: string = code, options: { details?: unknown; cause?: unknown } = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    // Assigning would throw in a subclass that has a getter of the same name.
    Object.defineProperties(
      this,
      Object.getOwnPropertyDescriptors({ name: 'NetError', code, details: options.details }),
    );
  }
}

/** The text of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  try {
    return String(thrown instanceof Error ? thrown.message : thrown);
  } catch {
    return 'a value that has no text';
  }
}
