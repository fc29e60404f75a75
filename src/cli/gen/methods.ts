import protobuf, { type Method, type Root, type Type } from 'protobufjs';
import { Guarantee, MAX_CHANNEL } from '../../common/guarantee.js';
import { type Definition, readOptions } from '../../rpc/definitions.js';
import { framesIdOf, type Streaming } from '../../rpc/stream-types.js';
import { OWN_OPTION } from './options.js';
import { faultIn, origins, walk } from './proto-tree.js';

/** A method, as `gen` defines it. `name` is its full name, such as `game.Game.Join`. */
export interface ProtoMethod extends Definition {
  readonly kind: 'message' | 'request' | 'stream';
  /** Set for streams. */
  readonly streaming: Streaming | undefined;
  /** The full name of its service. */
  readonly service: string;
  /** Its name in implementations and clients, such as `join`. */
  readonly key: string;
  readonly request: Type;
  readonly response: Type;
}

const GUARANTEES = new Map<unknown, Guarantee>([
  ['CRITICAL', Guarantee.Critical],
  ['RESEND_ONCE', Guarantee.ResendOnce],
  ['NONE', Guarantee.None],
]);

type Rule = readonly [expected: string, test: (value: unknown) => boolean];
const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
const upTo = (max: number): Rule => [
  `an integer from 0 to ${max}`,
  (value) => typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= max,
];
const RULES = new Map<string, Rule>([
  ['id', upTo(2 ** 32 - 1)],
  ['guarantee', ['CRITICAL, RESEND_ONCE or NONE', (value) => GUARANTEES.has(value)]],
  ['channel', upTo(MAX_CHANNEL)],
  ['ordered', flag],
  ['compress', flag],
  ['one_way', flag],
]);

/** The methods of all services in a root from `loadProto`. Throws, with file and line, for bad options and clashes. */
export function methodsOf(root: Root): ProtoMethod[] {
  const owners = new Map<number | string, string>();
  const methods = [...walk(root)].filter((object) => object instanceof protobuf.Method);
  return methods.map((reflected) => {
    const method = describe(reflected);
    const { id, name, service, key } = method;
    for (const claim of [`${service}.${key}`, id, ...(method.kind === 'stream' ? [framesIdOf(id)] : [])]) {
      const other = owners.get(claim);
      const what = typeof claim === 'number' ? `id ${claim}: set another (leviathan.id)` : `name ${key}: rename one`;
      if (other !== undefined) throw faultIn(reflected, `${name} and ${other} both have the ${what}`);
      owners.set(claim, name);
    }
    return method;
  });
}

function describe(method: Method): ProtoMethod {
  const { requestStream, responseStream } = method;
  const { one_way: oneWay, guarantee, ...options } = optionsOf(method);
  const definition = readOptions({ ...options, name: method.fullName.slice(1), guarantee: GUARANTEES.get(guarantee) });
  const streaming = requestStream ? (responseStream ? 'both' : 'client') : responseStream ? 'server' : undefined;
  const response = method.resolvedResponseType as Type;
  if (streaming && (oneWay || definition.guarantee !== Guarantee.Critical || !definition.ordered)) {
    throw faultIn(method, `${method.name} streams, so it must be CRITICAL and ordered, and cannot be one_way`);
  }
  if (oneWay && response.fieldsArray.length > 0) {
    throw faultIn(method, `${method.name} is one_way, so it must return a type without fields: google.protobuf.Empty`);
  }
  return {
    ...definition,
    kind: streaming ? 'stream' : oneWay ? 'message' : 'request',
    streaming,
    service: (method.parent?.fullName ?? '').slice(1),
    key: keyOf(method.name),
    request: method.resolvedRequestType as Type,
    response,
  };
}

/** A client with a `then` would pass for a promise, and no class can have a method named `constructor`. */
function keyOf(name: string): string {
  const key = name.replace(/^[A-Z]/, (first) => first.toLowerCase());
  return key === 'then' || key === 'constructor' ? `${key}_` : key;
}

function optionsOf(method: Method): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const { name: option, value, line } of origins.get(method)?.options ?? []) {
    const name = OWN_OPTION.exec(option)?.[1];
    if (name === undefined) continue;
    const rule = RULES.get(name);
    if (rule === undefined) throw faultIn(method, `${option} is not one of ${[...RULES.keys()].join(', ')}`, line);
    if (!rule[1](value)) throw faultIn(method, `${option} must be ${rule[0]}`, line);
    if (name in options) throw faultIn(method, `${option} is set twice`, line);
    options[name] = value;
  }
  return options;
}
