import protobuf, { type Field, type NamespaceBase, type OneOf, type ReflectionObject, type Root } from 'protobufjs';
import { messageOf } from '../../common/net-error.js';
import { readText } from './constants.js';
import { addMembers, type Member } from './members.js';
import { type Option, OWN_OPTION, readBracketedOptions, readOption, readTrailingOptions } from './options.js';
import type { ProtoSource } from './proto-source.js';
import { addTo, origins } from './proto-tree.js';
import { Tokens } from './tokens.js';

export interface Import {
  readonly name: string;
  readonly kind: 'public' | 'weak' | 'option' | undefined;
  readonly line: number;
}

/** What a file holds. Its types are in the root, but no name in them is resolved yet. */
export interface ProtoFile {
  readonly source: ProtoSource;
  readonly imports: Import[];
  readonly declared: ReflectionObject[];
  /** Those of the file and of all that is in it. */
  readonly options: Option[];
  /** The fields of `extend` blocks, which can be added only once all files are read. */
  readonly extensions: { readonly field: Field; readonly scope: NamespaceBase }[];
}

/** A file or a message, while it is read. */
interface Scope {
  readonly depth: number;
  readonly nested: ReflectionObject[];
  readonly extensions: Field[];
}

type Reserved = (number[] | string)[];

const MAX_FIELD_NUMBER = 2 ** 29 - 1;
const MAX_ENUM_NUMBER = 2 ** 31 - 1;
/** The limit of protoc and of protobufjs. */
const MAX_DEPTH = 32;
const VERSIONS = { syntax: ['proto2', 'proto3'], edition: ['2023', '2024', '2026'] };

/**
 * Adds a file to `root`. The parser of protobufjs is not used: it refuses valid files, drops what follows some
 * statements, rounds defaults and keeps no lines. What it allows beyond protoc is allowed here too.
 */
export function parseProto(source: ProtoSource, root: Root): ProtoFile {
  return new Parser(source).read(root);
}

class Parser {
  readonly #tokens: Tokens;
  readonly #file: ProtoFile;
  #edition = 'proto2';

  constructor(source: ProtoSource) {
    this.#tokens = new Tokens(source);
    this.#file = { source, imports: [], declared: [], options: [], extensions: [] };
  }

