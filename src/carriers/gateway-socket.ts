import { cancelledBy } from '../common/abort.js';
import { NetError } from '../common/net-error.js';
import type { Network, Socket, SocketListener } from '../common/network.js';
import { waitWithin } from '../common/wait.js';
import type { CarrierPath } from './carrier-switch.js';
import { Carriers } from './carriers.js';
import type { GatewayPlan } from './gateway-link.js';

type Local = Parameters<Network['bind']>[0];

/** Its members need no `this`, so a wrapper can spread it. */
function socketOver(carriers: Carriers): Socket {
  const { paths } = carriers;
  return {
    address: { host: '0.0.0.0', port: 0 },
    get carrier() {
      return paths.likely?.carrier;
    },
    safeDatagramBytes: (to) => paths.likely?.safeDatagramBytes?.(to),
    send: (datagram, to) => carriers.send(datagram, to),
    attach: (connection) => carriers.attach(connection),
    close: async () => carriers.close(),
  };
}

/** A socket that leads to one gateway. It resolves once a carrier is open. */
export function openGatewaySocket(plan: GatewayPlan, local: Local, listener: SocketListener): Promise<Socket> {
  const { network, where } = plan;
  const { signal, timeoutMs = Number.POSITIVE_INFINITY } = local;
  const carriers = new Carriers(plan, listener);
  return waitWithin(
    {
      network,
      timeoutMs,
      signal,
      timeoutMessage: `no answer from ${where} in ${timeoutMs} ms`,
      cancelled: (aborted) => cancelledBy(aborted, 'connect()'),
      onGiveUp: () => carriers.close(),
    },
    (resolve, reject) =>
      carriers.startWithGateway(network.now() + timeoutMs, (problem) =>
        problem === undefined ? resolve(socketOver(carriers)) : reject(new NetError('unavailable', problem)),
      ),
  );
}

/** A UDP socket that turns to a gateway while UDP brings no answer. */
export async function bindWithFallback(
  plan: GatewayPlan & { readonly network: Network },
  local: Local,
  listener: SocketListener,
): Promise<Socket> {
  const carriers = new Carriers(plan, listener);
  const udp = await plan.network.bind(local, {
    onDatagram(datagram, from) {
      // A server with several addresses may answer from another, but not from another port.
      const isStray = from.port !== carriers.paths.server.port;
      if (isStray || carriers.noteDatagram(path, datagram)) listener.onDatagram(datagram, from);
    },
    onError: (error) => listener.onError(error),
  });
  const path: CarrierPath = {
    carrier: 'udp',
    send: (datagram, to) => udp.send(datagram, to),
    safeDatagramBytes: (to) => udp.safeDatagramBytes?.(to),
  };
  carriers.startWith(path);
  return Object.assign(socketOver(carriers), {
    address: udp.address,
    kind: udp.kind,
    problem: () => carriers.problem,
    cork: () => udp.cork?.(),
    uncork: () => udp.uncork?.(),
    flush: () => udp.flush?.(),
    read: () => udp.read?.(),
    close(): Promise<void> {
      carriers.close();
      return udp.close();
    },
  });
}
