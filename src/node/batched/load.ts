import { endianness } from 'node:os';
import { messageOf } from '../../common/net-error.js';
import { type Syscalls, syscallsOf } from './syscalls.js';

let loading: Promise<Syscalls | string> | undefined;

/** The system calls, or why they cannot be had here. It never rejects. */
export function loadSyscalls(): Promise<Syscalls | string> {
  loading ??= load().catch((error: unknown) => `the package koffi does not load (${messageOf(error).split('\n')[0]})`);
  return loading;
}

async function load(): Promise<Syscalls | string> {
  const { platform, arch, versions } = process;
  if (platform !== 'linux' || !['x64', 'arm64'].includes(arch) || endianness() !== 'LE')
    return 'it needs Linux on x64 or arm64';
  // `koffi.node.poll` needs libuv's own event loop.
  if (versions.bun || versions.deno || versions.electron) return 'it needs Node itself';
  // Not a literal, so that a bundler leaves the native package out, and the bundle works with or without it.
  const name = 'koffi';
  const koffi = (await import(/* webpackIgnore: true */ /* @vite-ignore */ name)).default;
  return typeof koffi.node.poll === 'function' ? syscallsOf(koffi) : 'this version of koffi cannot poll a socket';
}
