import { json } from '../codec/codecs.js';
import { checkInteger, checkKeys, checkType } from '../common/checks.js';
import { defineRequest } from '../rpc/definitions.js';
import { defineService } from '../rpc/services.js';
import type { Context } from './context.js';
import { readFilter, type ServerFilter, type ServerListing } from './listing.js';

export interface ServerListOptions extends ServerFilter {
  /** From 1 to 500. Default: 100. */
  readonly limit?: number | undefined;
  /** The `next` of the page before. */
  readonly after?: string | undefined;
}

export interface ServerPage {
  /** In the order of their addresses as text. */
  readonly servers: readonly ServerListing[];
  /** Absent on the last page. */
  readonly next?: string | undefined;
}

/** The directory as a service for game clients: `host.implement(Directory, { list: (query) => fleet.list(query) })`. */
export const Directory = defineService({
  name: 'leviathan.fleet.v1.Directory',
  methods: {
    list: defineRequest({
      name: 'leviathan.fleet.v1.Directory.List',
      request: json<Omit<ServerListOptions, 'filter'>>(),
      response: json<ServerPage>(),
      compress: true,
    }),
  },
});

export interface Entry {
  server: ServerListing;
  readonly revision: number;
  /** It has refused a seat since it was read. */
  refused: boolean;
}

export interface Snapshot {
  readonly number: number;
  readonly atMs: number;
  readonly entries: readonly Entry[];
}

/** A recent copy of the directory, so that the store's work does not grow with servers times matches. */
export class DirectoryCache {
  /** How many reads have been started. */
  reads = 0;
  readonly #context: Context;
  readonly #cacheMs: number;
  #latest: Snapshot | undefined;
  #reading: Promise<Snapshot> | undefined;

  constructor(context: Context, cacheMs: number) {
    this.#context = context;
    this.#cacheMs = cacheMs;
  }

  async recent(): Promise<Snapshot> {
    const latest = this.#latest;
    if (latest !== undefined && this.#context.network.now() - latest.atMs < this.#cacheMs) return latest;
    return this.newerThan(this.#cacheMs === 0 ? this.reads : (latest?.number ?? 0));
  }

  /** One read runs at a time, and all who wait share it. */
  async newerThan(number: number): Promise<Snapshot> {
    let snapshot = this.#latest;
    while (snapshot === undefined || snapshot.number <= number) {
      this.#reading ??= this.#read().finally(() => {
        this.#reading = undefined;
      });
      snapshot = await this.#reading;
    }
    return snapshot;
  }

  async list(options: ServerListOptions = {}): Promise<ServerPage> {
    checkKeys('options of list()', options, ['where', 'filter', 'limit', 'after']);
    const { limit = 100, after = '' } = options;
    checkInteger('limit', limit, 1, 500);
    checkType('after', after, 'string');
    const passes = readFilter(options);
    const servers: ServerListing[] = [];
    for (const { server } of (await this.recent()).entries) {
      if (server.address <= after || !passes(server)) continue;
      if (servers.length === limit) return { servers, next: servers.at(-1)?.address };
      servers.push(server);
    }
    return { servers };
  }

  async #read(): Promise<Snapshot> {
    const number = ++this.reads;
    const entries = (await this.#context.store.servers()).map(({ record, reserved }): Entry => {
      const { id, address, publicKey, capacity, load, draining, attributes, revision } = JSON.parse(record);
      const server = {
        id,
        address,
        publicKey,
        capacity,
        load,
        reserved,
        draining,
        attributes: Object.freeze(attributes),
      };
      return { server: Object.freeze(server), revision, refused: false };
    });
    entries.sort((a, b) => (a.server.address < b.server.address ? -1 : 1));
    this.#latest = { number, atMs: this.#context.network.now(), entries };
    return this.#latest;
  }
}
