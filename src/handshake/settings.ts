import type { Compressor } from '../codec/compression.js';
import type { TransportSettings } from '../transport/setup.js';
import type { Parameters } from '../wire/control.js';

/** The options of a connection, checked and with their defaults filled in. */
export interface Settings extends TransportSettings {
  readonly dispatch: 'auto' | 'manual';
  readonly compressors: readonly Compressor[];
  readonly maxDatagramBytes: number | undefined;
}

/** The terms that a side with these settings announces. */
export function parametersOf(
  settings: Settings,
  own: Pick<Parameters, 'connectionId' | 'resetKey' | 'mutual'>,
): Parameters {
  const { idleTimeoutMs, receiveBytesPerSecond } = settings;
  return {
    ...own,
    firstPacketNumber: settings.firstPacketNumber,
    firstMessageNumber: settings.firstMessageNumber,
    maxMessageBytes: settings.maxMessageBytes,
    maxCredentialBytes: settings.maxCredentialBytes,
    receiveWindowBytes: settings.receiveWindowBytes,
    maxRunningHandlers: settings.maxRunningHandlers,
    idleTimeoutMs: idleTimeoutMs < 2 ** 32 ? Math.floor(idleTimeoutMs) : 0,
    receiveBytesPerSecond: receiveBytesPerSecond < 2 ** 53 ? Math.floor(receiveBytesPerSecond) : 0,
    compressors: settings.compressors.map(({ name }) => name),
    capabilities: [...settings.capabilities],
  };
}
