import { type Constant, readConstant, readDefault } from './constants.js';
import type { Tokens } from './tokens.js';

/** `name` is such as `packed`, `features.enum_type` or `(a.b).c`. A message has no `value`, as nothing reads it. */
export interface Option {
  readonly name: string;
  readonly value: Constant | undefined;
  readonly line: number;
}

/** Matches the name of one of our options. */
export const OWN_OPTION = /^\(\.?leviathan\.(.*?)\)/;

/** Reads `name = value`. A message is followed by its plain fields, since `features` may be set in that way. */
export function readOption(tokens: Tokens, fieldType?: string): Option[] {
  const { line } = tokens;
  const parts: string[] = [];
  do {
    if (tokens.take('(')) {
      parts.push(`(${tokens.dottedName()})`);
      tokens.expect(')');
    } else parts.push(tokens.atName ? tokens.next() : tokens.name());
  } while (tokens.take('.'));
  const name = parts.join('.');
  tokens.expect('=');
  if (tokens.take('{')) return [{ name, value: undefined, line }, ...readMessage(tokens, name)];
  const isDefault = name === 'default' && fieldType !== undefined;
  return [{ name, value: isDefault ? readDefault(tokens, fieldType) : readConstant(tokens), line }];
}

/** Reads what follows a field, a method, an enum's value or a range, up to its end. */
export function readTrailingOptions(tokens: Tokens, fieldType?: string): Option[] {
  // protoc has such a block only for methods, but protobufjs has it for all.
  if (tokens.peek() === '{') return readOptionBlock(tokens, fieldType);
  const options = readBracketedOptions(tokens, fieldType);
  tokens.expect(';');
  return options;
}

/** Reads `[a = 1, b = 2]`, if that is next. */
export function readBracketedOptions(tokens: Tokens, fieldType?: string): Option[] {
  const options: Option[][] = [];
  if (tokens.take('[')) {
    do options.push(readOption(tokens, fieldType));
    while (tokens.take(','));
    tokens.expect(']');
  }
  return options.flat();
}

function readOptionBlock(tokens: Tokens, fieldType?: string): Option[] {
  const options: Option[][] = [];
  tokens.expect('{');
  while (!tokens.take('}')) {
    if (tokens.take(';')) continue;
    tokens.expect('option');
    options.push(readOption(tokens, fieldType));
    tokens.expect(';');
  }
  return options.flat();
}

/** Counts brackets, so that any depth is safe. */
function readMessage(tokens: Tokens, name: string): Option[] {
  const fields: Option[] = [];
  const closers = ['}'];
  while (closers.length > 0) {
    const { line } = tokens;
    if (closers.length === 1 && tokens.atName && tokens.peek(1) === ':' && /^["'A-Za-z]/.test(tokens.peek(2))) {
      const field = tokens.next();
      tokens.expect(':');
      fields.push({ name: `${name}.${field}`, value: readConstant(tokens), line });
    } else if (/^[}\]>]?$/.test(tokens.peek())) tokens.expect(closers.pop() as string);
    else {
      const opener = '{[<'.indexOf(tokens.next());
      if (opener >= 0) closers.push('}]>'.charAt(opener));
    }
  }
  return fields;
}
