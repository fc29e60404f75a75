import { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import { OutgoingMessage, type Payload, type Watcher } from '../messages/outgoing-message.js';
import type { MessageTransport } from '../transport/message-transport.js';
import { encodeStatus, type Failure } from '../wire/control.js';
import type { MessageHeader } from '../wire/frames.js';
import { Kind, modeOf, SystemType } from '../wire/route.js';
import { lost } from './pending-requests.js';

type Request = Pick<MessageHeader, 'number' | 'route'>;

/** Queues responses and errors, each with the guarantee, order and channel of its request. */
export class Answers implements Watcher {
  readonly #transport: MessageTransport;

  constructor(transport: MessageTransport) {
    this.#transport = transport;
  }

  respond(request: Request, payload: Payload, now: number): void {
    const message = this.#answer(request, Kind.Response, payload, now);
    message.alone = request.route.system && request.route.typeId === SystemType.Echo;
    try {
      this.#transport.offer(message);
    } catch {
      this.fail(
        request,
        new NetError('queue-full', 'the peer had no room to queue the response: make fewer calls at once'),
        now,
      );
    }
  }

  fail(request: Request, error: Failure, now: number): void {
    this.#transport.add(this.#answer(request, Kind.Error, { bytes: encodeStatus(error), compressed: false }, now));
  }

  /** Spares the caller its timeout when a weak request or response is known not to have made it. */
  reportLost({ number, route }: Request, what: 'request' | 'response', now: number): void {
    const reliable = this.#transport.routeOf(
      modeOf(Kind.Error, Guarantee.Critical, false, route.system),
      route.channel,
      0,
    );
    this.fail({ number, route: reliable }, lost(`the ${what}`), now);
  }

  onSettled(confirmed: boolean, { request, route, queuedAt }: OutgoingMessage): void {
    if (!confirmed) this.reportLost({ number: request, route }, 'response', queuedAt);
  }

  #answer({ number, route }: Request, kind: Kind, payload: Payload, now: number): OutgoingMessage {
    const mode = modeOf(kind, route.guarantee, route.ordered, route.system);
    const message = new OutgoingMessage(this.#transport.routeOf(mode, route.channel, 0), payload, now);
    message.request = number;
    if (route.guarantee !== Guarantee.Critical) message.watcher = this;
    return message;
  }
}
