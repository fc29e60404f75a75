import { printable } from '../../common/bytes.js';
import { NetError } from '../../common/net-error.js';
import { PROTOCOL_VERSION } from '../../wire/constants.js';
import { decodeHello, type Hello } from '../../wire/control.js';
import type { ConnectPacket } from '../../wire/handshake-packets.js';

/** Why two sides cannot talk. The texts repeat nothing of the Connect, so a refusal stays smaller than it. */
export function mismatchOf(connect: ConnectPacket, own: Hello): NetError | undefined {
  if (connect.version !== PROTOCOL_VERSION) {
    const problem = `the server speaks protocol version ${PROTOCOL_VERSION}, not ${connect.version}`;
    return new NetError('version-mismatch', `${problem}: update the older side`, {
      details: { protocol: PROTOCOL_VERSION },
    });
  }
  const hello = decodeHello(connect.hello);
  const details = { app: { name: own.appName, version: own.appVersion } };
  if (hello.appName !== own.appName) {
    const runs = own.appName === '' ? 'has no app name' : `runs the app "${printable(own.appName)}"`;
    return new NetError('version-mismatch', `wrong app: the server ${runs}; check the address and the app option`, {
      details,
    });
  }
  if (hello.appVersion !== own.appVersion) {
    const problem = `wrong app version: the server runs "${printable(own.appVersion)}"`;
    return new NetError('version-mismatch', `${problem}; update the older side`, { details });
  }
  if (hello.plaintext === own.plaintext) return undefined;
  const mode = own.plaintext ? 'none' : 'required';
  return new NetError('encryption-mismatch', `the server has encryption: '${mode}'; set the same on both sides`);
}
