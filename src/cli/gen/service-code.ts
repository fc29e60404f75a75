import protobuf, { type Root } from 'protobufjs';
import { declaredPathOf } from './declared-names.js';
import type { ProtoMethod } from './methods.js';
import { identifierOf, referenceTo } from './names.js';
import { walk } from './proto-tree.js';
import { type Code, type ModuleFormat, topLevelNames } from './static-code.js';

const DEFINE = { message: 'defineMessage', request: 'defineRequest', stream: 'defineStream' } as const;
/** A module cannot export these, or earlier releases did not, whose names for services must stay. */
const UNUSABLE = ['await', 'globalThis', 'undefined', 'Long'];

/** The definitions of all services, to follow the code of pbjs. `names` are what they are exported as. */
export function serviceCode(root: Root, methods: ProtoMethod[], format: ModuleFormat): Code & { names: string[] } {
  const services = [...walk(root)].filter((object) => object instanceof protobuf.Service);
  if (services.length === 0) return { js: '', dts: '', names: [] };
  const load = "import * as $net from 'leviathan-net';";
  const js = [format === 'esm' ? load : "const $net = require('leviathan-net');"];
  const dts = ['', load, 'type $Result<F> = F extends (options: never) => infer Result ? Result : never;'];
  const taken = [...topLevelNames(root), ...UNUSABLE];
  const names = services.map((service) => {
    const fullName = service.fullName.slice(1);
    const isShared = taken.includes(service.name) || services.some((o) => o !== service && o.name === service.name);
    let name = identifierOf(isShared ? fullName.replaceAll('.', '_') : service.name);
    while (taken.includes(name)) name += '_';
    taken.push(name);
    const own = methods.filter((method) => method.service === fullName);
    js.push(
      '',
      `${format === 'esm' ? `export const ${name}` : `exports.${name}`} = $net.defineService({`,
      `  name: '${fullName}',`,
      '  methods: {',
      ...own.map((method) => `    ${method.key}: $net.${DEFINE[method.kind]}({ ${optionsOf(method)} }),`),
      '  },',
      '});',
    );
    dts.push(
      '',
      `/** The service ${fullName}, for \`implement\` and \`createClient\`. */`,
      `export const ${name}: $net.Service<{`,
      ...own.map((method) => `  readonly ${method.key}: ${typeOf(method)};`),
      '}>;',
    );
    return name;
  });
  return { js: `${js.join('\n')}\n`, dts: `${dts.join('\n')}\n`, names };
}

function optionsOf({
  kind,
  name,
  id,
  channel,
  compress,
  guarantee,
  ordered,
  streaming,
  ...types
}: ProtoMethod): string {
  const [request, response] = [referenceTo(types.request), referenceTo(types.response)];
  return [
    `name: '${name}', id: ${id}, channel: ${channel}, compress: ${compress}`,
    kind === 'stream' ? `streaming: '${streaming}'` : `guarantee: '${guarantee}', ordered: ${ordered}`,
    kind === 'message' ? `body: ${request}` : `request: ${request}, response: ${response}`,
  ].join(', ');
}

function typeOf({ kind, streaming, request, response }: ProtoMethod): string {
  const codecs = (kind === 'message' ? [request] : [request, response]).map((type) => `typeof ${declaredPathOf(type)}`);
  const parameters = kind === 'stream' ? [`'${streaming}'`, ...codecs] : codecs;
  return `$Result<typeof $net.${DEFINE[kind]}<${parameters.join(', ')}>>`;
}
