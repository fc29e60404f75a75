// All that can corrupt memory is in this file: the C functions, and the structs that hold pointers and lengths.
// The layouts and numbers are those of 64-bit little-endian Linux, the same for glibc and musl, x64 and arm64.
import { closeSync, openSync } from 'node:fs';

type Koffi = typeof import('koffi').default;

/** Byte offsets and sizes in `struct mmsghdr`, which begins with a `struct msghdr`. */
export const LAYOUT = {
  name: 0,
  namelen: 8,
  iov: 16,
  iovlen: 24,
  control: 32,
  controllen: 40,
  flags: 48,
  len: 56,
  size: 64,
} as const;
// What each header points to, as byte offsets in a block of its own.
const IOVEC = 0;
const NAME = 16;
const NAME_BYTES = 28;
const CONTROL = 48;
export const CONTROL_BYTES = 112;
const BLOCK_BYTES = CONTROL + CONTROL_BYTES;

const SOCK_DGRAM = 2;
const SOCK_NONBLOCK = 0o4000;
const CLOEXEC = 0o2000000;

/** Headers for one `recvmmsg` or `sendmmsg`, and the memory that they point to. No method can point outside it. */
export class Batch {
  readonly slots: number;
  readonly data: Uint8Array;
  /** For names and control messages, at the indices that `nameAt` and `controlAt` give. */
  readonly words: Int32Array;
  readonly #base: number;

