import { bytes, defineMessage, defineRequest, defineStream, NetError } from 'leviathan-net';

export const SCRIPTED = 'a scripted fault';

const bodyOf = (size, mark) => new Uint8Array(size).fill(mark);
const isBody = (body, size, mark) => body.length === size && (size === 0 || body.at(-1) === mark % 256);
const aborted = (signal) =>
  new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener('abort', resolve, { once: true })));

/** How many items the last reader of a stream gets, if nothing goes wrong and the caller stays. */
export function itemsDue({ kind, items, handlerReads = Infinity }) {
  return kind === 'server' ? items.count : Math.min(items.count, handlerReads);
}

/** One playing of a plan, at both ends. It has a type of its own, which tells the handler what to do. */
export class Job {
  /** At the caller: `{}` or `{ error }`. */
  outcome;
  /** At the handler. */
  signal;
  ended = false;
  itemsRead = 0;
  #children;

  constructor(game, plan, from, parent) {
    this.game = game;
    this.plan = plan;
    this.from = from;
    this.to = from.peer;
    this.id = game.jobs.push(this);
    this.level = parent === undefined || plan.kind === 'send' ? 0 : parent.level + 1;
    this.ordered = plan.ordered || !['send', 'call'].includes(plan.kind);
  }

  toString() {
    const stage = this.ended ? 'has ended' : this.signal ? 'runs' : 'has not started';
    return `${this.plan.kind} ${this.id} from the ${this.from.name} at level ${this.level}, whose handler ${stage}`;
  }

  // The caller.

  /** Returns what `send` does. */
  send() {
    const { plan, id, ordered } = this;
    const type = defineMessage({ name: `m${id}`, id, channel: plan.channel, ordered, body: bytes });
    this.to.connection.handle(type, (body, context) => this.#handle(body, context));
    try {
      this.queued = this.from.connection.state === 'Authenticated';
      this.outcome = {};
      return this.from.connection.send(type, bodyOf(plan.size, id));
    } catch (error) {
      this.queued = false;
      this.outcome = { error };
      return false;
    }
  }

  /** Never rejects. */
  async call(parentSignal) {
    const { plan, game } = this;
    const leaves = ['server', 'both'].includes(plan.kind) && plan.callerReads <= itemsDue(plan);
    const giveUp = plan.giveUp ?? (plan.ending === 'wait' && !leaves ? { by: 'signal', afterMs: 700 } : undefined);
    this.options = { signal: parentSignal };
    // Only the handler's very own signal gives a level, so it cannot be combined with another.
    if (giveUp && (giveUp.by === 'timeout' || parentSignal)) this.options.timeoutMs = giveUp.afterMs;
    else if (giveUp) {
      const controller = new AbortController();
      this.options.signal = controller.signal;
      game.network.setTimer(() => controller.abort(), giveUp.afterMs);
    }
    try {
      await (plan.kind === 'call' ? this.#request() : this.#stream());
      this.outcome = {};
    } catch (error) {
      this.outcome = { error, cancelled: this.options.signal?.aborted };
    }
    game.progress++;
  }

  async #request() {
    const { plan, id, ordered } = this;
    const type = defineRequest({ name: `r${id}`, id, channel: plan.channel, ordered, request: bytes, response: bytes });
    this.to.connection.handle(type, (body, context) => this.#handle(body, context));
    this.#check(await this.from.connection.request(type, bodyOf(plan.size, id), this.options), plan.responseSize, id);
  }

  async #stream() {
    const { plan, id } = this;
    const { kind, channel } = plan;
    const type = defineStream({ name: `s${id}`, id, channel, streaming: kind, request: bytes, response: bytes });
    this.to.connection.handle(type, (input, context) => this.#handle(input, context));
    const input = kind === 'server' ? bodyOf(plan.size, id) : this.#input();
    const output = this.from.connection.stream(type, input, this.options);
    if (kind === 'client') return this.#check(await output, plan.responseSize, id);
    for await (const item of output) {
      this.#check(item, plan.items.size, this.itemsRead++);
      this.left = this.itemsRead === plan.callerReads;
      if (this.left) break;
      if (this.itemsRead === 1) await this.game.network.sleep(10 * plan.workMs);
    }
  }

  *#items() {
    for (let index = 0; index < this.plan.items.count; index++) yield bodyOf(this.plan.items.size, index);
  }

  async *#input() {
    yield* this.#items();
    if (this.plan.inputThrows) throw new NetError('no-input');
  }

  #check(body, size, mark) {
    this.game.progress++;
    if (!isBody(body, size, mark)) this.game.faults.push(`a wrong body in ${this}`);
  }

  // The handler.

  async middleware({ signal }, next) {
    if (this.to.middleware === 'awaits') {
      if (this.plan.via === 'middleware') await this.#startChildren(signal);
      await this.game.network.sleep((this.id * 7) % 20);
    }
    return await next();
  }

  #handle(input, { signal }) {
    const { plan, to } = this;
    if (this.signal) this.game.faults.push(`a second start of ${this}`);
    this.signal = signal;
    this.startedLate = plan.kind !== 'send' && signal.aborted;
    this.jobsAtStart = this.game.jobs.length;
    to.started.push(this);
    if (input instanceof Uint8Array) this.#check(input, plan.size, this.id);
    // Behind middleware that awaits, only the signal counts.
    if (plan.via === 'start' && to.middleware !== 'awaits') this.#startChildren(undefined);
    if (plan.kind === 'server' || plan.kind === 'both') return this.#generate(input);
    const atOnce = plan.kind !== 'client' && plan.workMs + plan.children.length === 0 && plan.ending !== 'wait';
    if (!atOnce) return this.#run(input);
    this.ended = true;
    return this.#result();
  }

  async #run(input) {
    this.to.enter(this);
    try {
      await this.#work();
      if (this.plan.kind === 'client') {
        for await (const item of this.#read(input)) this.#check(item, this.plan.items.size, this.itemsRead++);
      }
      await this.#wait();
      return this.#result();
    } finally {
      this.#leave();
    }
  }

  async *#generate(input) {
    this.to.enter(this);
    try {
      await this.#work();
      yield* this.plan.kind === 'both' ? this.#read(input) : this.#items();
      await this.#wait();
      this.#result();
    } finally {
      this.#leave();
    }
  }

  async *#read(input) {
    let count = 0;
    for await (const item of input) {
      yield item;
      if (++count === this.plan.handlerReads) return;
    }
  }

  async #work() {
    await this.game.network.sleep(this.plan.workMs);
    await this.#startChildren(this.signal);
  }

  /** Once only. Nothing waits for a one-way message, which is plain whoever sends it. */
  #startChildren(signal) {
    this.#children ??= Promise.all(
      this.plan.children.map((plan) => {
        const child = new Job(this.game, plan, this.to, this);
        return plan.kind === 'send' ? child.send() : child.call(signal);
      }),
    );
    return this.#children;
  }

  /** The signal of a one-way handler aborts only once the connection has stopped. */
  async #wait() {
    this.waited = this.plan.ending === 'wait' && (this.plan.kind !== 'send' || this.game.endsByForce);
    if (this.waited) await aborted(this.signal);
  }

  #result() {
    if (this.plan.ending === 'refuse') throw new NetError('refused', SCRIPTED);
    if (this.plan.ending === 'throw') throw new Error(SCRIPTED);
    return bodyOf(this.plan.responseSize, this.id);
  }

  #leave() {
    this.ended = true;
    this.game.progress++;
    this.to.running.delete(this);
  }
}
