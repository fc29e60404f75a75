import { bytes, defineMessage, defineRequest, text } from 'leviathan-net';
import { openReconnecting } from '../../src/reconnect/client.js';
import { SERVER, world } from '../support/pair.js';

export const Note = defineMessage({ name: 'Note', body: text });
export const Echo = defineRequest({ name: 'Echo', request: text, response: text });
export const Upload = defineRequest({ name: 'Upload', request: bytes, response: bytes });

/** A `world` and a reconnecting client, with the values of its events in `seen`. */
export async function setup({ client: options = {}, ...rest } = {}) {
  const made = await world(rest);
  const platform = { network: made.clientMachine, compressors: [] };
  const client = openReconnecting(SERVER, { serverKey: made.host.publicKey, ...options }, platform);
  const seen = { connection: [], disconnect: [], retry: [], error: [] };
  for (const name in seen) client.on(name, (value) => seen[name].push(value));
  /** Has the server end the connection once there is one, and waits until the client knows. */
  const drop = async (how) => {
    const { closed } = await made.network.run(client.connected());
    for (const connection of made.host.connections) connection.abort(how);
    await made.network.run(closed);
    await made.network.advance(0);
  };
  return { ...made, client, seen, drop };
}
