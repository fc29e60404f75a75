import { AsyncResource } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import { isIpv6 } from '../../common/address.js';
import type { Address, Socket, SocketListener } from '../../common/network.js';
import { BASE_DATAGRAM_BYTES } from '../../wire/constants.js';
import { isForeign } from '../../wire/header.js';
import { nextTick, realNow } from '../backlog.js';
import { BUFFER_BYTES, CLOSE_DEADLINE_MS, loopbackBytes, whileClosing } from '../socket-limits.js';
import { LINUX } from './constants.js';
import { Moderation } from './moderation.js';
import { addressOf, nameOf } from './names.js';
import { Paths } from './paths.js';
import { type Readable, Reader } from './reader.js';
import type { ReceiveBatch } from './receive-batch.js';
import { BatchSender, setFragmenting, systemError } from './send-batch.js';
import type { Syscalls, Watcher } from './syscalls.js';
import { timedWatcher } from './timed-watcher.js';

/** What Ethernet leaves for UDP over IPv6. Probes for it prove something, since they cannot be fragmented. */
const ETHERNET_BYTES = 1452;
/** A game may poll each of its connections in turn, which needs one look at their socket and not hundreds. */
const READ_AGAIN_MS = 0.5;
/** An answer does not wait for a whole batch of slow handlers. */
const MAX_CORK_MS = 1;

/** Throws the error of the system call that failed. */
export function openBatched(system: Syscalls, local: Address, broadcast: boolean, listener: SocketListener): Socket {
  const ipv6 = isIpv6(local.host);
  const fd = system.socket(ipv6 ? LINUX.AF_INET6 : LINUX.AF_INET);
  if (fd < 0) throw systemError('socket', fd);
  try {
    const set = (level: number, name: number, value = 1): number => system.setOption(fd, level, name, value);
    if (ipv6) set(LINUX.IPPROTO_IPV6, LINUX.IPV6_V6ONLY, 0);
    if (broadcast) set(LINUX.SOL_SOCKET, LINUX.SO_BROADCAST);
    set(LINUX.SOL_SOCKET, LINUX.SO_RCVBUF, BUFFER_BYTES);
    set(LINUX.SOL_SOCKET, LINUX.SO_SNDBUF, BUFFER_BYTES);
    // An older kernel refuses this, and then joins nothing.
    set(LINUX.IPPROTO_UDP, LINUX.UDP_GRO);
    if (local.host === '::' || local.host === '0.0.0.0') set(LINUX.IPPROTO_IP, LINUX.IP_PKTINFO);
    if (local.host === '::') set(LINUX.IPPROTO_IPV6, LINUX.IPV6_RECVPKTINFO);
    const name = nameOf(local, ipv6);
    const result = name === undefined ? -LINUX.EINVAL : system.bind(fd, name);
    if (name === undefined || result < 0) throw systemError('bind', result);
    return new BatchedSocket(system, fd, addressOf(name, 0), listener);
  } catch (error) {
    system.close(fd);
    throw error;
  }
}

/** A UDP socket on Linux that reads and sends many datagrams in one system call, and keeps the promises of {@link Socket}. */
class BatchedSocket implements Socket, Readable {
  readonly kind = 'batched';
  readonly address: Address;
  readonly #system: Syscalls;
  readonly #fd: number;
  readonly #paths: Paths;
  readonly #sender: BatchSender;
  readonly #reader: Reader;
  readonly #watcher: Watcher;
  readonly #unfragmented: boolean;
  /** The reader serves all sockets, and must not lend one's asynchronous context to another. */
  readonly #scope: AsyncResource = new AsyncResource('leviathan-net.socket');
  #listener: SocketListener | undefined;
  #closed: Promise<void> | undefined;
  #corks = 0;
  #corkedForBatch = false;
  #corkedAt = 0;
  #readAt = 0;
  readonly #moderation: Moderation;
  #reading = false;
  #slots = 0;
  #answers = 0;

