import { invalid } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';

const MAX_GROUPS_PER_CONNECTION = 1024;
const MAX_NAME_LENGTH = 256;
const NOBODY: ReadonlySet<Connection> = new Set();

function checkName(name: unknown): void {
  if (typeof name !== 'string' || name === '' || name.length > MAX_NAME_LENGTH) {
    throw invalid('the name of a group', `a string of 1 to ${MAX_NAME_LENGTH} characters`, name);
  }
}

/** Named sets of connections. A group exists while it has a member. */
export class Groups {
  readonly #members: Map<string, Set<Connection>> = new Map();
  readonly #names: Map<Connection, Set<string>> = new Map();

  membersOf(name: string): ReadonlySet<Connection> {
    checkName(name);
    return this.#members.get(name) ?? NOBODY;
  }

  namesOf(connection: Connection): string[] {
    return [...(this.#names.get(connection) ?? [])];
  }

  join(connection: Connection, name: string): boolean {
    checkName(name);
    const names = this.#names.get(connection) ?? new Set();
    if (names.has(name)) return false;
    if (names.size >= MAX_GROUPS_PER_CONNECTION) {
      throw new NetError('too-large', `a connection can be in ${MAX_GROUPS_PER_CONNECTION} groups: leave one first`);
    }
    this.#names.set(connection, names.add(name));
    this.#members.set(name, (this.#members.get(name) ?? new Set<Connection>()).add(connection));
    return true;
  }

  leave(connection: Connection, name: string): boolean {
    checkName(name);
    return remove(this.#names, connection, name) && remove(this.#members, name, connection);
  }

  leaveAll(connection: Connection): void {
    for (const name of this.namesOf(connection)) this.leave(connection, name);
  }
}

function remove<Key, Value>(sets: Map<Key, Set<Value>>, key: Key, value: Value): boolean {
  const set = sets.get(key);
  if (!set?.delete(value)) return false;
  if (set.size === 0) sets.delete(key);
  return true;
}
