import { bytes } from '../codec/codecs.js';
import { concatBytes } from '../common/bytes.js';
import { checkKeys, invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import type { Connection } from '../connection/connection.js';
import type { Host } from '../host/listener/host.js';
import { checkDefinition, defineMessage, type MessageType } from '../rpc/definitions.js';
import { randomBytes } from '../security/keys.js';
import type { Context } from './context.js';
import type { Listener } from './store/store.js';

const MAX_BODY_BYTES = 64 * 1024;
// What is published: a byte of version, the sender, the type's id as 4 bytes big-endian, and the body.
const VERSION = 1;
const TYPE_AT = 13;
const BODY_AT = TYPE_AT + 4;

/** A host's groups, joined with those of the same names on the fleet's other servers. */
export interface FleetGroups {
  /** As `host.join`. Resolves once the other servers' broadcasts reach it, or at once while Redis is away. */
  join(connection: Connection, group: string): Promise<boolean>;
  /** As `host.leave`. */
  leave(connection: Connection, group: string): boolean;
  /**
   * Queues the message for this host's members at once, and publishes it. Resolves to whether the store confirmed
   * that. It is never published again, and an outage does not reject.
   */
  broadcast<Value>(
    type: MessageType<Value, unknown>,
    value: NoInfer<Value>,
    options: { readonly group: string; readonly except?: Connection | Iterable<Connection> | undefined },
  ): Promise<boolean>;
}

/** The same types with bodies that are already encoded, so that no server decodes what it only passes on. */
function encodedTypes(types: readonly MessageType<never, unknown>[]): Map<number, MessageType<Uint8Array>> {
  if (!Array.isArray(types as unknown)) throw invalid('types', 'an array of message types', types);
  return new Map(
    types.map((type) => {
      checkDefinition(type, 'message', 'each of types');
      const { name, id, guarantee, channel, ordered, compress } = type;
      return [id, defineMessage({ name, id, guarantee, channel, ordered, compress, body: bytes })];
    }),
  );
}

export function createGroups(context: Context, host: Host, types: readonly MessageType<never, unknown>[]): FleetGroups {
  const { store, network, report } = context;
  if (typeof host?.broadcast !== 'function') throw invalid('host', 'the result of listen()', host);
  const encoded = encodedTypes(types);
  const start = concatBytes(Uint8Array.of(VERSION), randomBytes(network, TYPE_AT - 1));
  const followed = new Map<string, { members: Set<Connection>; listener: Listener; ready: Promise<void> }>();
  const joined = new WeakMap<Connection, Set<string>>();

  function receive(group: string, message: Uint8Array): void {
    if (start.every((byte, index) => message[index] === byte)) return;
    try {
      const isKnown = message.length >= BODY_AT && message[0] === VERSION;
      const type = isKnown && encoded.get(new DataView(message.buffer, message.byteOffset).getUint32(TYPE_AT));
      if (!type)
        throw new NetError('unimplemented', 'a broadcast was dropped: its type is not among those of groups()');
      host.broadcast(type, message.subarray(BODY_AT), { group });
    } catch (error) {
      report(error);
    }
  }

  function unfollow(connection: Connection, group: string): void {
    joined.get(connection)?.delete(group);
    const entry = followed.get(group);
    if (!entry?.members.delete(connection) || entry.members.size > 0) return;
    followed.delete(group);
    store.unsubscribe(group, entry.listener);
  }

  function groupsOf(connection: Connection): Set<string> {
    const known = joined.get(connection);
    if (known !== undefined) return known;
    const groups = new Set<string>();
    joined.set(connection, groups);
    connection.on('close', () => {
      for (const group of groups) unfollow(connection, group);
    });
    return groups;
  }

  return {
    async join(connection, group) {
      const isNew = host.join(connection, group);
      if (!host.connections.has(connection)) return false;
      let entry = followed.get(group);
      if (entry === undefined) {
        const listener: Listener = (message) => receive(group, message);
        entry = { members: new Set(), listener, ready: store.subscribe(group, listener) };
        followed.set(group, entry);
      }
      entry.members.add(connection);
      groupsOf(connection).add(group);
      await entry.ready;
      return isNew;
    },

    leave(connection, group) {
      unfollow(connection, group);
      return host.leave(connection, group);
    },

    async broadcast(type, value, options) {
      checkDefinition(type, 'message');
      checkKeys('options of broadcast()', options, ['group', 'except']);
      const { group, except } = options;
      if (group === undefined) throw invalid('group', 'the name of a group', group);
      const twin = encoded.get(type.id);
      if (twin?.name !== type.name) throw invalid('type', 'among the types given to groups()', type.name);
      const message = concatBytes(start, new Uint8Array(BODY_AT - TYPE_AT), type.body.encode(value));
      if (message.length > BODY_AT + MAX_BODY_BYTES) {
        throw new NetError(
          'too-large',
          `${type.name} is above the ${MAX_BODY_BYTES} bytes of a broadcast across servers`,
        );
      }
      new DataView(message.buffer, message.byteOffset).setUint32(TYPE_AT, type.id);
      host.broadcast(twin, message.subarray(BODY_AT), { group, except });
      return store.publish(group, message).then(
        () => true,
        () => false,
      );
    },
  };
}
