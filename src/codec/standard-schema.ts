import { atOnce } from '../common/at-once.js';
import { printable } from '../common/bytes.js';
import { invalid } from '../common/checks.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Result<Out> = { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of version 1 of Standard Schema that is used here. Validators of zod, valibot and ArkType have it. */
export interface StandardSchema<In = unknown, Out = In> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => Result<Out> | Promise<Result<Out>>;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
}

/** A validator's message may quote the peer's value. */
const MAX_PROBLEM_LENGTH = 300;

/** Gives a function that returns the validator's output, or throws its first complaint. */
export function validatorOf<Out>(schema: StandardSchema<unknown, Out>): (value: unknown) => Out {
  const standard = schema?.['~standard'];
  if (standard?.version !== 1 || typeof standard.validate !== 'function') {
    throw invalid('the argument of json()', 'a Standard Schema validator, such as one of zod or valibot', schema);
  }
  return (value) => {
    const result = atOnce('an asynchronous validator', standard.validate(value)) as Result<Out>;
    if (!result.issues) return result.value;
    const { message = 'it is not valid', path = [] } = result.issues[0] ?? {};
    const place = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    throw new Error(printable(`${place && `${place}: `}${message}`.slice(0, MAX_PROBLEM_LENGTH)));
  };
}
