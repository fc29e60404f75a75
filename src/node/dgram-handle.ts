import type { Socket } from 'node:dgram';

/** The part of libuv's handle that we use. `fd` is negative on Windows. */
export interface DgramHandle {
  readonly fd: number;
  recvStart(): void;
  recvStop(): void;
}

/** Node keeps it to itself, so every use must do without it too. Bun and Deno have none. */
export function handleOf(socket: Socket): DgramHandle | undefined {
  const key = Object.getOwnPropertySymbols(socket).find(({ description }) => description === 'state symbol');
  const handle: Partial<DgramHandle> | undefined = key && Reflect.get(socket, key)?.handle;
  const usable = typeof handle?.fd === 'number' && handle.recvStart && handle.recvStop;
  return usable ? (handle as DgramHandle) : undefined;
}
