// A page sends too few packets to gain from reused memory, so the build for browsers saves the code for it.

export const takeBytes = (length: number): Uint8Array => new Uint8Array(length);

export function recycle(): void {}

export class Views {
  of(bytes: Uint8Array, start: number, end: number): Uint8Array {
    return bytes.subarray(start, end);
  }
}
