import protobuf from 'protobufjs/minimal.js';
import { invalid } from '../../common/checks.js';
import type { Fields } from './runtime-types.js';
import { isMapKey, type Scalar } from './scalars.js';
import type { Field, Schema } from './schema.js';

/** Gathers its path while it unwinds, so that good values pay nothing for it. */
class Refusal {
  path = '';
  readonly expected: string;
  readonly value: unknown;

  constructor(expected: string, value: unknown) {
    this.expected = expected;
    this.value = value;
  }
}

function within(step: string, error: unknown): unknown {
  if (error instanceof Refusal) error.path = step + error.path;
  return error;
}

/**
 * Checks a user's value and gives it in a form that protobufjs writes exactly, or throws naming the field.
 * What needs converting is copied, along with the objects that lead to it. The rest is shared.
 */
export function prepare(schema: Schema, value: unknown): Fields {
  try {
    return prepareMessage(schema, value, 0);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const path = error.path.length > 200 ? `${error.path.slice(0, 100)}…${error.path.slice(-100)}` : error.path;
    throw invalid(path.slice(1) || 'the value', error.expected, error.value);
  }
}

/** Whether an object keeps its data in properties, unlike an array, a `Map`, a `Date` or a promise. */
export function isRecord(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function prepareMessage(schema: Schema, value: unknown, depth: number): Fields {
  const limit = protobuf.util.recursionLimit;
  if (depth > limit) throw new Refusal(`at most ${limit} messages deep, with no cycle`, value);
  const message = withOwnFields(schema, value);
  let result = message;
  for (const field of schema.list) {
    const { name } = field;
    const given = message[name];
    if (given === undefined || given === null) continue;
    if (field.shape === 'single' && field.scalar?.accept(given) === given) continue;
    // The rest come from the prototype: defaults, which are not written.
    if (!Object.hasOwn(message, name)) continue;
    let prepared: unknown;
    try {
      if (field.shape === 'single') prepared = prepareItem(field, given, depth);
      else prepared = field.shape === 'list' ? prepareList(field, given, depth) : prepareMap(field, given, depth);
    } catch (error) {
      throw within(`.${name}`, error);
    }
    if (prepared === given) continue;
    if (result === message) result = { ...message };
    result[name] = prepared;
  }
  return result;
}

/** protobufjs writes own properties only, and would drop without a word what a user's class offers through getters. */
function withOwnFields(schema: Schema, value: unknown): Fields {
  if (typeof value === 'object' && value !== null) {
    if (Object.getPrototypeOf(value) === Object.prototype || value instanceof schema.Message) return value as Fields;
  }
  if (!isRecord(value)) throw new Refusal('an object of fields', value);
  const own: Fields = {};
  for (const name of schema.fields.keys()) if (typeof value[name] !== 'function') own[name] = value[name];
  return own;
}

function prepareItem(field: Field, value: unknown, depth: number): unknown {
  const { scalar } = field;
  if (scalar === undefined) return prepareMessage(field.message as Schema, value, depth + 1);
  const accepted = scalar.accept(value);
  if (accepted === undefined) throw new Refusal(scalar.expected, value);
  return accepted;
}

function prepareList(field: Field, list: unknown, depth: number): unknown[] {
  if (!Array.isArray(list)) throw new Refusal('an array', list);
  let result: unknown[] = list;
  for (let index = 0; index < list.length; index++) {
    try {
      const prepared = prepareItem(field, list[index], depth);
      if (prepared === list[index]) continue;
      if (result === list) result = list.slice();
      result[index] = prepared;
    } catch (error) {
      throw within(`[${index}]`, error);
    }
  }
  return result;
}

function prepareMap(field: Field, map: unknown, depth: number): Fields {
  if (!isRecord(map)) throw new Refusal('a plain object of keys and values', map);
  const keyRule = field.key as Scalar;
  let result = map;
  for (const key of Object.keys(map)) {
    if (!isMapKey(keyRule, key)) throw within(' key', new Refusal(keyRule.expected, key));
    try {
      const prepared = prepareItem(field, map[key], depth);
      if (prepared === map[key]) continue;
      if (result === map) result = { ...map };
      result[key] = prepared;
    } catch (error) {
      throw within(`[${JSON.stringify(key)}]`, error);
    }
  }
  return result;
}
