import { getSystemErrorName } from 'node:util';
import Denque from 'denque';
import { MAX_QUEUED_BYTES, queueFull } from '../socket-limits.js';
import { LINUX } from './constants.js';
import { NAME_WORDS } from './names.js';
import type { Batch, Syscalls } from './syscalls.js';

const SLOTS = 256;
const DATA_BYTES = 256 * 1024;
/** The most that the kernel splits from one buffer, in segments and in bytes. */
const MAX_SEGMENTS = 64;
const MAX_UDP_BYTES = 65_507;
/** What a waiting datagram costs beside its bytes. */
const QUEUED_OVERHEAD_BYTES = 200;

type Words = readonly number[];

/** Datagrams to one peer, one after another in memory. All but the last have the same size. */
interface Run {
  to: Words;
  start: number;
  length: number;
  segmentBytes: number;
}

export interface SenderListener {
  onError(error: Error): void;
  /** Datagrams have begun or ceased to wait for room in the kernel. */
  onBacklog(backlog: boolean): void;
}

export function systemError(syscall: string, negativeErrno: number): Error {
  const code = getSystemErrorName(negativeErrno);
  return Object.assign(new Error(`${syscall} ${code}`), { code, errno: negativeErrno, syscall });
}

export function setFragmenting(system: Syscalls, fd: number, allowed: boolean): boolean {
  // `PROBE` sets don't-fragment, and ignores the kernel's idea of the path, which a forged ICMP message could lower.
  const value = allowed ? LINUX.IP_PMTUDISC_DONT : LINUX.IP_PMTUDISC_PROBE;
  system.setOption(fd, LINUX.IPPROTO_IPV6, LINUX.IPV6_MTU_DISCOVER, value);
  return system.setOption(fd, LINUX.IPPROTO_IP, LINUX.IP_MTU_DISCOVER, value) === 0;
}

// The sockets of a thread share one batch, which holds the datagrams of one of them at a time.
let batch: Batch | undefined;
const runs: Run[] = [];
let runCount = 0;
let usedBytes = 0;
let holder: BatchSender | undefined;

let exiting = false;

/** Sends what any socket still holds. */
function flushSends(): void {
  holder?.flush();
}

/** Later listeners of `exit` may send too, and no flush follows them. */
function onExit(): void {
  exiting = true;
  flushSends();
}

/** Collects a socket's datagrams, and sends them with one system call. */
export class BatchSender {
  readonly #system: Syscalls;
  readonly #fd: number;
  readonly #listener: SenderListener;
  #segments: boolean;
  /** What the kernel had no room for. Later datagrams wait behind it. */
  #backlog: Denque<{ to: Words; bytes: Uint8Array }> | undefined;
  #backlogBytes = 0;

  constructor(system: Syscalls, fd: number, listener: SenderListener) {
    if (batch === undefined) process.once('exit', onExit);
    batch ??= system.createBatch(SLOTS, DATA_BYTES);
    this.#system = system;
    this.#fd = fd;
    this.#listener = listener;
    this.#segments = system.setOption(fd, LINUX.IPPROTO_UDP, LINUX.UDP_SEGMENT, 0) === 0;
  }

  get hasBacklog(): boolean {
    return this.#backlog !== undefined;
  }

