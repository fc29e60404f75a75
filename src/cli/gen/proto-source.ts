import { readFileSync } from 'node:fs';
import { encodingOf } from '../../common/bytes.js';
import { messageOf, NetError } from '../../common/net-error.js';

/** The error for a fault in a .proto file. */
export function faultAt(file: string, line: number, problem: string): NetError {
  return new NetError('invalid-argument', `${file}:${line}: ${problem}`, { details: { file, line } });
}

/** The text of a .proto file. */
export class ProtoSource {
  readonly file: string;
  readonly text: string;
  /** Whether `gen` writes all that it declares, and not just what other files use. */
  isWanted = false;
  /** The encoding that the file is in, if some of its bytes are not. */
  readonly #brokenEncoding: string | undefined;

  /** Reads UTF-8 or UTF-16, with any line ending. */
  constructor(file: string) {
    this.file = file;
    let bytes: Uint8Array;
    try {
      bytes = readFileSync(file);
    } catch (cause) {
      throw new NetError('invalid-argument', `${file}: cannot be read: ${messageOf(cause)}`, { cause });
    }
    const encoding = encodingOf(bytes);
    this.text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
    try {
      new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      this.#brokenEncoding = encoding.toUpperCase();
    }
  }

  fault(line: number, problem: string): NetError {
    return faultAt(this.file, line, problem);
  }

  /** Bytes of an unknown code page do no harm in a comment, so only text that matters is checked. */
  checkEncoding(part: string, line: number): void {
    if (this.#brokenEncoding === undefined || !part.includes('\ufffd')) return;
    throw this.fault(line, `this is not valid ${this.#brokenEncoding}: save the file as UTF-8`);
  }
}
