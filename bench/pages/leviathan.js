import { bytes, connect, defineMessage, Guarantee } from '../../dist/esm/browser/index.js';

const Snapshot = defineMessage({ name: 'bench.Snapshot', body: bytes, guarantee: Guarantee.None, ordered: false });

export async function open({ serverKey }, onSnapshot) {
  const connection = await connect('/', { serverKey });
  connection.handle(Snapshot, onSnapshot);
  while (connection.stats.carrier !== 'webrtc') await new Promise((resolve) => setTimeout(resolve, 100));
}
