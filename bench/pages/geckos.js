import geckos from '@geckos.io/client';

export function open({ port }, onSnapshot) {
  const channel = geckos({ port, iceServers: [] });
  channel.onRaw((data) => onSnapshot(new Uint8Array(data)));
  return new Promise((resolve, reject) => channel.onConnect((error) => (error ? reject(error) : resolve())));
}
