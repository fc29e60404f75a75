/**
 * Wraps a machine so that its sockets send as a data channel does: no more than a window in a round trip, with the
 * rest queued. The window grows by a packet each round trip, and halves at a loss, which `loses` decides.
 */
export function queueingCarrier(machine, { roundTripMs, loses, carrier }) {
  const PACKET_BYTES = 1200;
  async function bind(local, listener) {
    const socket = await machine.bind(local, listener);
    const queue = [];
    let windowBytes = 10 * PACKET_BYTES;
    let inFlightBytes = 0;
    let cutAt = -Infinity;
    function flush() {
      while (queue.length > 0 && inFlightBytes < windowBytes) {
        const { bytes, to } = queue.shift();
        const [sentAt, lost] = [machine.now(), loses()];
        inFlightBytes += bytes.length;
        if (!lost) socket.send(bytes, to);
        machine.setTimer(() => {
          if (lost && sentAt > cutAt) {
            windowBytes = Math.max(windowBytes / 2, 2 * PACKET_BYTES);
            cutAt = machine.now();
          } else if (!lost && inFlightBytes >= windowBytes) {
            windowBytes += bytes.length * (cutAt < 0 ? 1 : PACKET_BYTES / windowBytes);
          }
          inFlightBytes -= bytes.length;
          flush();
        }, roundTripMs);
      }
    }
    return {
      address: socket.address,
      carrier,
      send(datagram, to) {
        queue.push({ bytes: datagram.slice(), to });
        flush();
      },
      close: () => socket.close(),
    };
  }
  return {
    now: () => machine.now(),
    random: (target) => machine.random(target),
    setTimer: (callback, ms) => machine.setTimer(callback, ms),
    defer: (callback) => machine.defer(callback),
    resolve: (name) => machine.resolve(name),
    bind,
  };
}
