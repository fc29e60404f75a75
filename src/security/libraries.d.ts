// The parts in use of two libraries that ship without types.

declare module 'sodium-universal' {
  const sodium: {
    /** Set by the build's stand-in for the binary. */
    readonly isJavaScript?: boolean;
    crypto_aead_chacha20poly1305_ietf_encrypt(
      ciphertext: Uint8Array,
      message: Uint8Array,
      associated: Uint8Array,
      secretNonce: null,
      nonce: Uint8Array,
      key: Uint8Array,
    ): number;
    /** Throws when the tag is wrong. */
    crypto_aead_chacha20poly1305_ietf_decrypt(
      message: Uint8Array,
      secretNonce: null,
      ciphertext: Uint8Array,
      associated: Uint8Array,
      nonce: Uint8Array,
      key: Uint8Array,
    ): number;
    crypto_generichash(output: Uint8Array, input: Uint8Array, key?: Uint8Array): void;
    crypto_scalarmult_base(publicKey: Uint8Array, secretKey: Uint8Array): void;
    sodium_memcmp(a: Uint8Array, b: Uint8Array): boolean;
  };
  export default sodium;
}

declare module 'noise-handshake' {
  interface KeyPair {
    publicKey: Uint8Array;
    secretKey: Uint8Array;
  }
  export default class Noise {
    constructor(pattern: 'XX', initiator: boolean, staticKeys: KeyPair);
    /** The ephemeral keys. They are wiped when the handshake completes. */
    e: KeyPair | null;
    /** The peer's static key. */
    rs: Uint8Array;
    tx: Uint8Array;
    rx: Uint8Array;
    initialise(prologue: Uint8Array): void;
    send(payload?: Uint8Array): Uint8Array;
    /** Keeps a view of `message`, and wipes it later. Throws on a bad message, which spoils the state. */
    recv(message: Uint8Array): Uint8Array;
  }
}
