export function open({ host, port }, onSnapshot) {
  const socket = new WebSocket(`wss://${host}:${port}`);
  socket.binaryType = 'arraybuffer';
  socket.onmessage = ({ data }) => onSnapshot(new Uint8Array(data));
  return new Promise((resolve, reject) => {
    socket.onopen = () => resolve();
    socket.onerror = () => reject(new Error('the WebSocket failed'));
  });
}
