import { DEFAULT_MAX_DECODED_BYTES, decodeWithin } from '../../codec/decoded-size.js';
import { cancelledBy } from '../../common/abort.js';
import { NO_BYTES } from '../../common/bytes.js';
import { NetError } from '../../common/net-error.js';
import { waitWithin } from '../../common/wait.js';
import { Connection } from '../../connection/connection.js';
import type { MessageType, RequestType } from '../../rpc/definitions.js';
import { Answers } from './answers.js';
import { Outbox } from './outbox.js';
import type { Peer, PeerRequestOptions, PeerSendOptions } from './peer.js';
import { CRITICAL, decodeFailure, deliveryOf, type Frame, Kind, type Member, REQUEST_TIMEOUT_MS } from './protocol.js';
import type { Roster } from './roster.js';

const MAX_CALLS = 1024;

/** A peer behind the relay. Calls run from end to end, so the server keeps nothing for them. */
export class RelayedPeer implements Peer {
  readonly id: number;
  readonly publicKey: string;
  readonly connection: undefined = undefined;
  readonly outbox: Outbox;
  readonly #server: Connection;
  readonly #answers: Answers;
  readonly #calls: Map<number, (result: Uint8Array | NetError) => void> = new Map();
  #lastCall = 0;
  #ended: NetError | undefined;

  constructor(server: Connection, { id, key, windowBytes }: Member, roster: Roster) {
    this.id = id;
    this.publicKey = key;
    this.outbox = new Outbox(server, windowBytes);
    this.#server = server;
    this.#answers = new Answers(this, this.outbox, roster, Connection.dropsOf(server));
  }

  send<Value>(type: MessageType<Value, unknown>, value: NoInfer<Value>, options: PeerSendOptions = {}): boolean {
    const delivery = deliveryOf(type, 'message', options);
    const frame = { ...delivery, peer: this.id, kind: Kind.Message, typeId: type.id, call: 0 };
    const body = type.body.encode(value);
    return this.#open && this.outbox.push({ ...frame, body });
  }

  async request<Value, Response>(
    type: RequestType<Value, never, unknown, Response>,
    value: NoInfer<Value>,
    options: PeerRequestOptions = {},
  ): Promise<Response> {
    const delivery = deliveryOf(type, 'request', options);
    const { signal, timeoutMs = REQUEST_TIMEOUT_MS } = options;
    const body = type.request.encode(value);
    this.#checkOpen();
    if (signal?.aborted) throw cancelledBy(signal, type.name);
    if (this.#calls.size >= MAX_CALLS) throw new NetError('queue-full', `${MAX_CALLS} calls to this peer are open`);
    const call = ++this.#lastCall >>> 0;
    const frame = { ...delivery, peer: this.id, kind: Kind.Request, typeId: type.id, call, body };
    this.outbox.push(frame);
    let result: Uint8Array | NetError;
    try {
      result = await waitWithin<Uint8Array | NetError>(
        {
          network: this.#server.network,
          timeoutMs,
          signal,
          timeoutMessage: `${type.name} got no response in ${timeoutMs} ms`,
          cancelled: (aborted) => cancelledBy(aborted, type.name),
          onGiveUp: () => {
            if (this.#open) this.outbox.pushNotice({ ...frame, kind: Kind.Cancel, body: NO_BYTES });
          },
        },
        (settle) => this.#calls.set(call, settle),
      );
    } finally {
      this.#calls.delete(call);
    }
    if (result instanceof NetError) throw result;
    return decodeWithin(type.name, type.response, result, DEFAULT_MAX_DECODED_BYTES);
  }

  async drain(): Promise<void> {
    await this.outbox.emptied();
    this.#checkOpen();
    await this.#server.drain();
  }

  /** Tells the peer that this side reaches it through the relay. */
  fallBack(): void {
    const delivery = { guarantee: CRITICAL, channel: 0, ordered: true };
    this.outbox.pushNotice({ ...delivery, peer: this.id, kind: Kind.FallBack, typeId: 0, call: 0, body: NO_BYTES });
  }

  /** Returns the promise of a message's handler, which then counts against the connection's limit on handlers. */
  receive(frame: Frame): unknown {
    if (frame.kind === Kind.Response) this.settle(frame.call, frame.body);
    else if (frame.kind === Kind.Error) this.settle(frame.call, decodeFailure(frame.body));
    else return this.#answers.receive(frame);
    return undefined;
  }

  settle(call: number, result: Uint8Array | NetError): void {
    this.#calls.get(call)?.(result);
  }

  end(): void {
    this.#ended ??= new NetError('closed', 'the peer or this client has left the room');
    this.outbox.clear();
    for (const settle of this.#calls.values()) settle(this.#ended);
    this.#answers.end(this.#ended);
  }

  get #open(): boolean {
    return this.#ended === undefined && this.#server.state === 'Authenticated';
  }

  #checkOpen(): void {
    if (!this.#open) throw this.#ended ?? new NetError('closed', 'the connection to the relay is closing');
  }
}
