import { toError } from '../common/error-log.js';
import type { Address, MovableConnection, SocketListener } from '../common/network.js';
import { PacketType, sealedHeaderBytes } from '../wire/header.js';
import { type CarrierPath, CarrierSwitch } from './carrier-switch.js';
import { GatewayLink, type GatewayPlan, type LinkListener } from './gateway-link.js';

/** The paths that exist get this long to answer before a new one is dialled. */
const DIAL_AFTER_MS = 300;
/** The server follows a move within a round trip, and sends on the old path until then. */
const SETTLE_MS = 1000;
/** A dial that began on a network that is gone may hang for minutes. */
const MIN_DIAL_TIMEOUT_MS = 3000;
const MAX_DIAL_TIMEOUT_MS = 24_000;
const MIN_RETRY_MS = 250;
const MAX_RETRY_MS = 2000;

function isAnswer(datagram: Uint8Array, isSecured: boolean): boolean {
  const type = datagram[0];
  if (isSecured) return sealedHeaderBytes(datagram) > 0;
  return type === PacketType.Accept || type === PacketType.Retry || type === PacketType.Refuse;
}

/** Hears that the first path to a gateway is open, or why there will be none. */
export type OpenListener = (problem?: string) => void;

/**
 * A client's ways to one server: perhaps UDP, and links to its gateway. It dials the gateway when no path answers or the
 * link in use is broken, and closes the links that are not needed. So there are at most two: one in use, and one spare.
 */
export class Carriers implements LinkListener {
  readonly paths: CarrierSwitch = new CarrierSwitch();
  /** What last went wrong with a link. */
  problem: string | undefined = undefined;
  readonly #plan: GatewayPlan;
  readonly #listener: SocketListener;
  /** The link of the path that is in use, or that last was. */
  #inUse: GatewayLink | undefined;
  #spare: { readonly link: GatewayLink; readonly expiresAt: number } | undefined;
  #onOpen: OpenListener | undefined;
  /** Since when the server owes an answer, beyond the usual. */
  #quietSince: number | undefined;
  #failures = 0;
  #retryAt = 0;
  #cancelTimer: (() => void) | undefined;
  #closed = false;

  constructor(plan: GatewayPlan, listener: SocketListener) {
    this.#plan = plan;
    this.#listener = listener;
  }

  /** Begins with a link. Throws if no WebSocket can be made. */
  startWithGateway(giveUpAt: number, onOpen: OpenListener): void {
    this.#inUse = new GatewayLink(this.#plan, this, giveUpAt);
    this.#onOpen = onOpen;
  }

  /** Begins with a path of the caller's, whose datagrams go to `noteDatagram`. */
  startWith(path: CarrierPath): void {
    this.paths.add(path);
    this.#setQuiet(true);
  }

