// Stands in for sodium-universal where there is no binary, with only the parts of sodium-javascript that the protocol uses.
const helpers = require('sodium-javascript/helpers');
const curve = require('sodium-javascript/crypto_scalarmult');

module.exports = {
  isJavaScript: true,
  ...require('sodium-javascript/crypto_aead'),
  ...require('sodium-javascript/crypto_generichash'),
  ...helpers,
  ...curve,
  sodium_memzero: (bytes) => bytes.fill(0),
  // libsodium refuses a point of low order, and sodium-javascript does not.
  crypto_scalarmult(shared, secretKey, publicKey) {
    curve.crypto_scalarmult(shared, secretKey, publicKey);
    if (helpers.sodium_is_zero(shared)) throw new Error('the public key is of low order');
  },
};
