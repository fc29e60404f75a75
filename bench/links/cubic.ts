// A loss-based neighbour: the window rules of RFC 9438, with slow start, an ack for each packet and no pacing.
const C = 0.4;
const BETA = 0.7;
const RENO_STEP = (3 * (1 - BETA)) / (1 + BETA);
const PACKET = new Uint8Array(1200);
const ACK = new Uint8Array(32);
const MIN_RTO_MS = 200;

/** `path.down` and `path.up` give the time at which a datagram arrives, or `undefined`. `onBytes` hears of arrivals. */
export function runCubic(network, path, onBytes) {
  let window = 10;
  let threshold = Infinity;
  let epoch: { at: number; peak: number; reachMs: number; reno: number } | undefined;
  let [next, newestAcked, recoveredAt, newestArrived] = [0, -1, 0, -1];
  let [rttMs, heardAt] = [path.rttMs(), network.now()];
  let running = true;

  const at = (time, action) => time !== undefined && network.setTimer(action, time - network.now());

  function send() {
    while (running && next - newestAcked <= window) {
      const [number, sentAt] = [next++, network.now()];
      at(path.down(PACKET), () => {
        const gap = number > newestArrived + 1;
        newestArrived = number;
        onBytes(PACKET.length);
        at(path.up(ACK), () => onAck(number, sentAt, gap));
      });
    }
  }

  function reduce() {
    recoveredAt = next;
    const peak = epoch !== undefined && window < epoch.peak ? (window * (1 + BETA)) / 2 : window;
    threshold = window = Math.max(2, BETA * window);
    epoch = { at: network.now(), peak, reachMs: 1000 * Math.cbrt((peak - window) / C), reno: window };
  }

  function onAck(number, sentAt, gap) {
    newestAcked = Math.max(newestAcked, number);
    heardAt = network.now();
    rttMs += (heardAt - sentAt - rttMs) / 8;
    if (number < recoveredAt) return send();
    if (gap) reduce();
    else if (window < threshold) window++;
    else {
      epoch.reno += RENO_STEP / window;
      const target = C * ((heardAt + rttMs - epoch.at - epoch.reachMs) / 1000) ** 3 + epoch.peak;
      window = Math.max(epoch.reno, window + Math.min(Math.max(target - window, 0) / window, 0.5));
    }
    send();
  }

  function watch() {
    if (!running) return;
    if (network.now() - heardAt > 2 * rttMs + MIN_RTO_MS) {
      reduce();
      [window, newestAcked, heardAt] = [1, next - 1, network.now()];
      send();
    }
    network.setTimer(watch, 50);
  }

  send();
  watch();
  return () => {
    running = false;
  };
}