  add(datagram: Uint8Array, to: Words): void {
    const { length } = datagram;
    if (holder !== this || runCount === SLOTS || usedBytes + length > DATA_BYTES) flushSends();
    if (length > MAX_UDP_BYTES) this.#listener.onError(systemError('send', -LINUX.EMSGSIZE));
    else if (this.#backlog !== undefined) this.#keep(datagram, to);
    else this.#append(datagram, to);
    if (exiting) this.flush();
  }

  flush(): void {
    if (holder !== this) return;
    const memory = batch as Batch;
    const count = runCount;
    holder = undefined;
    runCount = usedBytes = 0;
    for (let slot = 0; slot < count; slot++) describe(memory, slot, runs[slot] as Run);
    for (let slot = 0; slot < count; ) {
      // It stops at a datagram that fails, and tells why only when that is the first.
      const result = this.#backlog ? -LINUX.EAGAIN : this.#system.send(this.#fd, memory, slot, count - slot);
      if (result > 0) slot += result;
      else if (result !== -LINUX.EINTR) this.#onFailed(slot, runs[slot++] as Run, result);
    }
  }

  /** The kernel has room again, perhaps. */
  resume(): void {
    const waiting = this.#backlog;
    if (waiting === undefined) return;
    flushSends();
    const memory = batch as Batch;
    for (let next = waiting.peekFront(); next; next = waiting.peekFront()) {
      const run = { to: next.to, start: 0, length: next.bytes.length, segmentBytes: next.bytes.length };
      memory.data.set(next.bytes);
      if (!this.#sendAlone(0, run)) return;
      waiting.shift();
      this.#backlogBytes -= run.length + QUEUED_OVERHEAD_BYTES;
    }
    this.#backlog = undefined;
    this.#listener.onBacklog(false);
  }

  #append(datagram: Uint8Array, to: Words): void {
    const { length } = datagram;
    const last = runCount === 0 ? undefined : runs[runCount - 1];
    holder = this;
    (batch as Batch).data.set(datagram, usedBytes);
    if (last?.to === to && this.#segments && continues(last, length)) last.length += length;
    else {
      runs[runCount] ??= { to, start: 0, length: 0, segmentBytes: 0 };
      const run = runs[runCount++] as Run;
      run.to = to;
      run.start = usedBytes;
      run.length = run.segmentBytes = length;
    }
    usedBytes += length;
  }

  /** Tries the datagrams of a run one by one, so that each gets its own outcome. */
  #onFailed(slot: number, { to, start, length, segmentBytes }: Run, result: number): void {
    // The device cannot compute the checksums that segmentation needs.
    if (result === -LINUX.EIO && length > segmentBytes) this.#segments = false;
    let at = start;
    do {
      const size = Math.min(segmentBytes, start + length - at);
      if (this.#backlog !== undefined || !this.#sendAlone(slot, { to, start: at, length: size, segmentBytes: size })) {
        this.#keep((batch as Batch).data.subarray(at, at + size), to);
      }
      at += size;
    } while (at < start + length);
  }

  /** Returns `false` if the kernel has no room. */
  #sendAlone(slot: number, run: Run): boolean {
    const memory = batch as Batch;
    describe(memory, slot, run);
    const result = this.#system.send(this.#fd, memory, slot, 1);
    if (result < 0 && result !== -LINUX.EAGAIN) this.#listener.onError(systemError('send', result));
    return result !== -LINUX.EAGAIN;
  }

  #keep(datagram: Uint8Array, to: Words): void {
    if (this.#backlogBytes > MAX_QUEUED_BYTES) {
      this.#listener.onError(queueFull());
      return;
    }
    if (this.#backlog === undefined) this.#listener.onBacklog(true);
    this.#backlog ??= new Denque();
    this.#backlog.push({ to, bytes: new Uint8Array(datagram) });
    this.#backlogBytes += datagram.length + QUEUED_OVERHEAD_BYTES;
  }
}

function continues({ length, segmentBytes }: Run, next: number): boolean {
  const limit = Math.min(MAX_SEGMENTS * segmentBytes, MAX_UDP_BYTES);
  return next > 0 && next <= segmentBytes && length % segmentBytes === 0 && length + next <= limit;
}

function describe(memory: Batch, slot: number, { to, start, length, segmentBytes }: Run): void {
  const { words } = memory;
  const [name, control] = [memory.nameAt(slot), memory.controlAt(slot)];
  let end = control;
  for (let i = 0; i < NAME_WORDS; i++) words[name + i] = to[i] as number;
  for (let i = NAME_WORDS; i < to.length; i++) words[end++] = to[i] as number;
  if (length > segmentBytes) {
    // A `cmsghdr`, and the size in 16 bits.
    words.set([18, 0, LINUX.IPPROTO_UDP, LINUX.UDP_SEGMENT, segmentBytes, 0], end);
    end += 6;
  }
  memory.set(slot, start, length, 4 * (end - control));
}
