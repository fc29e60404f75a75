// The ceiling for calls over node:dgram: it batches, seals and resolves promises, with no numbers, acks or timeouts.
import sodium from 'sodium-universal';
import * as dgram from './dgram.js';

const BATCH_BYTES = 1120;
const TAG_BYTES = 16;
// A fixed key and nonce take as long as real ones.
const [key, nonce, header] = [32, 12, 7].map((length) => Buffer.alloc(length));
const batch = new Uint8Array(BATCH_BYTES);
const opened = new Uint8Array(BATCH_BYTES);
let used = 0;

function add(message) {
  batch[used] = message.length;
  batch.set(message, used + 1);
  used += 1 + message.length;
}

function seal() {
  const datagram = Buffer.allocUnsafe(used + TAG_BYTES);
  sodium.crypto_aead_chacha20poly1305_ietf_encrypt(datagram, batch.subarray(0, used), header, null, nonce, key);
  used = 0;
  return datagram;
}

function open(datagram, onMessage) {
  const end = datagram.length - TAG_BYTES;
  sodium.crypto_aead_chacha20poly1305_ietf_decrypt(opened.subarray(0, end), null, datagram, header, nonce, key);
  for (let at = 0; at < end; ) {
    const message = new Uint8Array(opened[at++]);
    for (let i = 0; i < message.length; i++) message[i] = opened[at++];
    onMessage(message);
  }
}

export const listen = (config) =>
  dgram.listen(config, (datagram) => {
    open(datagram, add);
    return seal();
  });

export async function connect(config) {
  const waiting = [];
  const answer = (response) => waiting.shift()(response);
  const link = await dgram.connect(config, (datagram) => open(datagram, answer));
  const flush = () => used > 0 && link.send(seal());
  const call = (request) =>
    new Promise((resolve) => {
      // It counts three bytes of framing, so that its packets hold as many calls as leviathan-net's.
      if ((used / (1 + request.length) + 1) * (3 + request.length) > BATCH_BYTES) flush();
      if (used === 0) Promise.resolve().then(flush);
      waiting.push(resolve);
      add(request);
    });
  return { call };
}
