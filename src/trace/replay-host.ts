import type { Compressor } from '../codec/compression.js';
import { utf8 } from '../common/bytes.js';
import type { Carrier, Network } from '../common/network.js';
import type { AuthenticationRequest } from '../handshake/authenticator.js';
import type { Tracer } from '../handshake/tracer.js';
import { Hub } from '../host/hub.js';
import { listenOn } from '../host/listener/listener.js';
import type { ListenOptions } from '../host/options.js';
import { CAPABILITIES, FIRST_NUMBERS, readOptions } from '../host/read-options.js';
import { digest } from '../security/digest.js';
import { CHALLENGE_BYTES } from '../wire/frames.js';
import type { OpenRecord } from './records.js';

export interface ReplaySurroundings {
  now(): number;
  /** The recorded token, if the trace has one here. */
  challenge(): Uint8Array | undefined;
  /** The recorded new path, if the trace has one here. */
  path(): { readonly datagramBytes: number; readonly carrier: Carrier } | undefined;
  send(datagram: Uint8Array): void;
  authenticate(request: AuthenticationRequest): Promise<unknown>;
  readonly trace: Tracer;
  readonly compressors: readonly Compressor[];
}

const never = (): never => {
  throw new Error('a replay has no real network');
};

/** A host with the recorded settings that does nothing by itself: the replay gives it its packets and its turns. */
export function replayHost({ settings, safeDatagramBytes, carrier }: OpenRecord, around: ReplaySurroundings): Hub {
  const {
    hello,
    compressors: names,
    firstPacketNumber,
    firstMessageNumber,
    clockOffsetMs,
    capabilities,
    ...rest
  } = settings;
  const compressors = names.map((name) => {
    const compressor = around.compressors.find((one) => one.name === name);
    if (compressor === undefined)
      throw new Error(`the connection used the compressor "${name}": pass it in compressors`);
    return compressor;
  });
  let draws = 0;
  const network: Network = {
    now: around.now,
    timeOrigin: clockOffsetMs ?? 0,
    random(target) {
      const recorded = target.length === CHALLENGE_BYTES ? around.challenge() : undefined;
      target.set((recorded ?? digest(32, utf8(String(draws++)))).subarray(0, target.length));
    },
    setTimer: () => () => {},
    defer: () => {},
    resolve: never,
    bind: never,
  };
  const options = {
    ...(Object.fromEntries(Object.entries(rest).map(([name, value]) => [name, value ?? Infinity])) as ListenOptions),
    app: hello.appName === '' ? undefined : { name: hello.appName, version: hello.appVersion },
    encryption: hello.plaintext ? ('none' as const) : ('required' as const),
    maxBufferedBytes: Infinity,
    authenticate: around.authenticate,
    trace: around.trace,
    [CAPABILITIES]: capabilities ?? [],
    [FIRST_NUMBERS]: { packet: firstPacketNumber, message: firstMessageNumber },
  };
  const hub = new Hub(readOptions(options, { network, compressors }));
  // The packets of a page, which went by its own link, go to the replay too.
  listenOn(hub).outletTo = (_address, socket) => socket;
  const address = { host: '0.0.0.0', port: 0 };
  hub.socket = {
    address,
    get carrier() {
      return around.path()?.carrier ?? carrier;
    },
    send: around.send,
    safeDatagramBytes: () => around.path()?.datagramBytes ?? safeDatagramBytes,
    close: async () => {},
  };
  return hub;
}
