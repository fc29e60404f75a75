import Denque from 'denque';
import { checkKeys, checkType, invalid } from '../../common/checks.js';
import { decodedValue, type EncodedValue, type Version } from '../versions.js';
import type { Copy } from './replica.js';

/** Older inputs are forgotten, as the server must have done. */
const MAX_PENDING = 1024;

/** The options of `view.predict`. */
export interface PredictionOptions<State, Input> {
  /** The game's own step, as the server runs it. It gets a copy, and returns the state after one input. */
  readonly step: (state: State, input: Input) => State;
  /** The number of the last input that the server has dealt with. Keep it in a field of the entity. */
  readonly lastInput: (state: State) => number;
}

/** An entity as it will be once the server has the inputs that are on their way. */
export interface Prediction<State, Input> {
  /** The server's newest values with the later inputs played on top. `undefined` while the view lacks the entity. */
  readonly state: State | undefined;
  /** Plays an input that the game sends to the server under this number. Numbers must rise. */
  apply(number: number, input: Input): void;
}

/** Values are decoded anew, so that `step` may change them in place. */
function ownCopyOf({ entity, layout: { names, columns } }: Copy, { codes }: Version): object {
  const own: Record<string, unknown> = { ...entity };
  for (const [index, column] of columns.entries()) {
    if (column.kind !== 'value') continue;
    own[names[index] as string] = decodedValue(column.codec, (codes[index] as EncodedValue).bytes).value;
  }
  return own;
}

export function predict<State extends object, Input>(
  find: () => Copy | undefined,
  options: PredictionOptions<State, Input>,
): Prediction<State, Input> {
  checkKeys('options of predict()', options, ['step', 'lastInput']);
  const { step, lastInput } = options;
  checkType('step', step, 'function');
  checkType('lastInput', lastInput, 'function');
  const pending = new Denque<{ readonly number: number; readonly input: Input }>([], { capacity: MAX_PENDING });
  let lastNumber = Number.NEGATIVE_INFINITY;
  let played: { readonly from: Version; readonly confirmed: number; state: State } | undefined;

  function after(state: State, input: Input): State {
    const next = step({ ...state }, input);
    checkType('the result of step', next, 'object');
    return next;
  }

  /** Rewinds and replays, if the server has told more. */
  function update(): typeof played {
    const copy = find();
    const from = copy?.versions.at(-1);
    if (copy === undefined || from === undefined) return undefined;
    if (from === played?.from) return played;
    const state = ownCopyOf(copy, from) as State;
    const confirmed = lastInput(state);
    if (!Number.isFinite(confirmed)) throw invalid('the result of lastInput', 'a number', confirmed);
    while ((pending.peekFront()?.number ?? Number.POSITIVE_INFINITY) <= confirmed) pending.shift();
    played = { from, confirmed, state: pending.toArray().reduce((before, { input }) => after(before, input), state) };
    return played;
  }

  return {
    get state() {
      return update()?.state;
    },
    apply(number, input) {
      if (!(Number.isFinite(number) && number > lastNumber))
        throw invalid('number', `above the last, ${lastNumber}`, number);
      const present = update();
      if (present !== undefined && number > present.confirmed) present.state = after(present.state, input);
      lastNumber = number;
      pending.push({ number, input });
    },
  };
}
