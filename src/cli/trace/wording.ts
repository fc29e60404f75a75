import type { TraceRecord } from '../../trace/records.js';
import { type AckField, acknowledges } from '../../wire/ack-field.js';
import type { Failure } from '../../wire/control.js';
import type { Content } from './bodies.js';
import type { FrameView } from './dissector.js';

// Records and frames in words. The results may hold a peer's text, so whoever prints them escapes them.

export function clip(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength).replace(/\p{Surrogate}$/u, '')}…` : text;
}

/** The acknowledged packets, as ranges from first to last. */
export function ackRanges(field: AckField): [number, number][] {
  let range: [number, number] = [field.first, field.first + field.run - 1];
  const ranges = [range];
  for (let number = range[1] + 1; number <= field.largest; number++) {
    if (!acknowledges(field, number)) continue;
    if (range[1] === number - 1) range[1] = number;
    else {
      range = [number, number];
      ranges.push(range);
    }
  }
  return ranges;
}

export function acksInWords(field: AckField): string {
  return `ack ${ackRanges(field).map(([first, last]) => (first === last ? first : `${first}-${last}`))}`;
}

function statusInWords({ code, message, details }: Failure): string {
  return [code, message && JSON.stringify(message), JSON.stringify(details)].filter(Boolean).join(' ');
}

function contentInWords({ value, status, text, hex, problem }: Content, maxLength: number): string {
  const json = JSON.stringify(text ?? value);
  const shown = status ? statusInWords(status) : hex === undefined ? (json ?? '') : `0x${hex}`;
  return clip(shown, maxLength) + (problem === undefined ? '' : ` (not decoded: ${problem})`);
}

/** `maxLength` bounds the content. */
export function frameInWords(view: FrameView, maxLength: number): string {
  if (view.frame === 'credit') return `credit ${view.calls} B for calls, ${view.responses} B for responses`;
  if (view.frame === 'level-credit') return `credit ${view.total} B for level ${view.level}`;
  if (view.frame === 'blocked') return view.passingLevel ? `blocked below level ${view.passingLevel}` : 'unblocked';
  if (view.frame === 'rate') return `rate ${view.bytesPerSecond} B/s`;
  if (view.frame === 'clock') return `clock ${view.phaseMs} ms`;
  const content = contentInWords(view as Content, maxLength);
  if (!('number' in view)) return `${view.frame} ${content}`.trim();
  const { fragment, bytes } = view;
  const notes = [
    view.guarantee,
    view.channel !== 0 && `channel ${view.channel}`,
    fragment ? `bytes ${fragment.offset}-${fragment.offset + fragment.bytes - 1} of ${bytes}` : `${bytes} B`,
    view.compressed && 'compressed',
    view.again && 'again',
  ];
  const words = [view.frame, view.number, view.request && `to ${view.request}`, view.type];
  return [...words, `[${notes.filter(Boolean).join(', ')}]`, content].filter(Boolean).join(' ');
}

/** Any record but a packet. */
export function recordInWords(record: TraceRecord, maxLength: number): string {
  if (record.kind === 'open') return `${record.role === 'dial' ? 'dials' : 'accepts'} ${record.addresses.join(', ')}`;
  if (record.kind === 'gap') return 'gap: earlier records have left the ring';
  if (record.kind === 'event' && record.event === 'state') return `state ${record.state}`;
  const { t: _t, c: _c, kind, action, event, nested: _nested, ...fields } = record as Record<string, unknown>;
  const pairs = Object.entries(fields).map(([name, value]) => {
    const shown = name === 'type' ? (value as { name?: unknown } | null)?.name : value;
    return `${name}=${clip(JSON.stringify(shown) ?? '', maxLength)}`;
  });
  return [kind, action ?? event, ...pairs].filter((word) => typeof word === 'string').join(' ');
}
