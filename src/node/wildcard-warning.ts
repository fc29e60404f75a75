import { networkInterfaces } from 'node:os';

/** `node:dgram` answers from the address that routing picks, which a client's NAT drops if it dialled another. */
export function warnOfSeveralAddresses(): void {
  try {
    const lists = Object.values(networkInterfaces()).map((all = []) =>
      all.filter((one) => one.family === 'IPv4' && !one.internal),
    );
    const [first, ...others] = lists.find(({ length }) => length > 1)?.map(({ address }) => address) ?? [];
    if (first === undefined) return;
    const problem = `on node:dgram, a host that listens on every address answers from ${first} even when dialled at ${others.join(' or ')}`;
    console.warn(`leviathan-net: ${problem}: give listen() the host that players dial`);
  } catch {
    // A sandbox may forbid the list.
  }
}
