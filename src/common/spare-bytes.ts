// Making a typed array costs more than all else that a small message needs, so the bodies of sent ones are reused.

const MAX_LENGTH = 1024;
const MAX_HELD_BYTES = 1024 * 1024;
/** About what an empty typed array takes. */
const OVERHEAD_BYTES = 256;

const byLength = Array<Uint8Array[] | undefined>(MAX_LENGTH + 1).fill(undefined);
let heldBytes = 0;

/** A plain array that nothing else refers to. It may hold old content, so the caller must write all of it. */
export function takeBytes(length: number): Uint8Array {
  const spare = length > MAX_LENGTH ? undefined : byLength[length]?.pop();
  if (spare === undefined) return new Uint8Array(length);
  heldBytes -= length + OVERHEAD_BYTES;
  return spare;
}

/** Takes back an array from `takeBytes`, to which nothing may refer any more. */
export function recycle(bytes: Uint8Array): void {
  const { length } = bytes;
  if (length > MAX_LENGTH) return;
  // Starting over also clears out the lengths that nobody asks for any more.
  if (heldBytes > MAX_HELD_BYTES) {
    byLength.fill(undefined);
    heldBytes = 0;
  }
  heldBytes += length + OVERHEAD_BYTES;
  byLength[length] ??= [];
  byLength[length].push(bytes);
}
