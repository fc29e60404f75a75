import { clipText, printable } from '../../common/bytes.js';
import { NetError } from '../../common/net-error.js';
import type { Address } from '../../common/network.js';
import { ipText } from './ip.js';

export const TRANSACTION_ID_BYTES = 12;
const HEADER_BYTES = 20;
const MAGIC_COOKIE = 0x2112a442;
const Binding = { Request: 0x0001, Success: 0x0101, Error: 0x0111 };
const Attribute = { Integrity: 0x08, ErrorCode: 0x09, IntegritySha256: 0x1c, XorMapped: 0x20, Fingerprint: 0x8028 };
/** The comprehension-required attributes of RFC 8489, and four that servers of the older RFC 3489 add. */
const KNOWN = new Set([0x01, 0x06, 0x08, 0x09, 0x0a, 0x14, 0x15, 0x1c, 0x1d, 0x1e, 0x20, 0x02, 0x04, 0x05, 0x0b]);

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** CRC-32, XOR "STUN". */
function fingerprintOf(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc ^ 0x5354554e) >>> 0;
}

/** It carries a FINGERPRINT, since the socket is shared with another protocol. */
export function writeBindingRequest(transactionId: Uint8Array): Uint8Array {
  const request = new Uint8Array(HEADER_BYTES + 8);
  const view = viewOf(request);
  view.setUint16(0, Binding.Request);
  view.setUint16(2, 8);
  view.setUint32(4, MAGIC_COOKIE);
  request.set(transactionId, 8);
  view.setUint16(HEADER_BYTES, Attribute.Fingerprint);
  view.setUint16(HEADER_BYTES + 2, 4);
  view.setUint32(HEADER_BYTES + 4, fingerprintOf(request.subarray(0, HEADER_BYTES)));
  return request;
}

/** The mapped address, or why the transaction has failed, or `undefined` for a datagram to ignore. */
export function readBindingResponse(message: Uint8Array, transactionId: Uint8Array): Address | NetError | undefined {
  if (message.length < HEADER_BYTES || message.length % 4 !== 0) return undefined;
  const view = viewOf(message);
  const type = view.getUint16(0);
  if (type !== Binding.Success && type !== Binding.Error) return undefined;
  if (view.getUint16(2) !== message.length - HEADER_BYTES || view.getUint32(4) !== MAGIC_COOKIE) return undefined;
  if (transactionId.some((byte, index) => message[8 + index] !== byte)) return undefined;
  const attributes = readAttributes(message);
  if (attributes === undefined) return undefined;
  const unknown = [...attributes.keys()].find((attribute) => attribute < 0x8000 && !KNOWN.has(attribute));
  if (unknown !== undefined) return faulty(`has the unknown attribute 0x${unknown.toString(16)}`);
  if (type === Binding.Error) return readError(attributes.get(Attribute.ErrorCode));
  const value = attributes.get(Attribute.XorMapped);
  if (value === undefined || value.length !== [undefined, 8, 20][value[1] ?? 0])
    return faulty('has no XOR-MAPPED-ADDRESS');
  const ip = Uint8Array.from(value.subarray(4), (byte, index) => byte ^ (message[4 + index] as number));
  return { host: ipText(ip), port: viewOf(value).getUint16(2) ^ (MAGIC_COOKIE >>> 16) };
}

/** The first of each type. Behind an integrity attribute, only the FINGERPRINT counts. */
function readAttributes(message: Uint8Array): Map<number, Uint8Array> | undefined {
  const view = viewOf(message);
  const attributes = new Map<number, Uint8Array>();
  for (let at = HEADER_BYTES; at < message.length; ) {
    const [type, length] = [view.getUint16(at), view.getUint16(at + 2)];
    const next = at + 4 + ((length + 3) & ~3);
    if (next > message.length) return undefined;
    if (type === Attribute.Fingerprint) {
      const isLast = length === 4 && next === message.length;
      return isLast && view.getUint32(at + 4) === fingerprintOf(message.subarray(0, at)) ? attributes : undefined;
    }
    const sealed = attributes.has(Attribute.Integrity) || attributes.has(Attribute.IntegritySha256);
    if (!sealed && !attributes.has(type)) attributes.set(type, message.subarray(at + 4, at + 4 + length));
    at = next;
  }
  return attributes;
}

function readError(value: Uint8Array | undefined): NetError {
  if (value === undefined || value.length < 4) return faulty('is an error without an ERROR-CODE');
  const status = ((value[2] as number) & 7) * 100 + (value[3] as number);
  const reason = printable(clipText(new TextDecoder().decode(value.subarray(4)), 200));
  return new NetError('unavailable', `the STUN server answered ${status} ${reason}: try another`, {
    details: { status },
  });
}

function faulty(problem: string): NetError {
  return new NetError('protocol-violation', `the STUN server's response ${problem}: try another server`);
}
