export const US = 'leviathan';
export const US_PROTOBUF = 'leviathan-protobuf';
export const US_DGRAM = 'leviathan-dgram';

const BUILD = 'npm ci && npm run build';
const INSTALL = 'npm ci --prefix bench';

// `ackBytes` measures a datagram's ack field, which the overhead row leaves aside.
// `variant` tells another set-up of leviathan-net from the default one.
// `warmUpSeconds` is for a peer whose calls are too few for the compiler to settle in the usual time.
export const peers = {
  [US]: { label: 'leviathan-net', protocol: 'udp', install: BUILD, ackBytes: ackFieldBytes },
  [US_PROTOBUF]: { label: 'leviathan-net with protobuf', variant: 'with protobuf', protocol: 'udp', install: BUILD },
  [US_DGRAM]: { label: 'leviathan-net on node:dgram', variant: 'on node:dgram', protocol: 'udp', install: BUILD },
  wss: { label: 'wss', protocol: 'tcp', install: INSTALL, needsTls: true },
  bun: { label: 'Bun wss', protocol: 'tcp', install: INSTALL, needsTls: true },
  udx: { label: 'udx', protocol: 'udp', install: INSTALL },
  grpc: { label: 'grpc-js', protocol: 'tcp', install: INSTALL, needsTls: true, warmUpSeconds: 4 },
  geckos: { label: 'geckos.io', protocol: 'udp', install: INSTALL, needsTls: true },
  'geckos-lifetime': { label: 'geckos.io with a lifetime', protocol: 'udp', install: INSTALL, needsTls: true },
  colyseus: { label: 'Colyseus', protocol: 'tcp', install: INSTALL, needsTls: true },
  tcp: { label: 'plain TCP', protocol: 'tcp' },
  dgram: { label: 'dgram', protocol: 'udp' },
  sealed: { label: 'sealed dgram', protocol: 'udp', install: BUILD },
  enet: { label: 'ENet', protocol: 'udp', install: 'apt-get install gcc libenet-dev' },
};

export const isUs = (peer) => peer === US || peers[peer].variant !== undefined;

/** A figure or a goal of ours, with the set-up that it is for. */
export const withVariant = (text, peer) => (peer === US ? text : `${text} ${peers[peer].variant}`);

/** Behind a short header come the field's size, three bytes of number, the run, the delay and the bitfield. */
function ackFieldBytes(datagram) {
  const start = 7;
  if (datagram[0] !== 0x40) return 0;
  if (datagram[start] === 0) return 1;
  const afterVarint = (at) => (datagram[at] < 0x80 ? at + 1 : afterVarint(at + 1));
  return afterVarint(afterVarint(start + 4)) + datagram[start] - 1 - start;
}
