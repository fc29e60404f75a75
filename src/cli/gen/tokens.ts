import type { NetError } from '../../common/net-error.js';
import type { ProtoSource } from './proto-source.js';

interface Token {
  /** As it is written, so a string has its quotes. */
  readonly text: string;
  readonly line: number;
}

const NAME = /^[A-Za-z_]\w*$/;
const DOTTED_NAME = /^[A-Za-z_]/;
const INTEGER = /^(?:0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i;

/** Reads a .proto file word by word. Whatever is not as expected is a fault with its line. */
export class Tokens {
  readonly source: ProtoSource;
  readonly #tokens: Token[];
  #at = 0;

  constructor(source: ProtoSource) {
    this.source = source;
    this.#tokens = split(source);
  }

  /** That of the next token, or of the last if there is none. */
  get line(): number {
    return (this.#tokens[this.#at] ?? this.#tokens.at(-1))?.line ?? 1;
  }

  /** Gives an empty string past the end. */
  peek(ahead = 0): string {
    return this.#tokens[this.#at + ahead]?.text ?? '';
  }

  get atString(): boolean {
    return /^["']/.test(this.peek());
  }

  get atName(): boolean {
    return DOTTED_NAME.test(this.peek());
  }

  next(): string {
    return this.#match(/^./, 'more');
  }

  /** Moves on only if the next token is one of these, and gives it. */
  take<Text extends string>(...texts: Text[]): Text | undefined {
    return texts.includes(this.peek() as Text) ? (this.next() as Text) : undefined;
  }

  expect(text: string): void {
    if (!this.take(text)) throw this.unexpected(`"${text}"`);
  }

  name(): string {
    return this.#match(NAME, 'a name');
  }

  /** Such as `.a.B`, which may have spaces, comments and line breaks around its dots. */
  dottedName(): string {
    let name = this.take('.') ?? '';
    name += this.#match(DOTTED_NAME, 'a name');
    while (this.take('.')) name += `.${this.#match(DOTTED_NAME, 'a name')}`;
    return name;
  }

  /** Decimal, hexadecimal or octal. */
  integer(): bigint {
    const sign = this.take('-') ? -1n : 1n;
    return sign * BigInt(this.#match(INTEGER, 'an integer').replace(/^0(?=\d)/, '0o'));
  }

  /** What stands between the quotes of one or more adjacent strings, with the escapes still in it. */
  strings(): string[] {
    const parts = [this.#match(/^["']/, 'a string')];
    while (this.atString) parts.push(this.next());
    return parts.map((part) => part.slice(1, -1));
  }

  unexpected(wanted: string): NetError {
    const found = this.peek();
    this.source.checkEncoding(found, this.line);
    const shown = found === '' ? 'the end of file' : JSON.stringify(found.slice(0, 40));
    return this.source.fault(this.line, `expected ${wanted}, but found ${shown}`);
  }

  #match(pattern: RegExp, wanted: string): string {
    const text = this.peek();
    if (!pattern.test(text)) throw this.unexpected(wanted);
    this.#at++;
    return text;
  }
}

function split(source: ProtoSource): Token[] {
  const { text } = source;
  const pattern = /(\s+|\/\/[^\n]*|\/\*.*?\*\/)|\/\*|[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*|\.?\d(?:[eE][+-]|[\w.])*|./suy;
  const tokens: Token[] = [];
  let line = 1;
  for (let match = pattern.exec(text); match !== null; match = pattern.exec(text)) {
    let [token, ignored] = match;
    if (token === '/*') throw source.fault(line, 'this comment is not closed');
    if (token === '"' || token === "'") {
      let end = pattern.lastIndex;
      while (end < text.length && text[end] !== token) end += text[end] === '\\' ? 2 : 1;
      if (end >= text.length) throw source.fault(line, 'this string is not closed');
      pattern.lastIndex = end + 1;
      token = text.slice(match.index, end + 1);
    }
    if (ignored === undefined) tokens.push({ text: token, line });
    line += token.split('\n').length - 1;
  }
  return tokens;
}
