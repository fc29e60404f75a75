import { checkKeys, checkType } from '../../common/checks.js';
import type { Address } from '../../common/network.js';
import type { Host, HostStats } from '../../host/listener/host.js';
import { type Attributes, INSTRUMENTS } from './instruments.js';

type Collect<Observable> = (result: {
  observe(observable: Observable, value: number, attributes?: Attributes): void;
}) => void;

/** The part of a `Meter` of `@opentelemetry/api` that is used, so that this package does not depend on that one. */
interface Meter<Observable> {
  createObservableCounter(name: string, options: { unit: string; description: string }): Observable;
  createObservableUpDownCounter(name: string, options: { unit: string; description: string }): Observable;
  addBatchObservableCallback(callback: Collect<Observable>, observables: Observable[]): void;
  removeBatchObservableCallback(callback: Collect<Observable>, observables: Observable[]): void;
}

/** The options of {@link observeHost}. */
export interface MetricsOptions {
  /**
   * Go on every value, to tell hosts apart. Default: `network.local.port`, with `network.local.address` for a further
   * host on that port.
   */
  readonly attributes?: Attributes | undefined;
}

/** For each meter, the address of the first host that it observed on each port. */
const firstOnPort: WeakMap<object, Map<number, string>> = new WeakMap();

/** Series that differ in no attribute overwrite each other. */
function claimAttributes(meter: object, { host, port }: Address): Attributes {
  const first = firstOnPort.get(meter) ?? new Map<number, string>();
  firstOnPort.set(meter, first.set(port, first.get(port) ?? host));
  return { 'network.local.port': port, ...(first.get(port) !== host && { 'network.local.address': host }) };
}

/**
 * Reports a host's statistics to an OpenTelemetry meter until it closes. Returns a function that stops it.
 *
 * Each collection reads `host.stats` once. After the stop or the host's close, one more collection gets the final
 * totals, with no connections, handshakes or buffers.
 */
export function observeHost<Identity, Data, Observable>(
  host: Host<Identity, Data>,
  meter: Meter<Observable>,
  options: MetricsOptions = {},
): () => void {
  checkKeys('options of observeHost()', options, ['attributes']);
  checkType('meter.addBatchObservableCallback', meter?.addBatchObservableCallback, 'function');
  const { attributes = claimAttributes(meter, host.address) } = options;
  checkType('attributes', attributes, 'object');
  const observables = INSTRUMENTS.map(({ name, unit, description, falls }) =>
    meter[falls ? 'createObservableUpDownCounter' : 'createObservableCounter'](name, { unit, description }),
  );

  let last: HostStats | undefined;
  const collect: Collect<Observable> = (result) => {
    // Not at once: the SDK is walking its list of callbacks.
    if (last !== undefined) queueMicrotask(() => meter.removeBatchObservableCallback(collect, observables));
    // Once, since it visits every connection.
    const stats = last ?? host.stats;
    for (const [index, { read, attribute = '' }] of INSTRUMENTS.entries()) {
      const observable = observables[index] as Observable;
      const values = read(stats);
      if (typeof values === 'number') result.observe(observable, values, attributes);
      else {
        for (const [label, value] of Object.entries(values)) {
          result.observe(observable, value, { ...attributes, [attribute]: label });
        }
      }
    }
  };
  const stop = (): void => {
    // The SDK repeats the last values for ever, so one more collection gets the final totals and no connections.
    last ??= { ...host.stats, connections: 0, pendingHandshakes: 0, bufferedBytes: 0 };
    stopListening();
  };
  const stopListening = host.on('close', stop);
  meter.addBatchObservableCallback(collect, observables);
  return stop;
}
