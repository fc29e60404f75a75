const CONNECTING_AT_ONCE = 32;

/** A client that only holds connections open, and goes on when it loses one. */
export function startHolder(adapter, config) {
  let started = 0;
  let held = 0;

  async function connectUpTo(total) {
    while (started < total) {
      started++;
      if (await adapter.hold(config, () => held--)) held++;
    }
  }

  const commands = {
    async hold(total) {
      await Promise.all(Array.from({ length: CONNECTING_AT_ONCE }, () => connectUpTo(total)));
    },

    held: () => ({ held }),
  };
  return { ready: {}, commands };
}
