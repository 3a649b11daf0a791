// Nothing that would change an amount is ignored. Options refuse every name that they do not know.
// A record may carry the caller's own fields, and refuses those that stand in for one of ours.
import { checkOptions } from './arguments.js';
import { fail, type MoneyErrorCode } from './errors.js';
import { remember } from './limits.js';

/** What other libraries and standards call one of our fields. */
export type Lookalike<Given, Context> = readonly [
  /** Matches a name in lower case and without its separators, so `tax_rate` and `TaxRate` are `taxrate`. */
  names: RegExp,
  /** What to use instead. */
  ours: string,
  /** Whether the value says nothing but what is computed anyway. */
  agrees: (value: unknown, given: Given, context: Context) => boolean,
];

/** The names for a count of decimals. */
export const DECIMALS: RegExp =
  /^(currency|amount)?(precision|scale|exponent|dp|decimals|(decimal|fraction)?(digits|places))$|^currencyminorunit/;

export function bare(name: string): string {
  return name.toLowerCase().replace(/[\W_]/g, '');
}

export function unread(
  field: string,
  value: unknown,
  ours: string,
  code: MoneyErrorCode = 'INVALID_ARGUMENT',
): never {
  return fail(code, `{field} is not read. Use ${ours}.`, { field, value });
}

/** Refuses any name but these. The most common one goes first. */
export function checkOptionNames(
  options: object | undefined,
  names: readonly string[],
  code?: MoneyErrorCode,
): void {
  checkOptions(options);
  for (const name in options) {
    if (name === names[0] || names.includes(name)) continue;
    const meant = DECIMALS.test(bare(name))
      ? /^(scale|exponent)|FractionD/
      : RegExp(`^${bare(name).slice(0, 5)}`, 'i');
    const near = names.filter((ours) => meant.test(ours));
    unread(name, (options as Record<string, unknown>)[name], (near.length ? near : names).join(' or '), code);
  }
}

/** Makes the check for one kind of record, from the names that are read and their lookalikes. */
export function recordCheck<Given extends object, Context>(
  names: readonly string[],
  lookalikes: readonly Lookalike<Given, Context>[],
  code?: MoneyErrorCode,
): (record: Given, context: Context) => void {
  const met = new Map<string, typeof lookalikes>();
  const matching = (name: string): typeof lookalikes =>
    met.get(name) ??
    remember(
      met,
      name,
      lookalikes.filter(([pattern]) => pattern.test(bare(name))),
    );
  return (record, context) => {
    for (const name in record) {
      if (name === names[0] || name === names[1] || name === names[2] || names.includes(name)) continue;
      for (const [, ours, agrees] of matching(name)) {
        const value: unknown = Reflect.get(record, name);
        if (value != null && !agrees(value, record, context)) unread(name, value, ours, code);
      }
    }
  };
}
