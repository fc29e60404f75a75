import sodium from 'sodium-universal';
import { utf8 } from '../common/bytes.js';
import { Views } from '../common/views.js';
import { MAX_DATAGRAM_BYTES, TAG_BYTES } from '../wire/constants.js';
import { KEY_BYTES } from '../wire/handshake-packets.js';
import { digest } from './digest.js';

/** Each key protects the packet numbers of one epoch. */
export const PACKETS_PER_EPOCH: number = 2 ** 20;

/** `'javascript'` in a page, and in Node where libsodium's binary does not load. */
export const CRYPTOGRAPHY: 'native' | 'javascript' = sodium.isJavaScript ? 'javascript' : 'native';

const ROTATION_LABEL = utf8('leviathan-net rotate');

// Shared by all connections: a packet is opened and parsed before the next is looked at.
const opened = new Uint8Array(new ArrayBuffer(MAX_DATAGRAM_BYTES));
const sealedViews = new Views();
const openedViews = new Views();
const nonceView = new DataView(new ArrayBuffer(12));
const nonce = new Uint8Array(nonceView.buffer);

const keyWords = new Int32Array(KEY_BYTES / 4);
const keyBytes = new Uint8Array(keyWords.buffer);

/** As 32-bit words. A typed array for each key would take five times the memory, in three places. */
type Key = readonly number[];

function keyOf(bytes: Uint8Array): Key {
  keyBytes.set(bytes);
  return Array.from({ length: keyWords.length }, (_, i) => keyWords[i] as number);
}

/** Valid until the next call. */
function bytesOf(key: Key): Uint8Array {
  for (let i = 0; i < keyWords.length; i++) keyWords[i] = key[i] as number;
  return keyBytes;
}

function nonceFor(number: number): Uint8Array {
  nonceView.setUint32(4, number >>> 0, true);
  nonceView.setUint32(8, Math.floor(number / 2 ** 32), true);
  return nonce;
}

function epochOf(number: number): number {
  return Math.floor(number / PACKETS_PER_EPOCH);
}

/** Seals or opens the packets of one direction with ChaCha20-Poly1305, and rotates the key. */
export class PacketProtection {
  readonly #encrypts: boolean;
  #epoch: number;
  #key: Key;
  #previousKey: Key | undefined;

  /** Without `encrypts` the payload stays readable, and the tag covers it as associated data. */
  constructor(key: Uint8Array, firstPacketNumber: number, encrypts: boolean) {
    this.#key = keyOf(key);
    this.#epoch = epochOf(firstPacketNumber);
    this.#encrypts = encrypts;
  }

  /** Seals `buffer[0, end)` in place and returns it with its tag. Numbers must rise by one. */
  seal(buffer: Uint8Array, headerBytes: number, end: number, number: number): Uint8Array {
    if (epochOf(number) > this.#epoch) this.#rotate(this.#nextKey());
    const clear = this.#encrypts ? headerBytes : end;
    sodium.crypto_aead_chacha20poly1305_ietf_encrypt(
      sealedViews.of(buffer, clear, end + TAG_BYTES),
      sealedViews.of(buffer, clear, end),
      sealedViews.of(buffer, 0, clear),
      null,
      nonceFor(number),
      bytesOf(this.#key),
    );
    return sealedViews.of(buffer, 0, end + TAG_BYTES);
  }

  /** The payload, valid until any next call, or `undefined` if the packet is not genuine. */
  open(packet: Uint8Array, headerBytes: number, number: number): Uint8Array | undefined {
    const step = epochOf(number) - this.#epoch;
    const key = step === 0 ? this.#key : step === 1 ? this.#nextKey() : step === -1 ? this.#previousKey : undefined;
    if (key === undefined || packet.length > opened.length) return undefined;
    const end = packet.length - TAG_BYTES;
    const clear = this.#encrypts ? headerBytes : end;
    opened.set(packet);
    try {
      sodium.crypto_aead_chacha20poly1305_ietf_decrypt(
        openedViews.of(opened, clear, end),
        null,
        openedViews.of(opened, clear, packet.length),
        openedViews.of(opened, 0, clear),
        nonceFor(number),
        bytesOf(key),
      );
    } catch {
      return undefined;
    }
    if (step === 1) {
      this.#previousKey = this.#key;
      this.#rotate(key);
    }
    return openedViews.of(opened, headerBytes, end);
  }

  #nextKey(): Key {
    return keyOf(digest(KEY_BYTES, ROTATION_LABEL, bytesOf(this.#key)));
  }

  #rotate(key: Key): void {
    this.#key = key;
    this.#epoch++;
  }
}
