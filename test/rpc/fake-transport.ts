import { Counters } from '../../src/common/counters.js';
import { NetError } from '../../src/common/net-error.js';
import { envelopeOf } from '../../src/rpc/envelope.js';
import { Rpc } from '../../src/rpc/rpc.js';
import { SEND_OPTIONS } from '../../src/rpc/send-options.js';
import { encodeCancel } from '../../src/wire/control.js';
import { Kind, modeOf, RouteTable, SystemType } from '../../src/wire/route.js';

/** Lets all promises run that can. No time passes, on any clock of the tests. */
const promisesRun = () => new Promise((resolve) => setImmediate(resolve));

/** A `MessageTransport` with no packets, credit or loss. A message waits only while its watcher holds it. */
class FakeTransport {
  hasLevels = true;
  peerPassingLevel = Infinity;
  responsesBackedUp = false;
  owesMessages = false;
  streamQueue = { congested: false, drain: async () => {} };
  heldBytes = 0;
  account = { count: (size, sign) => (this.heldBytes += sign * size), admitsDecoded: () => true, countDecoded() {} };

  /** What it was last told, and what the next `offer` throws. */
  passingLevel = Infinity;
  refusal;
  queued = [];
  sent = [];
  unreleased = new Set();
  #routes = new RouteTable();

  constructor(peer) {
    this.peer = peer;
  }

  deliverTo(sink) {
    this.sink = sink;
  }

  release(message) {
    if (!this.unreleased.delete(message)) throw new Error(`message ${message.number} was released twice`);
  }

  setPassingLevel(level) {
    this.passingLevel = level;
  }

  routeOf(mode, channel, typeId) {
    return this.#routes.get(mode, channel, typeId);
  }

  offer(message) {
    if (this.refusal) throw this.refusal;
    this.add(message);
  }

  add(message) {
    this.queued.push(message);
  }

  settle(message, confirmed) {
    if (message.settled) return;
    message.settled = true;
    this.queued = this.queued.filter((other) => other !== message);
    message.watcher?.onSettled(confirmed, message);
  }

  cancel({ number }) {
    const route = this.routeOf(modeOf(Kind.Message, 'Critical', false, true), 0, SystemType.Cancel);
    const body = encodeCancel(number);
    this.add({ route, body, size: body.length, compressed: false, request: 0 });
  }

  /** Starts the first message that is not held, and returns it. */
  startNext() {
    const index = this.queued.findIndex(({ watcher }) => !watcher?.isHeld?.());
    if (index < 0) return undefined;
    const [message] = this.queued.splice(index, 1);
    message.number = this.sent.push(message);
    message.sentBytes = message.size;
    message.watcher?.onStarted?.(message);
    return message;
  }

  receive({ route, number, request, size, compressed, body }) {
    const message = { route, number, request, size, compressed, data: body.slice() };
    this.unreleased.add(message);
    this.sink.onComplete(message);
    this.sink.onMessage(message);
  }
}

/** An `RpcHost` with its `Rpc`. */
class FakeHost {
  counters = new Counters();
  state = 'Authenticated';
  open = true;
  stopped = false;
  reported = [];

  constructor(network, settings) {
    this.network = network;
    this.settings = settings;
    this.transport = new FakeTransport(settings);
    this.rpc = new Rpc(this, this.transport);
    this.rpc.start();
  }

  closedError = () => new NetError('closed');
  runUser(action) {
    action();
  }
  wake() {}
  beforeCall() {}
  onWaiting() {}
  warnUnhandled() {}
  onSystemMessage = () => false;
  report = (error) => this.reported.push(error);

  closeFor(reason) {
    throw new Error(`closed for ${reason.reason}`);
  }

  handle(type, handler) {
    this.rpc.handlers.set(type, handler);
  }

  send(type, value) {
    this.rpc.send(envelopeOf(type, value, undefined, SEND_OPTIONS));
  }

  /** Returns an object that gets the `value` or the `code` of the error. */
  call(type, value, options) {
    return outcomeOf(this.rpc.request(type, value, options));
  }

  get cancels() {
    return this.transport.sent.filter(({ route }) => route.system).length;
  }
}

export function outcomeOf(promise) {
  const outcome = {};
  promise.then(
    (value) => Object.assign(outcome, { value }),
    ({ code }) => Object.assign(outcome, { code }),
  );
  return outcome;
}

/** Two `Rpc`s, each on its own fakes. Nothing moves between them but in `exchange`. */
export function fakePair(options = {}) {
  const limits = {
    requestTimeoutMs: Infinity,
    maxMessageBytes: 2 ** 17,
    maxDecodedBytes: 2 ** 22,
    receiveWindowBytes: 2 ** 20,
  };
  const settings = { ...limits, maxRunningHandlers: 8, dispatch: 'auto', ...options };
  const clock = { time: 0, now: () => clock.time };
  const [a, b] = [new FakeHost(clock, settings), new FakeHost(clock, settings)];

  /** Returns whether anything moved. */
  function carry(from, to) {
    const before = [from.transport.sent.length, to.transport.unreleased.size, from.transport.peerPassingLevel];
    for (let message = from.transport.startNext(); message; message = from.transport.startNext()) {
      to.transport.receive(message);
      from.transport.settle(message, true);
    }
    to.rpc.dispatch(clock.time);
    from.transport.peerPassingLevel = to.transport.passingLevel;
    const after = [from.transport.sent.length, to.transport.unreleased.size, from.transport.peerPassingLevel];
    return after.some((value, index) => value !== before[index]);
  }

  /** Carries, confirms and dispatches messages until both sides are at rest. */
  async function exchange() {
    do await promisesRun();
    while (carry(a, b) | carry(b, a));
  }

  return { a, b, clock, exchange };
}

/** A handler that runs until the test ends it. `runs` has `{ value, signal, end }` for each start. */
export function heldHandler() {
  const runs = [];
  const handler = (value, { signal }) => new Promise((end) => runs.push({ value, signal, end }));
  return { handler, runs, values: () => runs.map(({ value }) => value) };
}
