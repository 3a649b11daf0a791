// Nothing that would change an amount is ignored. Options refuse every name that they do not know.
// A record may carry the caller's own fields, and refuses those that stand in for one of ours.
import { checkOptions } from './arguments.js';
import { fail, type MoneyErrorCode } from './errors.js';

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
