import { bytes, text } from '../../codec/codecs.js';
import { printable, printableLines, utf8 } from '../../common/bytes.js';
import { messageOf, NetError } from '../../common/net-error.js';
import { defineMessage, defineRequest } from '../../rpc/definitions.js';
import { badInput, defineCommand } from '../command.js';
import { findMethod, fromJson, optionsOf, PROTO_OPTIONS, readMethods, toJson } from '../methods.js';
import { jsonLine, readText } from '../values.js';
import { CLIENT_OPTIONS, withConnection } from './client.js';

function checkJson(json: string): void {
  try {
    JSON.parse(json);
  } catch (cause) {
    throw badInput(`the request is not JSON: ${messageOf(cause)}`, cause);
  }
}

export const callCommand = defineCommand({
  name: 'call',
  usage: 'ADDRESS METHOD [JSON]',
  summary: 'Call a method, and print the response as JSON',
  options: {
    ...PROTO_OPTIONS,
    proto: { ...PROTO_OPTIONS.proto, help: 'Defines METHOD. Without it, the JSON is sent as it is' },
    ...CLIENT_OPTIONS,
    json: { help: 'Print one line, and an error as JSON too' },
  },
  async run([address = '', name = '', given = '{}'], values, io) {
    const json = given.startsWith('@') ? readText('the request', given.slice(1)) : given;
    checkJson(json);
    const method = values.proto === undefined ? undefined : findMethod(readMethods(values), name);
    if (method?.streaming) throw badInput(`${method.name} is a streaming method, which call cannot use`);
    const body = method === undefined ? utf8(json) : fromJson(method.request, json);
    const options = method === undefined ? { name } : optionsOf(method);

    return withConnection(address, values, io, async (connection, timeoutMs) => {
      if (method?.kind === 'message') {
        const message = defineMessage({ ...options, body: bytes });
        if (await connection.sendTracked(message, body, { expiresInMs: timeoutMs })) return;
        throw new NetError('lost', 'the server did not confirm the message');
      }
      const type = defineRequest({ ...options, request: bytes, response: bytes });
      const response = await connection.request(type, body, { timeoutMs });
      try {
        if (method === undefined) return await io.out(asItCame(text.decode(response)));
        const value = toJson(method.response, response);
        const indented = printableLines(JSON.stringify(value, undefined, 2));
        await io.out(values.json ? jsonLine(value) : indented);
      } catch (cause) {
        const wanted = method?.response.name ?? 'JSON, so pass --proto';
        throw new NetError('invalid-argument', `the response is not ${wanted}: ${messageOf(cause)}`, { cause });
      }
    });
  },
});

/** Parsing and printing would round large numbers. Valid JSON has line breaks and tabs between its tokens only. */
function asItCame(json: string): string {
  JSON.parse(json);
  return printable(json.replace(/[\r\n\t]+/g, ' ').trim());
}
