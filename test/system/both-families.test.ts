import { describe, expect, test } from 'vitest';
import { namespace } from './support/namespaces.js';

const BOTH = ['127.0.0.1', '::1'];

describe.for([
  { socket: 'dgram', bindv6only: 1 },
  { socket: 'dgram', bindv6only: 0 },
  { socket: 'batched', bindv6only: 1 },
])('on $socket with bindv6only=$bindv6only', ({ socket, bindv6only }) => {
  async function outcomeOf(name, settings = {}) {
    const machine = await namespace();
    for (const [key, value] of Object.entries({ 'ipv6/bindv6only': bindv6only, ...settings })) {
      machine.run(['tee', `/proc/sys/net/${key}`], `${value}\n`);
    }
    return machine.node(new URL('programs/both-families.ts', import.meta.url), name, socket).json();
  }

  test.for([
    ['listen() with no host takes both families', 'listen', BOTH],
    ["listen() on '::' takes both families", 'wildcard', BOTH],
    ['connect() reaches either address of a name', 'name', BOTH],
    ['queryServer() reaches the IPv4 address of a name with both', 'query', '127.0.0.1'],
    ['a host hears an IPv4 broadcast', 'broadcast', ['here']],
    ['a port that is taken for IPv4 alone is refused, and nothing stays bound', 'taken', ['address-in-use', BOTH]],
    ['close() frees the port in both families', 'close', BOTH],
  ])('%s', async ([, name, expected]) => {
    expect(await outcomeOf(name)).toEqual(expected);
  });

  test('port 0 finds the one port that is free in both families', async () => {
    expect(await outcomeOf('crowded', { 'ipv4/ip_local_port_range': '7001 7004' })).toEqual([7004]);
  });
});
