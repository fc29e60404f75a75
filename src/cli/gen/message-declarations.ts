import protobuf, { type Field, type OneOf, type Type } from 'protobufjs';
import { declaredPathOf } from './declared-names.js';

/** The declarations name no global type, since a message may be called `Uint8Array`, `Record` or `globalThis`. */
export const DECLARATION_HELPERS: readonly string[] = [
  "import * as $protobuf from 'protobufjs/minimal.js';",
  "type $Bytes = $protobuf.Reader['buf'];",
  'type $Object = { [key: string]: any };',
];

/** Several oneofs multiply to one union, which TypeScript checks ever more slowly and at last refuses. */
const MAX_ONEOF_COMBINATIONS = 4096;
const UNKNOWNS = '$unknowns?: $Bytes[];';
const TO_JSON = 'toJSON(): $Object;';

/** One way to see the fields of a message. */
interface View {
  /** What a field that is a message holds: the type of this name in that message's namespace. */
  readonly nested: '$Properties' | '$Shape' | '$Decoded';
  /** Whether fields may be left out, and 64-bit ones be given in any form. */
  readonly isInput: boolean;
}

const PROPERTIES: View = { nested: '$Properties', isInput: true };
const SHAPE: View = { nested: '$Shape', isInput: true };
const DECODED: View = { nested: '$Decoded', isInput: false };
/** A constructor keeps the nested objects that it is given, so those have no defaults. */
const INSTANCE: View = { nested: '$Properties', isInput: false };

/** The members of a message's class. */
export function messageClass(type: Type): string[] {
  const self = declaredPathOf(type);
  return [
    `constructor(properties?: ${self}.$Properties);`,
    ...fieldsOf(type, INSTANCE),
    TO_JSON,
    `static create(properties: ${self}.$Shape): ${self}${isFlat(type) ? '' : ` & ${self}.$Shape`};`,
    `static create(properties?: ${self}.$Properties): ${self};`,
    `static encode(message: ${self}.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;`,
    `static decode(reader: $protobuf.Reader | $Bytes, length?: number): ${self}.$Decoded;`,
    'static verify(message: $Object): string | null;',
    `static fromObject(object: $Object): ${self};`,
    `static toObject(message: ${self}, options?: $protobuf.IConversionOptions): $Object;`,
    'static getTypeUrl(prefix?: string): string;',
    '/** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */',
    'static readonly $exact?: never;',
  ];
}

/** The types in a message's namespace. */
export function messageTypes(type: Type): string[] {
  const self = declaredPathOf(type);
  return [
    '/** What may be given for this message. */',
    ...objectType(type, PROPERTIES, []),
    '/** `$Properties`, with at most one field of each oneof. */',
    ...(isFlat(type) ? [`export type $Shape = ${self}.$Properties;`] : objectType(type, SHAPE, narrowedOneofs(type))),
    '/** This message as it is received, with defaults at every depth. */',
    ...(isFlat(type) ? [`export type $Decoded = ${self};`] : objectType(type, DECODED, narrowedOneofs(type))),
  ];
}

function objectType(type: Type, view: View, oneofs: OneOf[]): string[] {
  const members = [...fieldsOf(type, view), ...(view.isInput ? [] : [TO_JSON])].map((line) => `  ${line}`);
  if (oneofs.length === 0) return [`export interface ${view.nested} {`, ...members, '}'];
  const unions = oneofs.flatMap((oneof, index) => [
    index === 0 ? '} & (' : ') & (',
    ...[undefined, ...oneof.fieldsArray].map((chosen) => `  | { ${caseOf(oneof, chosen, view)} }`),
  ]);
  return [`export type ${view.nested} = {`, ...members, ...unions, ');'];
}

function fieldsOf(type: Type, view: View): string[] {
  const absent = absentIn(view);
  const fields = type.fieldsArray.map((field) => {
    const isSingleMessage = isMessage(field) && !field.repeated && !field.map;
    const mayBeAbsent = !field.required && (view.isInput || isSingleMessage || field.partOf !== null);
    return `${keyOf(field)}${mayBeAbsent ? `?: ${typeOf(field, view)} | ${absent}` : `: ${typeOf(field, view)}`};`;
  });
  const oneofs = type.oneofsArray
    .filter((oneof) => !isSynthetic(oneof))
    .map((oneof) => `${keyOf(oneof)}?: ${[...oneof.fieldsArray.map(literalOf), 'undefined'].join(' | ')};`);
  return [...fields, ...oneofs, UNKNOWNS];
}

function caseOf(oneof: OneOf, chosen: Field | undefined, view: View): string {
  const tag = chosen === undefined ? '?: undefined' : `${view.isInput ? '?' : ''}: ${literalOf(chosen)}`;
  const fields = oneof.fieldsArray.map(
    (field) => keyOf(field) + (field === chosen ? `: ${typeOf(field, view)}` : `?: ${absentIn(view)}`),
  );
  return [keyOf(oneof) + tag, ...fields].join('; ');
}

function narrowedOneofs(type: Type): OneOf[] {
  let combinations = 1;
  return type.oneofsArray.filter((oneof) => {
    const product = combinations * (oneof.fieldsArray.length + 1);
    if (isSynthetic(oneof) || product > MAX_ONEOF_COMBINATIONS) return false;
    combinations = product;
    return true;
  });
}

function typeOf(field: Field, view: View): string {
  const item = itemOf(field, view);
  if (field.map) return `{ [key: string]: ${item} }`;
  return field.repeated ? `${item}[]` : item;
}

function itemOf({ resolvedType, type }: Field, view: View): string {
  if (resolvedType instanceof protobuf.Type) return `${declaredPathOf(resolvedType)}.${view.nested}`;
  if (resolvedType !== null) return declaredPathOf(resolvedType);
  if (Object.hasOwn(protobuf.types.long, type)) return view.isInput ? '(bigint | number | $protobuf.Long)' : 'bigint';
  return { string: 'string', bool: 'boolean', bytes: '$Bytes' }[type] ?? 'number';
}

const absentIn = (view: View): string => (view.isInput ? 'null | undefined' : 'null');
const isMessage = (field: Field): boolean => field.resolvedType instanceof protobuf.Type;
const isFlat = (type: Type): boolean => type.oneofsArray.every(isSynthetic) && !type.fieldsArray.some(isMessage);
/** protobufjs wraps each `optional` field of proto3 in a oneof. */
const isSynthetic = (oneof: OneOf): boolean => oneof.isProto3Optional;
const literalOf = ({ name }: Field | OneOf): string => `'${name}'`;
const keyOf = (member: Field | OneOf): string => (/^[a-z_]\w*$/i.test(member.name) ? member.name : literalOf(member));
