import { clipText } from '../../common/bytes.js';
import { checkKeys, checkType, invalid } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { HandlerContext } from '../../connection/connection.js';
import { splitWords } from './words.js';

/** Something that a console can run. */
export interface ConsoleCommand {
  /** One line for the list that `help` prints. */
  readonly help?: string | undefined;
  /**
   * May be async. A string that it returns is the output, and a `NetError` that it throws is shown.
   *
   * `args` is the rest of the line, split at white space. Double quotes keep words together, and inside them `\"` and
   * `\\` stand for `"` and `\`.
   */
  run(args: string[], context: HandlerContext): unknown;
}

export type Commands = ReadonlyMap<string, ConsoleCommand>;

/** Checks and copies the commands, and adds `help` unless it is among them. */
export function readCommands(given: Readonly<Record<string, ConsoleCommand>>): Commands {
  checkType('commands', given, 'object');
  const commands = new Map<string, ConsoleCommand>();
  commands.set('help', { help: 'Lists the commands', run: () => list(commands) });
  for (const [name, command] of Object.entries(given)) {
    if (!/^[^\s"]{1,64}$/.test(name)) throw invalid('the name of a command', 'one word of up to 64 characters', name);
    checkKeys(`properties of the command ${name}`, command, ['help', 'run']);
    checkType(`run of the command ${name}`, command.run, 'function');
    checkType(`help of the command ${name}`, command.help ?? '', 'string');
    commands.set(name, command);
  }
  return commands;
}

export async function runLine(commands: Commands, line: string, context: HandlerContext): Promise<string> {
  const [name, ...args] = splitWords(line);
  if (name === undefined) return '';
  const command = commands.get(name);
  if (command === undefined)
    throw new NetError('unknown-command', `"${clipText(name, 64)}" is not a command: try help`);
  const output = await command.run(args, context);
  // The command has run, so half a character in a player's name must not make it look failed.
  return typeof output === 'string' ? output.replace(/\p{Surrogate}/gu, '\ufffd') : '';
}

function list(commands: Commands): string {
  const names = [...commands.keys()].sort();
  const width = Math.max(...names.map(({ length }) => length));
  return names.map((name) => `${name.padEnd(width)}  ${commands.get(name)?.help ?? ''}`.trimEnd()).join('\n');
}
