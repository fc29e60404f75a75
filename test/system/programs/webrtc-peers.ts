// Opens the server's end of data channels and closes them in each state. Then nothing should keep it running.
import { PeerConnection } from 'node-datachannel';
import { CHANNEL } from '../../../src/carriers/signalling.js';
import { cleanOffer } from '../../../src/gateway/sdp.js';
import { WebRtcPeer } from '../../../src/gateway/webrtc-peer.js';

const collects = process.argv[2] === 'collected';
const kept = [];
function KeptPeer(...args) {
  const peer = new PeerConnection(...args);
  const create = peer.createDataChannel.bind(peer);
  kept.push(peer);
  return Object.defineProperty(peer, 'createDataChannel', { value: (...own) => kept[kept.push(create(...own)) - 1] });
}
const webrtc = {
  PeerConnection: collects ? PeerConnection : KeptPeer,
  host: '127.0.0.1',
  port: 7778,
  publicAddresses: [],
};

async function play(ending) {
  const client = new PeerConnection('', { iceServers: [], bindAddress: '127.0.0.1' });
  client.onStateChange(() => client);
  const offer = new Promise((resolve) => client.onLocalDescription(resolve));
  const channel = client.createDataChannel('', { ...CHANNEL, unordered: true });
  channel.onClosed(() => channel);
  channel.onOpen(() => channel.sendMessageBinary(Buffer.of(1)));
  const sdp = cleanOffer(await offer);
  let peer: WebRtcPeer;
  await new Promise((resolve) => {
    const onAnswer = (answer) => (ending === 'unanswered' ? resolve() : client.setRemoteDescription(answer, 'answer'));
    peer = new WebRtcPeer(webrtc, sdp, { onAnswer, onDatagram: resolve, onViolation() {} });
  });
  if (ending === 'client first') {
    client.close();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  peer.close();
  client.close();
}

for (let round = 0; round < 10; round++) {
  for (const ending of ['unanswered', 'client first', 'server first']) {
    await play(ending);
    if (collects) gc();
  }
}
globalThis.kept = kept;
console.log('closed');
