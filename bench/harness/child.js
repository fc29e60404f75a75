import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

const ANSWER_TIMEOUT_MS = 90_000;
const EXIT_TIMEOUT_MS = 10_000;
const KEPT_ERROR_CHARS = 4000;

/** A process that answers in lines of JSON. It ends when its input does, so it cannot outlive the harness. */
export class Child {
  #name;
  #process;
  #lines;
  #closed;
  #errors = '';

  constructor(name, [command, ...args], env = {}) {
    this.#name = name;
    this.#process = spawn(command, args, { env: { ...process.env, ...env } });
    this.#lines = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
    this.#closed = new Promise((resolve) => this.#process.on('close', resolve));
    const note = (text) => {
      this.#errors = (this.#errors + text).slice(-KEPT_ERROR_CHARS);
    };
    this.#process.on('error', note).stderr.on('data', note);
    // A write to a process that has died is reported by the read that follows it.
    this.#process.stdin.on('error', () => {});
  }

  get pid() {
    return this.#process.pid;
  }

  async read() {
    const timer = setTimeout(() => {
      this.#errors += 'no answer in time';
      this.#process.kill();
    }, ANSWER_TIMEOUT_MS);
    const { done, value } = await this.#lines.next();
    clearTimeout(timer);
    if (!done) return JSON.parse(value);
    await this.#closed;
    throw new Error(`the ${this.#name} ended early\n${this.#errors}`);
  }

  ask(command) {
    this.#process.stdin.write(`${command}\n`);
    return this.read();
  }

  async stop() {
    this.#process.stdin.end();
    const timer = setTimeout(() => this.#process.kill(), EXIT_TIMEOUT_MS);
    await this.#closed;
    clearTimeout(timer);
  }
}
