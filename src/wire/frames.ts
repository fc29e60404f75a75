import type { Route } from './route.js';

/** The first byte of a frame. Every byte from `Message` up starts a message frame. */
export const FrameType = {
  Padding: 0x00,
  Ping: 0x01,
  Number: 0x02,
  Credit: 0x03,
  Close: 0x04,
  Challenge: 0x05,
  Proof: 0x06,
  Rate: 0x07,
  Clock: 0x08,
  Blocked: 0x09,
  LevelCredit: 0x0a,
  Message: 0x80,
} as const;

/** Extensions of the wire format. One is in use when both sides name it in their Parameters. */
export const Capability = { Clock: 'clock', IdleGrace: 'idle-grace', Levels: 'levels', Welcome: 'welcome' } as const;
export const ALL_CAPABILITIES: readonly string[] = Object.values(Capability);

/** The low bits of a message frame's first byte. The first five each announce a field. */
export const MessageFlag = {
  Number: 0x01,
  Route: 0x02,
  Link: 0x04,
  Request: 0x08,
  Fragment: 0x10,
  Compressed: 0x20,
  Reserved: 0x40,
} as const;

export const CHALLENGE_BYTES = 8;

/** What every frame of one message repeats. */
export interface MessageHeader {
  readonly number: number;
  readonly route: Route;
  /** On a linked route, the channel's previous linked message, or 0 for the first. */
  readonly previous: number;
  /** On a response or error, the number of the request. */
  readonly request: number;
  readonly compressed: boolean;
  /** Of the whole body. */
  readonly size: number;
}

export interface MessageFrame extends MessageHeader {
  readonly type: typeof FrameType.Message;
  readonly offset: number;
  /** A whole body is a copy. A fragment shares the packet's memory. */
  readonly data: Uint8Array;
  /** Where `data` starts among the bytes that were read. */
  readonly position: number;
  /** Its neighbours while it waits for dispatch. */
  before: MessageFrame | undefined;
  after: MessageFrame | undefined;
}

export type Frame =
  | MessageFrame
  | { readonly type: typeof FrameType.Ping }
  | { readonly type: typeof FrameType.Credit; readonly calls: number; readonly responses: number }
  | { readonly type: typeof FrameType.Close; readonly status: Uint8Array }
  | { readonly type: typeof FrameType.Challenge | typeof FrameType.Proof; readonly token: Uint8Array }
  | { readonly type: typeof FrameType.Rate; readonly bytesPerSecond: number }
  | { readonly type: typeof FrameType.Clock; readonly phaseMs: number }
  | { readonly type: typeof FrameType.Blocked; readonly passingLevel: number }
  | { readonly type: typeof FrameType.LevelCredit; readonly level: number; readonly total: number };
