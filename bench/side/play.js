import { COUNTED, PLAY } from './messages.js';

/** What both sides of a game share: the messages, and the command that starts and ends the counting of them. */
export function createPlay(counters) {
  let kind = PLAY;
  return {
    messageFor(player, bytes) {
      if (kind === COUNTED) counters.sent++;
      const message = Buffer.allocUnsafe(bytes).fill(kind);
      message.writeUInt16LE(player, 1);
      return message;
    },

    count(isOn) {
      kind = isOn ? COUNTED : PLAY;
    },
  };
}
