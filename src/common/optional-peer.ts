import { messageOf, NetError } from './net-error.js';

/** Loads an optional peer. `load` holds an `import()`, which the build keeps, since `jose` is only an ES module. */
export async function loadPeer<Module>(name: string, load: () => Promise<Module>, otherwise = ''): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    const problem = `leviathan-net cannot load the package ${name} (${messageOf(cause).split('\n')[0]})`;
    throw new NetError('unavailable', `${problem}: run "npm install ${name}"${otherwise}`, { cause });
  }
}

/** For `import(…).catch`. A bundler takes a package that is missing for an error, unless it sees the failure handled. */
export function rethrow(error: unknown): never {
  throw error;
}
