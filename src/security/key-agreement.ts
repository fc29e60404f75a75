import Noise from 'noise-handshake';
import type { KeyPair } from './keys.js';

/** What a finished key agreement gives one side. */
export interface Secrets {
  readonly sendKey: Uint8Array;
  readonly receiveKey: Uint8Array;
  readonly remoteKey: Uint8Array;
}

/** What one side brings to a key agreement. */
export interface AgreementInput {
  readonly prologue: Uint8Array;
  readonly staticKeys: KeyPair;
  readonly ephemeralKeys: KeyPair;
}

// The library wipes the buffers that it is given, and one bad message spoils its state. So it gets copies,
// and a state that has seen a bad message is built again from the same inputs.
const copy = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes);

function begin(initiator: boolean, { prologue, staticKeys, ephemeralKeys }: AgreementInput): Noise {
  const noise = new Noise('XX', initiator, staticKeys);
  noise.e = { publicKey: copy(ephemeralKeys.publicKey), secretKey: copy(ephemeralKeys.secretKey) };
  noise.initialise(prologue);
  return noise;
}

function secretsOf(noise: Noise): Secrets {
  return { sendKey: copy(noise.tx), receiveKey: copy(noise.rx), remoteKey: copy(noise.rs) };
}

/**
 * The initiator's side of Noise XX, whose first message is just its ephemeral public key. Reads the second
 * message and makes the third, or gives `undefined` if the second is not genuine.
 */
export function completeAsInitiator(
  input: AgreementInput,
  second: Uint8Array,
  payload: Uint8Array,
): { received: Uint8Array; finishMessage: Uint8Array; secrets: Secrets } | undefined {
  try {
    const noise = begin(true, input);
    noise.send();
    const received = noise.recv(copy(second));
    return { received, finishMessage: noise.send(payload), secrets: secretsOf(noise) };
  } catch {
    return undefined;
  }
}

/** The responder's side of Noise XX. */
export class Responder {
  readonly second: Uint8Array;
  readonly #replay: () => { noise: Noise; second: Uint8Array };
  #noise: Noise | undefined;

  /** Throws if `first` is not a usable public key. */
  constructor(input: AgreementInput, first: Uint8Array, payload: Uint8Array) {
    this.#replay = () => {
      const noise = begin(false, input);
      noise.recv(copy(first));
      return { noise, second: noise.send(payload) };
    };
    ({ noise: this.#noise, second: this.second } = this.#replay());
  }

  /** Gives `undefined` if the third message is not genuine, and can then be tried again. */
  complete(finishMessage: Uint8Array): { received: Uint8Array; secrets: Secrets } | undefined {
    const noise = this.#noise ?? this.#replay().noise;
    this.#noise = undefined;
    try {
      return { received: noise.recv(copy(finishMessage)), secrets: secretsOf(noise) };
    } catch {
      return undefined;
    }
  }
}