  constructor(slots: number, dataBytes: number, addressOf: (memory: ArrayBuffer) => number) {
    const tableBytes = slots * (LAYOUT.size + BLOCK_BYTES);
    // A buffer of this size is outside the heap, and never moves.
    const memory = new ArrayBuffer(tableBytes + dataBytes);
    this.slots = slots;
    this.words = new Int32Array(memory, 0, tableBytes / 4);
    this.data = new Uint8Array(memory, tableBytes);
    this.#base = addressOf(memory);
    for (let slot = 0; slot < slots; slot++) {
      const [header, block] = [slot * LAYOUT.size, this.#blockAt(slot)];
      this.#point(header + LAYOUT.name, block + NAME);
      this.#point(header + LAYOUT.iov, block + IOVEC);
      this.#point(header + LAYOUT.control, block + CONTROL);
      this.words[(header + LAYOUT.iovlen) >> 2] = 1;
    }
  }

  nameAt(slot: number): number {
    return (this.#blockAt(slot) + NAME) >> 2;
  }

  controlAt(slot: number): number {
    return (this.#blockAt(slot) + CONTROL) >> 2;
  }

  /** A field of a header. */
  get(slot: number, field: number): number {
    return this.words[(slot * LAYOUT.size + field) >> 2] as number;
  }

  /** Gives a header its part of `data`, and says how much of its control messages counts. */
  set(slot: number, start: number, length: number, controlBytes: number): void {
    const fits = start >= 0 && length >= 0 && start + length <= this.data.length && controlBytes <= CONTROL_BYTES;
    if (!(fits && slot >= 0 && slot < this.slots && controlBytes >= 0)) throw new RangeError('outside the batch');
    const block = this.#blockAt(slot);
    this.#point(block + IOVEC, this.data.byteOffset + start);
    this.words[(block + IOVEC + 8) >> 2] = length;
    this.words[(slot * LAYOUT.size + LAYOUT.namelen) >> 2] = NAME_BYTES;
    this.words[(slot * LAYOUT.size + LAYOUT.controllen) >> 2] = controlBytes;
  }

  pointerTo(slot: number, count: number): number {
    if (!(slot >= 0 && count >= 0 && slot + count <= this.slots)) throw new RangeError('outside the batch');
    return this.#base + slot * LAYOUT.size;
  }

  #blockAt(slot: number): number {
    return this.slots * LAYOUT.size + slot * BLOCK_BYTES;
  }

  #point(at: number, target: number): void {
    const pointer = this.#base + target;
    this.words[at >> 2] = pointer;
    this.words[(at >> 2) + 1] = pointer / 2 ** 32;
  }
}

export interface Watcher {
  /** Calls back while the socket is readable, or with `writable` also while it has room. */
  watch(writable: boolean): void;
  /** Until the next `watch`. */
  pause(): void;
  close(): void;
}

/** Each gives a negative `errno` where the C function fails. */
export interface Syscalls {
  createBatch(slots: number, dataBytes: number): Batch;
  socket(family: number): number;
  close(fd: number): void;
  setOption(fd: number, level: number, name: number, value: number): number;
  /** `name` is a `sockaddr_in` or `sockaddr_in6` in seven words. `bind` fills in the port that it got. */
  bind(fd: number, name: Int32Array): number;
  receive(fd: number, batch: Batch): number;
  send(fd: number, batch: Batch, first: number, count: number): number;
  /** Looks without waiting. `fds` holds a `struct pollfd` in every two words. Gives how many are ready. */
  poll(fds: Int32Array): number;
  /** For the main thread only. `onReady` must not throw, and its promises wait for the next callback of Node's own. */
  watcher(fd: number, onReady: () => void): Watcher;
}

export function syscallsOf(koffi: Koffi): Syscalls {
  // The C library that Node itself runs on.
  const libc = koffi.load(null);
  const socket = libc.func('int socket(int, int, int)');
  const dup3 = libc.func('int dup3(int, int, int)');
  const close = libc.func('int close(int)');
  const setsockopt = libc.func('int setsockopt(int, int, int, void *, uint)');
  const bind = libc.func('int bind(int, void *, uint)');
  const getsockname = libc.func('int getsockname(int, void *, void *)');
  const recvmmsg = libc.func('int recvmmsg(int, uintptr_t, uint, int, uintptr_t)');
  const sendmmsg = libc.func('int sendmmsg(int, uintptr_t, uint, int)');
  const poll = libc.func('int poll(void *, ulong, int)');
  const checked = (result: number): number => (result < 0 ? -koffi.errno() : result);
  return {
    createBatch: (slots, dataBytes) => new Batch(slots, dataBytes, (memory) => Number(koffi.address(memory))),
    socket(family) {
      // A worker that is terminated closes the descriptors that `fs` gave it, so the socket moves into one of those.
      const fd = openSync('/dev/null', 'r');
      const made = checked(socket(family, SOCK_DGRAM | SOCK_NONBLOCK | CLOEXEC, 0));
      const result = made < 0 ? made : checked(dup3(made, fd, CLOEXEC));
      if (made >= 0) close(made);
      if (result < 0) closeSync(fd);
      return result;
    },
    close: closeSync,
    setOption: (fd, level, name, value) => checked(setsockopt(fd, level, name, Int32Array.of(value), 4)),
    bind(fd, name) {
      if (name.byteLength !== NAME_BYTES) throw new RangeError('not a socket address');
      return checked(bind(fd, name, NAME_BYTES)) || checked(getsockname(fd, name, Int32Array.of(NAME_BYTES)));
    },
    receive: (fd, batch) => checked(recvmmsg(fd, batch.pointerTo(0, batch.slots), batch.slots, 0, 0)),
    send: (fd, batch, first, count) => checked(sendmmsg(fd, batch.pointerTo(first, count), count, 0)),
    poll: (fds) => checked(poll(fds, fds.length >> 1, 0)),
    watcher(fd, onReady) {
      let writable = false;
      let closed = false;
      const watch = (forRoom: boolean): void => {
        writable = forRoom;
        // A handle that is closed has freed its memory.
        if (!closed) handle.start({ readable: true, writable }, onEvent);
      };
      const onEvent = (status: unknown): void => {
        // libuv stops watching a socket that has an error, which the next read will clear.
        if (typeof status === 'number' && status < 0) watch(writable);
        onReady();
      };
      const handle = koffi.node.poll(fd, { readable: true }, onEvent);
      return {
        watch,
        pause() {
          if (!closed) handle.stop();
        },
        close() {
          closed = true;
          handle.close();
        },
      };
    },
  };
}
