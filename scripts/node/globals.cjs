// What Jest's jsdom takes from the globals of Node. Its Uint8Array is also not the one of Node's own modules.

// Out of a bundler's sight. Node before 20.16 has only `require`.
const builtin = (name) => process.getBuiltinModule?.(name) ?? Reflect.get(module, 'require').call(module, name);

const Encoder = globalThis.TextEncoder ?? builtin('node:util').TextEncoder;
const Decoder = globalThis.TextDecoder ?? builtin('node:util').TextDecoder;
const isOneRealm = new Encoder().encode('') instanceof Uint8Array && Buffer.alloc(0) instanceof Uint8Array;

class OwnRealmEncoder extends Encoder {
  encode(text) {
    const { buffer, byteOffset, length } = super.encode(text);
    return new Uint8Array(buffer, byteOffset, length).slice();
  }
}

const BytesOfAnyRealm = {
  [Symbol.hasInstance]: (value) => ArrayBuffer.isView(value) && value[Symbol.toStringTag] === 'Uint8Array',
};

module.exports = {
  TextEncoder: isOneRealm ? Encoder : OwnRealmEncoder,
  TextDecoder: Decoder,
  Uint8Array: isOneRealm ? Uint8Array : BytesOfAnyRealm,
  get timers() {
    return builtin('node:timers');
  },
  /** protobufjs needs the global as it loads. It is only lent, since other code may test for it. */
  withTextDecoder(load) {
    if (globalThis.TextDecoder !== undefined) return load();
    globalThis.TextDecoder = Decoder;
    try {
      return load();
    } finally {
      delete globalThis.TextDecoder;
    }
  },
};