  read(root: Root): ProtoFile {
    const tokens = this.#tokens;
    const scope: Scope = { depth: 0, nested: [], extensions: [] };
    const options: Option[] = [];
    let home: NamespaceBase = root;
    while (tokens.peek() !== '') {
      const { line } = tokens;
      const version = this.#file.declared.length === 0 ? tokens.take('syntax', 'edition') : undefined;
      if (version) this.#version(version, line);
      else if (tokens.take('import')) {
        this.#file.imports.push({ kind: tokens.take('public', 'weak', 'option'), name: readText(tokens), line });
        tokens.expect(';');
      } else if (home === root && tokens.take('package')) {
        const name = tokens.dottedName();
        home = this.#at(line, () => root.define(name));
        tokens.expect(';');
      } else if (tokens.take('option')) options.push(...readOption(tokens));
      else if (!tokens.take(';') && !this.#definition(scope)) throw tokens.unexpected('a message, enum or service');
    }
    this.#note(options);
    // A package belongs to no one file, so each declaration carries the edition and the features of its own.
    for (const object of [...scope.nested, ...scope.extensions]) {
      Object.assign(object, { _edition: this.#edition });
      const own = origins.get(object)?.options ?? [];
      setOptions(object, [...options.filter(({ name }) => name.startsWith('features.')), ...own]);
    }
    this.#fill(home, scope);
    return this.#file;
  }

  #version(keyword: keyof typeof VERSIONS, line: number): void {
    this.#tokens.expect('=');
    this.#edition = readText(this.#tokens);
    this.#tokens.expect(';');
    if (VERSIONS[keyword].includes(this.#edition)) return;
    throw this.#file.source.fault(line, `the ${keyword} must be "${VERSIONS[keyword].join('" or "')}"`);
  }

  /** Reads a message, enum, service or `extend`, if one is next. */
  #definition(scope: Scope): boolean {
    const tokens = this.#tokens;
    const { line } = tokens;
    if (/^(message|enum)$/.test(tokens.peek(1)) && tokens.peek(2) !== '=') tokens.take('export', 'local');
    // `service` may also be the type of a field.
    const keyword = tokens.take('message', 'enum', 'extend') ?? (tokens.peek(2) !== '=' && tokens.take('service'));
    if (keyword === 'message') this.#message(tokens.name(), line, scope);
    else if (keyword === 'enum') scope.nested.push(this.#enum(line));
    else if (keyword === 'service') scope.nested.push(this.#service(line, scope));
    else if (keyword === 'extend') {
      const extended = tokens.dottedName();
      this.#block(undefined, () => scope.extensions.push(this.#field(scope, { extended }).object as Field));
    }
    return Boolean(keyword);
  }

  /** Reads statements in braces. Options are among them if there is an `owner`. */
  #block(owner: { object: ReflectionObject; line: number } | undefined, statement: () => void): void {
    const tokens = this.#tokens;
    const options: Option[] = [];
    // protobufjs takes `message Empty;`.
    if (!tokens.take(';')) {
      tokens.expect('{');
      while (!tokens.take('}')) {
        if (owner && tokens.take('option')) {
          options.push(...readOption(tokens));
          tokens.expect(';');
        } else if (!tokens.take(';')) statement();
      }
    }
    if (owner) this.#declare(owner.object, owner.line, options);
  }

  #inner(outer: Scope, line: number): Scope {
    if (outer.depth >= MAX_DEPTH) throw this.#file.source.fault(line, `this is nested more than ${MAX_DEPTH} deep`);
    return { depth: outer.depth + 1, nested: [], extensions: [] };
  }

  #message(name: string, line: number, outer: Scope): void {
    const tokens = this.#tokens;
    const type = new protobuf.Type(name);
    const scope = this.#inner(outer, line);
    const members: Member[] = [];
    const reserved: Reserved = [];
    this.#block({ object: type, line }, () => {
      const { line } = tokens;
      if (tokens.take('reserved')) reserved.push(...this.#ranges(MAX_FIELD_NUMBER));
      else if (tokens.take('extensions')) this.#ranges(MAX_FIELD_NUMBER);
      else if (tokens.take('oneof')) {
        const oneof = new protobuf.OneOf(tokens.name());
        members.push({ object: oneof, property: protobuf.util.camelCase(oneof.name) });
        this.#block({ object: oneof, line }, () => members.push(this.#field(scope, { oneof, reserved })));
      } else if (!this.#definition(scope)) members.push(this.#field(scope, { reserved }));
    });
    this.#fill(type, scope);
    addMembers(type, members);
    outer.nested.push(type);
  }

  #field(scope: Scope, within: { extended?: string; oneof?: OneOf; reserved?: Reserved }): Member {
    const tokens = this.#tokens;
    const { line } = tokens;
    const { extended, oneof, reserved } = within;
    const label = oneof ? undefined : tokens.take(...labelsIn(this.#edition, extended !== undefined));
    let keyType: string | undefined;
    if (!label && !oneof && !extended && tokens.peek(1) === '<' && tokens.take('map')) {
      tokens.expect('<');
      keyType = tokens.take(...Object.keys(protobuf.types.mapKey));
      if (keyType === undefined) throw tokens.unexpected('an integer type, bool or string as the key');
      tokens.expect(',');
    } else if (!label && !oneof && this.#edition === 'proto2') {
      throw tokens.unexpected('"optional", "required" or "repeated", as the syntax is proto2');
    }
    const isGroup = !keyType && this.#edition.startsWith('proto') && tokens.take('group') !== undefined;
    const written = isGroup ? protobuf.util.ucFirst(tokens.name()) : tokens.dottedName();
    if (keyType) tokens.expect('>');
    const name = isGroup ? protobuf.util.lcFirst(written) : tokens.name();
    const property = isGroup ? name : protobuf.util.camelCase(name);
    tokens.expect('=');
    const id = this.#number(MAX_FIELD_NUMBER);
    // A reserved name with underscores has never been refused, and files that reuse one must still load.
    const problem = problemWith(id, name === property ? name : '', reserved);
    if (problem) throw this.#file.source.fault(line, problem);
    const field = keyType
      ? new protobuf.MapField(name, id, keyType, written)
      : new protobuf.Field(name, id, written, label, extended);
    Object.assign(field, { protoName: name });
    const options = isGroup ? readBracketedOptions(tokens) : readTrailingOptions(tokens, written);
    if (isGroup) options.push({ name: 'features.message_encoding', value: 'DELIMITED', line });
    if (label === 'optional' && this.#edition === 'proto3' && !extended) field.setOption('proto3_optional', true);
    this.#declare(field, line, options);
    if (isGroup) this.#message(written, line, scope);
    return { object: field, property, oneof };
  }

  #enum(line: number): ReflectionObject {
    const tokens = this.#tokens;
    const object = new protobuf.Enum(tokens.name());
    const values: { line: number; name: string; id: number; options: Option[] }[] = [];
    object.reserved = [];
    this.#block({ object, line }, () => {
      if (tokens.take('reserved')) object.reserved.push(...this.#ranges(MAX_ENUM_NUMBER));
      else {
        const [line, name] = [tokens.line, tokens.name()];
        tokens.expect('=');
        values.push({ line, name, id: this.#number(MAX_ENUM_NUMBER), options: readTrailingOptions(tokens) });
      }
    });
    // Only now, as `allow_alias` may come last.
    for (const { line, name, id, options } of values) {
      this.#file.options.push(...options);
      const byName = Object.fromEntries(options.map(({ name, value }) => [name, value]));
      this.#at(line, () => object.add(name, id, undefined, options.length > 0 ? byName : undefined));
      if (!Object.hasOwn(object.values, name)) {
        throw this.#file.source.fault(line, `the name ${name} cannot be used: rename this`);
      }
    }
    return object;
  }

  #service(line: number, outer: Scope): ReflectionObject {
    const tokens = this.#tokens;
    const service = new protobuf.Service(tokens.name());
    const scope = this.#inner(outer, line);
    const side = (): [type: string, streams: boolean] => {
      tokens.expect('(');
      const streams = tokens.take('stream') !== undefined;
      const type = tokens.dottedName();
      tokens.expect(')');
      return [type, streams];
    };
    this.#block({ object: service, line }, () => {
      if (this.#definition(scope)) return;
      const { line } = tokens;
      tokens.expect('rpc');
      const [name, [request, requestStream]] = [tokens.name(), side()];
      tokens.expect('returns');
      const [response, responseStream] = side();
      const method = new protobuf.Method(name, 'rpc', request, response, requestStream, responseStream);
      this.#declare(method, line, readTrailingOptions(tokens));
      addTo(service, method);
    });
    this.#fill(service, scope);
    return service;
  }

  #ranges(max: number): Reserved {
    const tokens = this.#tokens;
    const ranges: Reserved = [];
    do {
      if (tokens.atString) ranges.push(readText(tokens));
      else if (tokens.atName && !this.#edition.startsWith('proto')) ranges.push(tokens.name());
      else {
        const start = this.#number(max);
        ranges.push([start, tokens.take('to') ? this.#number(max) : start]);
      }
    } while (tokens.take(','));
    this.#file.options.push(...readTrailingOptions(tokens));
    return ranges;
  }

  #number(max: number): number {
    return this.#tokens.take('max', 'Max', 'MAX') ? max : Number(this.#tokens.integer());
  }

  #declare(object: ReflectionObject, line: number, options: readonly Option[]): void {
    origins.set(object, { source: this.#file.source, line, options });
    this.#file.declared.push(object);
    this.#note(options, object instanceof protobuf.Method);
    setOptions(object, options);
  }

  #note(options: readonly Option[], ofMethod = false): void {
    for (const option of options) {
      if (!ofMethod && OWN_OPTION.test(option.name)) {
        throw this.#file.source.fault(option.line, `${option.name} is an option of methods only`);
      }
      this.#file.options.push(option);
    }
  }

  #fill(parent: NamespaceBase, { nested, extensions }: Scope): void {
    for (const object of nested) addTo(parent, object);
    for (const field of extensions) this.#file.extensions.push({ field, scope: parent });
  }

  #at<Result>(line: number, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw this.#file.source.fault(line, messageOf(error));
    }
  }
}

function labelsIn(edition: string, isExtension: boolean): string[] {
  if (edition === 'proto2' || isExtension) return ['optional', 'required', 'repeated'];
  return edition === 'proto3' ? ['optional', 'repeated'] : ['repeated'];
}

function problemWith(id: number, name: string, reserved: Reserved | undefined): string | undefined {
  if (id < 1 || id > MAX_FIELD_NUMBER || (id >= 19_000 && id <= 19_999)) {
    return `a field's number must be from 1 to ${MAX_FIELD_NUMBER}, and not from 19000 to 19999`;
  }
  if (protobuf.Namespace.isReservedId(reserved, id)) return `the number ${id} is reserved`;
  return protobuf.Namespace.isReservedName(reserved, name) ? `the name ${name} is reserved` : undefined;
}

/** Custom options are left out: protobufjs has no use for them. */
function setOptions(object: ReflectionObject, options: readonly Option[]): void {
  for (const { name, value } of options) {
    if (value === undefined || !/^(features\.)?\w+$/.test(name)) continue;
    object.setOption(name, value);
    if (name === 'json_name') Object.assign(object, { jsonName: value });
  }
}