  constructor(system: Syscalls, fd: number, address: Address, listener: SocketListener) {
    this.address = address;
    this.#system = system;
    this.#fd = fd;
    this.#listener = listener;
    this.#paths = new Paths(isIpv6(address.host));
    this.#unfragmented = setFragmenting(system, fd, false);
    this.#sender = new BatchSender(system, fd, {
      onError: (error) => this.#report(error),
      onBacklog: (backlog) => this.#watcher.watch(backlog),
    });
    this.#reader = Reader.of(system);
    const onReady = (): void => this.#reader.onReadable(this);
    this.#watcher = isMainThread ? system.watcher(fd, onReady) : timedWatcher(system, fd, onReady);
    this.#moderation = new Moderation(this.#watcher, onReady);
  }

  send(datagram: Uint8Array, to: Address): void {
    if (this.#closed) return;
    if (this.#reading) this.#answers++;
    const words = this.#paths.wordsTo(to);
    if (words === undefined) this.#report(systemError('send', -LINUX.EINVAL));
    else if (datagram.length > BASE_DATAGRAM_BYTES && isForeign(datagram)) this.#sendFragmentable(datagram, words);
    else this.#sender.add(datagram, words);
    if (this.#corks === 0) this.#sender.flush();
  }

  cork(): void {
    this.#corks++;
  }

  uncork(): void {
    if (--this.#corks === 0) this.#sender.flush();
  }

  flush(): void {
    this.#sender.flush();
  }

  read(): void {
    if (realNow() < this.#readAt + READ_AGAIN_MS) return;
    const reading = this.#reading;
    this.#reader.readNow(this);
    this.#reading = reading;
    this.#readAt = realNow();
  }

  safeDatagramBytes(to: Address): number | undefined {
    return loopbackBytes(to) ?? (this.#unfragmented ? ETHERNET_BYTES : undefined);
  }

  close(): Promise<void> {
    this.#listener = undefined;
    this.#sender.flush();
    this.#closed ??= whileClosing(this.address.port, this.#release());
    return this.#closed;
  }

  fill(batch: ReceiveBatch): boolean {
    if (this.#listener === undefined) return batch.clear();
    this.#sender.resume();
    const count = batch.read(this.#fd);
    if (count < 0 && count !== -LINUX.EAGAIN && count !== -LINUX.EINTR) this.#report(systemError('recvmmsg', count));
    this.#reading = true;
    this.#slots += Math.max(count, 0);
    // The answers to a crowd leave together. One peer gets each at once, and works on it while we make the next.
    if (count > 1 && !this.#corkedForBatch && batch.hasSeveralSenders()) {
      this.#corkedForBatch = true;
      this.#corkedAt = realNow();
      this.cork();
    }
    return count > 0;
  }

  deliver(batch: ReceiveBatch): boolean {
    const listener = this.#listener;
    if (listener === undefined || !batch.next(this.#paths)) return false;
    if (this.#corkedForBatch && this.#answers > 0 && realNow() > this.#corkedAt + MAX_CORK_MS) {
      this.#sender.flush();
      this.#corkedAt = realNow();
    }
    if (batch.truncated) this.#report(systemError('recvmmsg', -LINUX.EMSGSIZE));
    else this.#scope.runInAsyncScope(listener.onDatagram, listener, batch.datagram, batch.from);
    return true;
  }

  endBatch(): void {
    if (this.#corkedForBatch) this.uncork();
    this.#corkedForBatch = false;
  }

  endRound(): void {
    if (this.#listener !== undefined)
      this.#moderation.onRead(this.#slots, this.#answers, this.#sender.hasBacklog, realNow());
    this.#reading = false;
    this.#slots = this.#answers = 0;
  }

  /** Other protocols on the socket do not probe the path, and so may count on IP fragments. */
  #sendFragmentable(datagram: Uint8Array, words: readonly number[]): void {
    this.#sender.flush();
    setFragmenting(this.#system, this.#fd, true);
    this.#sender.add(datagram, words);
    this.#sender.flush();
    setFragmenting(this.#system, this.#fd, false);
  }

  #report(error: Error): void {
    nextTick(() => this.#listener?.onError(error));
  }

  async #release(): Promise<void> {
    const deadline = realNow() + CLOSE_DEADLINE_MS;
    // The watcher goes first, since what arrives from now on is never read, and would keep waking it.
    this.#watcher.close();
    while (this.#sender.hasBacklog && realNow() < deadline) {
      await sleep(1);
      this.#sender.resume();
    }
    this.#system.close(this.#fd);
  }
}
