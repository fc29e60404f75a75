import { checkKeys, checkType, invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import { checkDefinition } from './definitions.js';
import { type AnyType, framesIdOf } from './stream-types.js';

export type Methods = Readonly<Record<string, AnyType>>;

/** Message, request and stream types under the names that implementations and clients use. */
export interface Service<Of extends Methods = Methods> {
  readonly name: string;
  readonly methods: Of;
}

/**
 * Groups types, for `implement` and `createClient`. The name is for errors only: each type keeps its own.
 *
 * `methods` maps names to message, request and stream types with different ids. No name may be `then`.
 */
export function defineService<Of extends Methods>(options: Service<Of>): Service<Of> {
  checkKeys('options of defineService()', options, ['name', 'methods']);
  const { name, methods } = options;
  if (typeof name !== 'string' || name === '') throw invalid('name', 'a string that is not empty', name);
  checkType(`methods of ${name}`, methods, 'object');
  const owners = new Map<number, string>();
  for (const [key, type] of Object.entries(methods)) {
    checkDefinition(type, undefined, `${name}.${key}`);
    if (key === 'then') throw invalid(`a method of ${name}`, 'named otherwise, or `await` would call it', key);
    for (const id of type.kind === 'stream' ? [type.id, framesIdOf(type.id)] : [type.id]) {
      const other = owners.get(id);
      const clash = `${key} and ${other} of ${name} both have the id ${id}: give one of them another id`;
      if (other !== undefined) throw new NetError('invalid-argument', clash);
      owners.set(id, key);
    }
  }
  return Object.freeze({ name, methods: Object.freeze({ ...methods }) });
}

/** The methods of a service. Throws `invalid-argument` for anything else. */
export function entriesOf(service: Service): [string, AnyType][] {
  const methods: unknown = service?.methods;
  if (typeof methods !== 'object' || methods === null) throw invalid('service', 'from defineService()', service);
  return Object.entries(service.methods);
}
