import type { FrameView, PacketView } from '../trace/dissector.js';
import { acksInWords, clip, frameInWords } from '../trace/wording.js';
import type { Row, Text } from './excerpt.js';

const MAX_FRAMES = 2;

function label(view: FrameView): Text {
  if (view.frame === 'parameters') return { head: '' };
  if (view.frame === 'credit') return { head: 'credit' };
  if (!('number' in view)) return { head: frameInWords(view, 80) };
  const { fragment, status } = view;
  const part = fragment && `bytes ${fragment.offset}-${fragment.offset + fragment.bytes - 1}`;
  const content = status?.code ?? JSON.stringify(view.value ?? view.text) ?? '';
  return {
    head: `${view.frame} ${view.request ? `to ${view.request}` : view.number}`,
    type: view.type,
    tail: [part, clip(content, 60)].filter(Boolean).join(' '),
  };
}

export function joinTexts(texts: readonly Text[], rename: (type: string) => string): string {
  const join = ({ head, type = '', tail }: Text): string =>
    [head, clip(rename(type), 60), tail].filter(Boolean).join(' ');
  return texts.map(join).join(' + ');
}

/** The short texts on a packet's arrow, and the messages that it carries. */
export function describePacket({
  frames,
  acks,
  problem,
}: PacketView): Pick<Row, 'texts' | 'acks' | 'messages' | 'repeats'> {
  const labels = frames.slice(0, MAX_FRAMES).map(label);
  if (frames.length > MAX_FRAMES) labels.push({ head: `${frames.length - MAX_FRAMES} more` });
  const messages = frames.filter((frame) => 'number' in frame);
  return {
    texts: problem === undefined ? labels : [{ head: `malformed: ${problem}` }],
    acks: acks ? clip(acksInWords(acks), 40) : '',
    messages: messages.filter(({ fragment }) => !fragment).map(({ number }) => number),
    repeats: messages.filter(({ again }) => again).map(({ fragment, number }) => (fragment ? 0 : number)),
  };
}
