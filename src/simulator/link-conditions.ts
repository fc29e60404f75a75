import { checkAtLeast, checkKeys, checkOneOf, invalid } from '../common/checks.js';
import { type CapacityStep, checkCapacity } from './capacity.js';

/** What one direction of a link does to datagrams. Whatever is left out is perfect. */
export interface LinkConditions {
  /** The one-way delay: half the round trip. */
  readonly delayMs?: number;
  /** An extra delay from 0 up to this. It keeps the order. */
  readonly jitterMs?: number;
  /** The share of datagrams lost, from 0 to 1. They are lost after the bottleneck, so they use its capacity. */
  readonly loss?: number;
  /** The mean number of datagrams lost in a row, at the same overall `loss`. Default 1: losses are independent. */
  readonly burstLength?: number;
  /** The share of datagrams that arrive twice. */
  readonly duplicate?: number;
  /** The share of datagrams held back, so that later ones overtake them. */
  readonly reorder?: number;
  /** The longest that `reorder` holds a datagram back. Default 20. */
  readonly reorderMs?: number;
  /** The share of datagrams that arrive with one bit flipped. */
  readonly damage?: number;
  /** The rate of the bottleneck, which counts 28 bytes of IP and UDP header per datagram. */
  readonly bytesPerSecond?: number;
  /**
   * A rate that varies, in place of `bytesPerSecond`: up to 2,000,000 steps that repeat from the time 0. In an outage
   * the queue fills and then drops, and at least one rate must be above 0. A datagram that spans steps is served at the
   * rate of each in turn. Default `null`: none.
   */
  readonly capacity?: readonly CapacityStep[] | null;
  /** What the bottleneck holds before it drops new datagrams. Default 65,536. */
  readonly queueBytes?: number;
  /** The rate of a token bucket before the bottleneck, which drops what exceeds it at once. It counts headers too. */
  readonly policerBytesPerSecond?: number;
  /** The size of that bucket, which starts full. A larger datagram never passes. Default 65,536. */
  readonly policerBurstBytes?: number;
  /**
   * Datagrams are held and arrive together, in order, at intervals from half to one and a half times this, as on Wi-Fi
   * or a cellular uplink. In the direction of the acks, it is ack aggregation.
   */
  readonly aggregationMs?: number;
  /** The largest UDP payload that passes. Default 65,507. */
  readonly mtu?: number;
}

/** The name of one of the {@link linkPresets}. */
export type LinkPreset = 'perfect' | 'lan' | 'broadband' | 'wifi' | 'mobile' | 'satellite' | 'terrible';

const PERFECT: Required<LinkConditions> = {
  delayMs: 0,
  jitterMs: 0,
  loss: 0,
  burstLength: 1,
  duplicate: 0,
  reorder: 0,
  reorderMs: 20,
  damage: 0,
  bytesPerSecond: Number.POSITIVE_INFINITY,
  capacity: null,
  queueBytes: 65_536,
  policerBytesPerSecond: Number.POSITIVE_INFINITY,
  policerBurstBytes: 65_536,
  aggregationMs: 0,
  mtu: 65_507,
};

const preset = (conditions: LinkConditions) => Object.freeze({ ...PERFECT, ...conditions });

/** Typical links. Spread one to vary it: `{ ...linkPresets.mobile, loss: 0.1 }`. */
export const linkPresets: Readonly<Record<LinkPreset, Required<LinkConditions>>> = Object.freeze({
  perfect: preset({}),
  lan: preset({ delayMs: 0.25, jitterMs: 0.1, bytesPerSecond: 125e6, queueBytes: 1e6, mtu: 1472 }),
  broadband: preset({ delayMs: 15, jitterMs: 2, loss: 0.001, bytesPerSecond: 6.25e6, queueBytes: 256e3, mtu: 1464 }),
  wifi: preset({
    delayMs: 20,
    jitterMs: 15,
    loss: 0.01,
    burstLength: 2,
    bytesPerSecond: 2.5e6,
    queueBytes: 256e3,
    mtu: 1464,
  }),
  mobile: preset({
    delayMs: 40,
    jitterMs: 30,
    loss: 0.02,
    burstLength: 3,
    reorder: 0.005,
    bytesPerSecond: 625e3,
    queueBytes: 256e3,
    mtu: 1372,
  }),
  satellite: preset({ delayMs: 300, jitterMs: 20, loss: 0.01, bytesPerSecond: 1.25e6, queueBytes: 1e6, mtu: 1372 }),
  terrible: preset({
    delayMs: 150,
    jitterMs: 100,
    loss: 0.2,
    burstLength: 3,
    duplicate: 0.05,
    reorder: 0.1,
    reorderMs: 100,
    damage: 0.01,
    bytesPerSecond: 125e3,
    mtu: 1232,
  }),
});

/** A length of virtual time. It must be finite, or the clock would end at `Infinity`. */
export function checkDuration(name: string, value: unknown): number {
  return checkFinite(name, value, 0);
}

function checkFinite(name: string, value: unknown, min: number): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= min) return value;
  throw invalid(name, `a finite number of at least ${min}`, value);
}

function checkShare(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  throw invalid(name, 'a number from 0 to 1', value);
}

/** Checks what a user gave as a link, and fills in the defaults. */
export function resolveConditions(link: LinkConditions | LinkPreset): Required<LinkConditions> {
  if (typeof link === 'string') return linkPresets[checkOneOf('link', link, Object.keys(linkPresets) as LinkPreset[])];
  checkKeys('link conditions', link, Object.keys(PERFECT));
  const given = (key: keyof LinkConditions) => (link[key] === undefined ? PERFECT[key] : link[key]);
  const { capacity = null } = link;
  return {
    delayMs: checkDuration('delayMs', given('delayMs')),
    jitterMs: checkDuration('jitterMs', given('jitterMs')),
    loss: checkShare('loss', given('loss')),
    burstLength: checkFinite('burstLength', given('burstLength'), 1),
    duplicate: checkShare('duplicate', given('duplicate')),
    reorder: checkShare('reorder', given('reorder')),
    reorderMs: checkDuration('reorderMs', given('reorderMs')),
    damage: checkShare('damage', given('damage')),
    bytesPerSecond: checkAtLeast('bytesPerSecond', given('bytesPerSecond'), 1),
    capacity: capacity === null ? null : checkCapacity(capacity),
    queueBytes: checkAtLeast('queueBytes', given('queueBytes'), 0),
    policerBytesPerSecond: checkAtLeast('policerBytesPerSecond', given('policerBytesPerSecond'), 1),
    policerBurstBytes: checkFinite('policerBurstBytes', given('policerBurstBytes'), 0),
    aggregationMs: checkDuration('aggregationMs', given('aggregationMs')),
    mtu: checkAtLeast('mtu', given('mtu'), 0),
  };
}
