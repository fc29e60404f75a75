import protobuf, { type ReflectionObject, type Root } from 'protobufjs';
import { referenceTo } from './names.js';
import { faultIn, walk } from './proto-tree.js';

const OPENS = /^( *)(?:export const \w+ = )?[$\w]+\.(\w+) = \((?:function\(\)|\(\) =>) \{$/;
const MEMBER = /^ *(?:\w+\.prototype(?:\.|\[")([\w.]+)(?:"\])? = |values\[.*?"(\w+)"\])/;

/** Throws, with file and line, unless the code of pbjs has every message, field, enum and value that `root` has. */
export function checkWritten(root: Root, js: string): void {
  const written = namesIn(js);
  const check = (object: ReflectionObject, owner: ReflectionObject, member = ''): void => {
    if (written.has(`${referenceTo(owner)} ${member}`)) return;
    const name = `${owner.fullName.slice(1)} ${member}`.trimEnd();
    throw faultIn(object, `protobufjs-cli wrote no code for ${name}`);
  };
  for (const object of walk(root)) {
    if (object instanceof protobuf.Type) {
      check(object, object);
      for (const field of object.fieldsArray) check(field.declaringField ?? field, object, field.name);
    } else if (object instanceof protobuf.Enum) {
      for (const name of ['', ...Object.keys(object.values)]) check(object, object, name);
    }
  }
}

function namesIn(js: string): Set<string> {
  const names = new Set<string>();
  let scopes: { indent: number; path: string }[] = [];
  for (const line of js.split('\n')) {
    const [, spaces, name] = OPENS.exec(line) ?? [];
    if (spaces !== undefined) {
      scopes = scopes.filter(({ indent }) => indent < spaces.length);
      scopes.push({ indent: spaces.length, path: `${scopes.at(-1)?.path ?? '$root'}.${name}` });
    }
    const [, field, value] = MEMBER.exec(line) ?? [];
    names.add(`${scopes.at(-1)?.path} ${field ?? value ?? ''}`);
  }
  return names;
}
