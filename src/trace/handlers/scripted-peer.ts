import { bytes } from '../../codec/codecs.js';
import { fromHex, toHex } from '../../common/bytes.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import { defineMessage, defineRequest } from '../../rpc/definitions.js';
import type { TypeRecord } from '../records.js';
import type { Call } from './observer.js';

type Answer = (outcome: Uint8Array | NetError) => void;

const requestType = (id: number, compress = false) =>
  defineRequest({ name: `type ${id}`, id, compress, request: bytes, response: bytes });

/** The other end of one connection. It says nothing until it is told to, and knows bodies only as bytes. */
export class ScriptedPeer {
  readonly #host: Host;
  #expected: Call[] = [];
  readonly #held: WeakMap<Call, Answer> = new WeakMap();
  readonly #cancellers: Map<number, AbortController> = new Map();

  constructor(host: Host) {
    this.#host = host;
  }

  get #connection(): Connection | undefined {
    return this.#host.connections.values().next().value;
  }

  /** All goes ordered and Critical on one channel: the trace has already settled what arrived, and in what order. */
  send(number: number, { kind, id }: TypeRecord, hex: string): void {
    if (kind === 'message') {
      this.#connection?.send(defineMessage({ name: `type ${id}`, id, body: bytes }), fromHex(hex));
      return;
    }
    const canceller = new AbortController();
    const forget = (): boolean => this.#cancellers.delete(number);
    this.#cancellers.set(number, canceller);
    this.#connection?.request(requestType(id), fromHex(hex), { signal: canceller.signal }).then(forget, forget);
  }

  cancel(number: number): void {
    this.#cancellers.get(number)?.abort();
    // A Cancel leaves only once its request is confirmed, and a ping draws that ack at once.
    this.#connection?.ping({ count: 1 }).catch(() => {});
  }

  /** Holds a request until `answer`. It is announced before it arrives, so equal ones are told apart by order. */
  expect(call: Call): void {
    const { id } = call.type;
    this.#expected = this.#expected.filter(({ settled }) => !settled);
    this.#expected.push(call);
    this.#host.handle(requestType(id, true), (body, { signal }) => {
      const hex = toHex(body);
      const at = this.#expected.findIndex((one) => one.type.id === id && one.body === hex);
      const [arrived] = at < 0 ? [] : this.#expected.splice(at, 1);
      return new Promise<Uint8Array>((resolve, reject) => {
        if (arrived)
          this.#held.set(arrived, (outcome) => (outcome instanceof NetError ? reject(outcome) : resolve(outcome)));
        signal.addEventListener('abort', () => reject(new NetError('cancelled')));
      });
    });
  }

  /** Does nothing while the request has not arrived, or once it is answered. */
  answer(call: Call, outcome: Uint8Array | NetError): void {
    this.#held.get(call)?.(outcome);
  }

  abort(code: string, reason: string): void {
    this.#connection?.abort({ code: code || undefined, reason });
  }

  close(): void {
    this.abort('closed', '');
    void this.#host.close({ timeoutMs: 0 });
  }
}
