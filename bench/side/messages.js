// A message's first byte tells the server what to do with it, so no transport needs framing of ours.
export const ECHO = 0;
export const STAMP = 1;
export const SINK = 2;
// Inputs and snapshots, which nobody answers: outside the measured time, and inside it.
export const PLAY = 3;
export const COUNTED = 4;

export const SENT_AT = 8;

const view = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** The system's monotonic clock, which both sides share, so one-way delay needs no estimate. */
export const nowMs = () => Number(process.hrtime.bigint()) / 1e6;

export const createMessage = (kind, length) => Buffer.alloc(length, kind);

export function stampSent(message) {
  view(message).setFloat64(SENT_AT, nowMs(), true);
  return message;
}

export const ageMsOf = (message) => nowMs() - view(message).getFloat64(SENT_AT, true);
