import { bytes } from '../../codec/codecs.js';
import { formatAddress } from '../../common/address.js';
import { printable } from '../../common/bytes.js';
import { listen } from '../../node/platform.js';
import { defineRequest } from '../../rpc/definitions.js';
import { defineCommand } from '../command.js';
import { optionsOf, PROTO_OPTIONS, readMethods } from '../methods.js';
import { integerOf, JSON_OPTION, jsonLine } from '../values.js';
import { LOOPBACK, PEER_OPTIONS, stopped, withPeerOptions } from './peer-options.js';

export const serveCommand = defineCommand({
  name: 'serve',
  usage: '',
  summary: 'Run a server that answers pings, and echoes calls of the method "echo"',
  options: {
    port: { value: 'PORT', short: 'p', help: 'Default: 7777. 0 picks a free one' },
    host: { value: 'HOST', help: `The address to bind. Default: ${LOOPBACK}` },
    ...PROTO_OPTIONS,
    proto: { ...PROTO_OPTIONS.proto, help: 'Also echo the methods in this file that return the type they take' },
    ...PEER_OPTIONS,
    ...JSON_OPTION,
  },
  async run(_args, values, io) {
    const port = integerOf('port', values.port, 0, 65535) ?? 7777;
    const methods = readMethods(values).filter((one) => one.kind === 'request' && one.request === one.response);
    const echoes = [{ name: 'echo' }, ...methods.map(optionsOf)];
    const { signal } = io;
    await withPeerOptions(values, io, async (options) => {
      const host = await listen({ ...options, host: values.host ?? LOOPBACK, port });
      try {
        for (const echo of echoes) host.handle(defineRequest({ ...echo, request: bytes, response: bytes }), (x) => x);
        host.on('error', (error) => io.err(printable(error.message)));
        host.on('connection', (connection) => {
          const log = (text: string): void => io.err(printable(`${formatAddress(connection.remoteAddress)} ${text}`));
          log('connected');
          connection.on('close', ({ code, reason }) => log(`left: ${code} ${reason}`.trim()));
        });
        const [address, names] = [formatAddress(host.address), echoes.map(({ name }) => name)];
        const text = `Listening on ${address} with the key ${host.publicKey}\nEchoing: ${names.join(', ')}`;
        await io.out(values.json ? jsonLine({ address, publicKey: host.publicKey, methods: names }) : text);
        await stopped(signal);
      } finally {
        await host.close({ timeoutMs: 1000 });
      }
    });
  },
});
