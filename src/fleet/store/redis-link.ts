import { messageOf, NetError } from '../../common/net-error.js';
import { fleetClosed } from './store.js';

const MAX_WAITING_COMMANDS = 4096;
const RETRY_MS = 250;
const PING_MS = 1000;
/** An endpoint that still leads to a replica is not tried again at once. */
const FAILOVER_MS = 5000;

type BufferListener = (message: Buffer, channel: Buffer) => void;

/** What is used of a client of the `redis` package. */
export interface RedisClient {
  connect(): Promise<unknown>;
  destroy(): void;
  on(event: 'error', listener: (error: unknown) => void): unknown;
  sendCommand(command: (string | Buffer)[]): Promise<unknown>;
  subscribe(channels: string[], listener: BufferListener, asBuffers: true): Promise<void>;
  unsubscribe(channels: string[], listener: BufferListener, asBuffers: true): Promise<void>;
}

export interface LinkSetup {
  readonly createClient: () => RedisClient;
  readonly timeoutMs: number;
  readonly report: (error: unknown) => void;
  /** Runs on each new connection. */
  readonly onReady?: () => void;
}

/** The reason stays in `cause`, which is not sent on if a handler lets this error reach a player. */
function unavailable(cause: unknown): NetError {
  return new NetError('unavailable', "the fleet's Redis is unreachable, silent or refusing: try again", { cause });
}

export const isReadOnly = (error: unknown): boolean => messageOf(error).includes('READONLY');

/** Whether `run` failed because the user's ACL forbids the command, which no new connection changes. */
export function isForbidden(error: unknown): boolean {
  return messageOf((error as Error).cause).includes('NOPERM');
}

/**
 * A connection to Redis on which nothing waits long. The client's own reconnection and timeouts do not notice a
 * server that hangs with its socket open, so a connection that fails or is silent is replaced by a new client.
 */
export class RedisLink {
  readonly #setup: LinkSetup;
  #client: RedisClient | undefined;
  #ready = false;
  #closed = false;
  #waiting = 0;
  #failure: unknown;
  #failover: Promise<void> | undefined;
  #failoverAt: number = Number.NEGATIVE_INFINITY;
  #timer: NodeJS.Timeout | undefined;

  constructor(setup: LinkSetup) {
    this.#setup = setup;
  }

  /** Rejects if this attempt fails. Further ones follow until `close`. */
  async open(): Promise<void> {
    const client = this.#setup.createClient();
    this.#client = client;
    client.on('error', (error) => this.#drop(client, error));
    try {
      await this.#inTime(client, client.connect());
    } catch (error) {
      this.#drop(client, error);
    }
    if (this.#client !== client) throw unavailable(this.#failure);
    this.#ready = true;
    this.#timer = setInterval(() => this.run((own) => own.sendCommand(['PING'])).catch(() => {}), PING_MS);
    this.#setup.onReady?.();
  }

  /** Fails at once without a connection: nothing is queued for later, except during a failover. */
  async run<T>(command: (client: RedisClient) => Promise<T>): Promise<T> {
    if (this.#closed) throw fleetClosed();
    if (this.#waiting >= MAX_WAITING_COMMANDS) {
      throw new NetError('queue-full', `${MAX_WAITING_COMMANDS} commands are waiting for Redis: try again`);
    }
    this.#waiting++;
    try {
      if (this.#failover !== undefined) await this.#failover;
      return await this.#attempt(command);
    } finally {
      this.#waiting--;
    }
  }

  async #attempt<T>(command: (client: RedisClient) => Promise<T>): Promise<T> {
    const client = this.#client;
    if (this.#closed) throw fleetClosed();
    if (client === undefined || !this.#ready) throw unavailable(this.#failure);
    try {
      return await this.#inTime(client, command(client));
    } catch (error) {
      if (isReadOnly(error) && this.#client === client) this.#followFailover(client, error);
      if (this.#failover === undefined) {
        throw this.#closed ? fleetClosed() : unavailable(this.#client === client ? error : this.#failure);
      }
      // A replica has refused it or one before it, and so it has changed nothing.
      await this.#failover;
      return this.#attempt(command);
    }
  }

  /** Starts again with a new connection, if there is one now. */
  reset(reason: unknown): void {
    if (this.#ready && this.#client !== undefined) this.#drop(this.#client, reason);
  }

  close(): void {
    this.#closed = true;
    if (this.#client !== undefined) this.#drop(this.#client, undefined);
    clearTimeout(this.#timer);
  }

  /** Only a new connection finds the new primary. */
  #followFailover(client: RedisClient, error: unknown): void {
    this.#drop(client, error);
    if (this.#closed || performance.now() < this.#failoverAt + FAILOVER_MS) return;
    this.#failoverAt = performance.now();
    clearTimeout(this.#timer);
    const end = (): void => {
      this.#failover = undefined;
    };
    this.#failover = this.open().then(end, end);
  }

  #inTime<T>(client: RedisClient, work: Promise<T>): Promise<T> {
    const { timeoutMs } = this.#setup;
    return new Promise((resolve, reject) => {
      let settled = false;
      const giveUp = (): void => {
        if (settled) return;
        const silence = new NetError('timeout', `Redis did not answer in ${timeoutMs} ms`);
        this.#drop(client, silence);
        reject(silence);
      };
      // If this process was the one that stalled, the answer is in the socket, and is read before the immediate.
      const timer = setTimeout(() => setImmediate(giveUp), timeoutMs);
      work.then(resolve, reject).then(() => {
        settled = true;
        clearTimeout(timer);
      });
    });
  }

  #drop(client: RedisClient, reason: unknown): void {
    if (this.#client !== client) return;
    const wasReady = this.#ready;
    this.#client = undefined;
    this.#ready = false;
    this.#failure = reason;
    clearInterval(this.#timer);
    client.destroy();
    if (this.#closed) return;
    this.#timer = setTimeout(() => this.open().catch(() => {}), RETRY_MS * (1 + Math.random()));
    if (wasReady) this.#setup.report(unavailable(reason));
  }
}