  /** See `Socket.attach`. */
  attach(connection: MovableConnection): (quiet: boolean) => void {
    if (this.#inUse?.movable === false) return () => {};
    this.paths.connection = connection;
    this.#reviewSoon();
    return (quiet) => this.#setQuiet(quiet);
  }

  send(datagram: Uint8Array, to: Address): void {
    if (!this.#closed) this.paths.send(datagram, to);
  }

  /** Returns whether the connection should have it. */
  noteDatagram(path: CarrierPath, datagram: Uint8Array): boolean {
    const { paths } = this;
    if (path === paths.current) return true;
    const now = this.#plan.network.now();
    if (paths.isDeclined(path, now)) return false;
    if (isAnswer(datagram, paths.connection !== undefined) && paths.onDatagram(path, now)) this.#onMoved(path);
    return true;
  }

  #onMoved(path: CarrierPath): void {
    if (this.paths.connection === undefined) this.#setQuiet(false);
    if (!this.#inUse?.owns(path)) {
      const [left, spare] = [this.#inUse, this.#spare?.link];
      this.#inUse = spare?.owns(path) ? spare : undefined;
      if (left !== undefined && this.#inUse === undefined) spare?.close(false);
      if (left !== undefined || this.#inUse !== undefined) this.#spare = left && { link: left, expiresAt: 0 };
    }
    this.#failures = 0;
    this.#reviewSoon();
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.paths.connection = undefined;
    this.#cancelTimer?.();
    this.#inUse?.close(true);
    this.#spare?.link.close(true);
  }

  // What the links tell.

  onPath(path: CarrierPath): void {
    const spare = this.#spare?.link;
    // An older gateway would take a connection that came to it later for a failed attempt, and end it.
    if (spare?.owns(path) && !spare.movable && this.paths.connection !== undefined) return;
    this.paths.add(path);
    this.#onOpen?.();
    this.#onOpen = undefined;
    this.#reviewSoon();
  }

  onPathLost(path: CarrierPath): void {
    this.paths.remove(path);
    this.#reviewSoon();
  }

  onDatagram(path: CarrierPath, datagram: Uint8Array): void {
    if (this.noteDatagram(path, datagram)) this.#listener.onDatagram(datagram, this.paths.server);
    // A server that has restarted with a new key cannot prove its Reset. Whoever can forge one here can end a link anyway.
    const unanswered = this.#quietSince !== undefined || this.paths.current === undefined;
    if (datagram[0] === PacketType.Reset && unanswered) this.#lose('the server no longer knows this connection');
  }

  onGatewayQuiet(path: CarrierPath): void {
    this.paths.probe(path, 'suggested');
  }

  onBroken(link: GatewayLink, problem: string, ended: boolean): void {
    this.problem = problem;
    if (link !== this.#inUse) this.#giveUpSpare();
    else if (ended || !this.paths.connection?.established) this.#lose(problem);
    this.#reviewSoon();
  }

  onError(error: unknown): void {
    this.#plan.network.defer(() => this.#closed || this.#listener.onError(toError(error)));
  }

  #lose(problem: string): void {
    if (this.#closed) return;
    this.close();
    if (this.#onOpen !== undefined) this.#onOpen(problem);
    else this.#listener.onLost?.(problem);
  }

  #setQuiet(quiet: boolean): void {
    const now = this.#plan.network.now();
    this.#quietSince = quiet ? now : undefined;
    this.paths.setQuiet(quiet, now);
    if (quiet) this.#failures = this.#retryAt = 0;
    this.#reviewSoon();
  }

  /** A probe must not be sent from within the connection's own turn. */
  #reviewSoon(): void {
    if (!this.#closed) this.#plan.network.defer(this.#review);
  }

  readonly #review = (): void => {
    if (this.#closed) return;
    const { network } = this.#plan;
    const now = network.now();
    const at = Math.min(this.#reviewLinks(now), this.paths.poll(now));
    this.#cancelTimer?.();
    this.#cancelTimer = at === Number.POSITIVE_INFINITY ? undefined : network.setTimer(this.#review, at - now);
  };

  /** Returns when to look again. */
  #reviewLinks(now: number): number {
    const settledAt = this.paths.movedAt + SETTLE_MS;
    if (now < settledAt) return settledAt;
    const lacksPath = this.paths.connection !== undefined && (this.#inUse?.broken || this.paths.current === undefined);
    const neededAt = lacksPath ? now : (this.#quietSince ?? Number.POSITIVE_INFINITY) + DIAL_AFTER_MS;
    if (now < neededAt) {
      this.#dropSpare();
      return neededAt;
    }
    if (this.#spare !== undefined && now >= this.#spare.expiresAt) this.#giveUpSpare();
    if (this.#spare === undefined && now >= this.#retryAt) this.#dial(now);
    return this.#spare?.expiresAt ?? this.#retryAt;
  }

  #dial(now: number): void {
    const { carrier, webrtcTimeoutMs = MIN_DIAL_TIMEOUT_MS } = this.#plan;
    const timeoutMs = Math.min(MIN_DIAL_TIMEOUT_MS * 1.5 ** this.#failures, MAX_DIAL_TIMEOUT_MS);
    const expiresAt = now + timeoutMs + (carrier === 'webrtc' ? Math.min(webrtcTimeoutMs, MAX_DIAL_TIMEOUT_MS) : 0);
    try {
      this.#spare = { link: new GatewayLink(this.#plan, this, Number.POSITIVE_INFINITY), expiresAt };
    } catch (error) {
      this.onError(error);
      this.#giveUpSpare();
    }
  }

  #giveUpSpare(): void {
    const { network } = this.#plan;
    this.#dropSpare();
    // At random, so that the clients of a proxy that has restarted do not all return at once.
    const dice = new Uint8Array(1);
    network.random(dice);
    const delayMs = Math.min(MIN_RETRY_MS * 2 ** this.#failures++, MAX_RETRY_MS);
    this.#retryAt = network.now() + delayMs * (0.5 + (dice[0] as number) / 512);
  }

  #dropSpare(): void {
    const spare = this.#spare;
    this.#spare = undefined;
    spare?.link.close(false);
  }
}
