/** Those of `Keys` that a slip of the finger could have made of one of `Names`. */
export type Resembling<Keys, Names> = Keys extends string
  ? Names extends string
    ? true extends IsWithin<Plain<Keys>, Plain<Names>, SlipsIn<Names>>
      ? Keys
      : never
    : never
  : never;

type Plain<Name extends string> = Name extends `${infer Head}_${infer Tail}`
  ? Plain<`${Head}${Tail}`>
  : Lowercase<Name>;

/** As the length of a list. In a name such as `x` or `id`, one letter is all the difference. */
type SlipsIn<Name extends string> = Name extends `${infer _1}${infer _2}${infer _3}${infer Rest}`
  ? Rest extends `${infer _4}${infer _5}${infer _6}${infer _7}${string}`
    ? [0, 0]
    : [0]
  : [];

/** Includes `true` if so many letters, added, dropped, replaced or swapped, turn one into the other. */
type IsWithin<A, B, Slips> = A extends B
  ? true
  : Slips extends [0, ...infer Left]
    ? [A, B] extends [`${infer A1}${infer AS}`, `${infer B1}${infer BS}`]
      ? A1 extends B1
        ? IsWithin<AS, BS, Slips>
        :
            | IsWithin<AS, B, Left>
            | IsWithin<A, BS, Left>
            | IsWithin<AS, BS, Left>
            | ([AS, BS] extends [`${B1}${infer AT}`, `${A1}${infer BT}`] ? IsWithin<AT, BT, Left> : false)
      : `${A & string}${B & string}` extends `${infer _}${infer Rest}`
        ? IsWithin<Rest, '', Left>
        : false
    : false;
