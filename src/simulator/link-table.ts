import type { Address } from '../common/network.js';
import { ANYWHERE, type Endpoint, matches } from './endpoint.js';
import { Link } from './link.js';
import { type LinkConditions, linkPresets } from './link-conditions.js';
import type { NetworkStats } from './network-stats.js';
import type { SeededRandom } from './seeded-random.js';

interface Rule {
  readonly from: Endpoint;
  readonly to: Endpoint;
  conditions: Required<LinkConditions>;
  /** Each rule has links of its own, so that a slow flow does not hold up a fast one of the same machines. */
  readonly links: Map<number, Link>;
}

/** One link for all that leaves an endpoint, or for all that reaches it. */
interface SharedRule {
  readonly endpoint: Endpoint;
  readonly link: Link;
}

function same(a: Endpoint, b: Endpoint): boolean {
  return a.host === b.host && a.port === b.port;
}

/** Which links, with which conditions, carry a datagram; and the partitions where none does. */
export class LinkTable {
  readonly #random: SeededRandom;
  readonly #stats: NetworkStats;
  readonly #general: Rule = { from: ANYWHERE, to: ANYWHERE, conditions: linkPresets.perfect, links: new Map() };
  /** Newest first. */
  #rules: Rule[] = [];
  /** Newest first. */
  #shared: Record<'from' | 'to', SharedRule[]> = { from: [], to: [] };
  readonly #partitions = new Set<readonly [Endpoint, Endpoint]>();

  constructor(random: SeededRandom, stats: NetworkStats) {
    this.#random = random;
    this.#stats = stats;
  }

  /** A rule that is set again keeps its links, and so what is in their queues. */
  set(conditions: Required<LinkConditions>, from: Endpoint, to: Endpoint): void {
    const known = [this.#general, ...this.#rules].find((rule) => same(rule.from, from) && same(rule.to, to));
    const rule = known ?? { from, to, conditions, links: new Map<number, Link>() };
    rule.conditions = conditions;
    for (const link of rule.links.values()) link.conditions = conditions;
    this.#rules = rule === this.#general ? [] : [rule, ...this.#rules.filter((other) => other !== rule)];
    if (rule === this.#general) this.#shared = { from: [], to: [] };
  }

  /** A shared link that is set again keeps what is in its queue, too. */
  setShared(conditions: Required<LinkConditions>, side: 'from' | 'to', endpoint: Endpoint): void {
    const known = this.#shared[side].find((rule) => same(rule.endpoint, endpoint));
    const rule = known ?? { endpoint, link: new Link(conditions, this.#random, this.#stats) };
    rule.link.conditions = conditions;
    this.#shared[side] = [rule, ...this.#shared[side].filter((other) => other !== rule)];
  }

  partition(a: Endpoint, b: Endpoint): () => void {
    const partition = [a, b] as const;
    this.#partitions.add(partition);
    return () => void this.#partitions.delete(partition);
  }

  isPartitioned(from: Address, to: Address): boolean {
    if (this.#partitions.size === 0) return false;
    for (const [a, b] of this.#partitions) {
      if ((matches(a, from) && matches(b, to)) || (matches(b, from) && matches(a, to))) return true;
    }
    return false;
  }

  /** The links that a datagram crosses, in order: the sender's shared one, the pair's own, the receiver's shared one. */
  pathFor(from: Address, fromMachine: number, to: Address, toMachine: number): Link[] {
    const path = [this.#ownLink(from, fromMachine, to, toMachine)];
    const first = this.#shared.from.find(({ endpoint }) => matches(endpoint, from));
    const last = this.#shared.to.find(({ endpoint }) => matches(endpoint, to));
    if (first) path.unshift(first.link);
    if (last) path.push(last.link);
    return path;
  }

  #ownLink(from: Address, fromMachine: number, to: Address, toMachine: number): Link {
    const rule = this.#ruleFor(from, to);
    // Within one machine, up and down the port numbers are separate links, so that acks do not queue behind data.
    const upward = fromMachine === toMachine && (from.port === to.port ? from.host < to.host : from.port < to.port);
    const key = (fromMachine * 2 ** 24 + toMachine) * 2 + (upward ? 1 : 0);
    let link = rule.links.get(key);
    if (!link) {
      link = new Link(rule.conditions, this.#random, this.#stats);
      rule.links.set(key, link);
    }
    return link;
  }

  #ruleFor(from: Address, to: Address): Rule {
    for (const rule of this.#rules) if (matches(rule.from, from) && matches(rule.to, to)) return rule;
    return this.#general;
  }
}
