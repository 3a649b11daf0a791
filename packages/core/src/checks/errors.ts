import { isMoney } from '../money/money.js';

/** What went wrong. Messages may be reworded; codes stay. */
export type MoneyErrorCode =
  | 'CURRENCY_MISMATCH'
  | 'CALCULATOR_MISMATCH'
  | 'OVERFLOW'
  | 'ROUNDING_REQUIRED'
  | 'DIVISION_BY_ZERO'
  | 'INVALID_AMOUNT'
  | 'AMBIGUOUS_AMOUNT'
  | 'INVALID_ARGUMENT'
  | 'INVALID_SNAPSHOT'
  | 'UNKNOWN_CURRENCY'
  | 'MISSING_RATE'
  | 'LIMIT_EXCEEDED';

/**
 * The one error that the library throws.
 *
 * @example
 * let code;
 * try {
 *   divide(money('10', USD), 3);
 * } catch (error) {
 *   if (error instanceof MoneyError) code = error.code;
 * }
 * code; // 'ROUNDING_REQUIRED'
 */
export class MoneyError extends Error {
  declare readonly code: MoneyErrorCode;
  /** The values involved, whole, where the message may shorten them. */
  declare readonly values: Readonly<Record<string, unknown>>;
  /** From `parse`: what is wrong with the text, so that a form can choose its own words. */
  declare readonly reason?:
    | 'empty'
    | 'separator'
    | 'decimals'
    | 'currency'
    | 'sign'
    | 'ambiguous'
    | 'range'
    | 'text';

  constructor(code: MoneyErrorCode, message: string, values: Readonly<Record<string, unknown>> = {}) {
    super(message);
    this.name = 'MoneyError';
    this.code = code;
    this.values = values;
  }
}

/** A value as a message quotes it: two of them stay within 100 characters, unless they hold a token's code. */
export function show(value: unknown): string {
  let text: string = typeof value;
  try {
    if (isMoney(value)) text = `${value.currency.code} ${String(value)}`;
    else if (text !== 'object' && text !== 'string') text = String(value);
    else text = JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part)) ?? text;
  } catch {
    // An object with a cycle is shown by its type.
  }
  return clip(text);
}

export function clip(text: string): string {
  // Two tokens may differ only at the end of an address.
  if (/@[^@]*\//.test(text)) return text.length > 160 ? `${text.slice(0, 19)}…${text.slice(-140)}` : text;
  return text.length > 50 ? `${text.slice(0, 49)}…` : text;
}

/** Throws, with each `{name}` in the template replaced by that value. A user's text goes in `values`. */
export function fail(code: MoneyErrorCode, template: string, values: Record<string, unknown> = {}): never {
  throw new MoneyError(
    code,
    template.replace(/{(\w+)}/g, (_, name: string) => show(values[name])),
    values,
  );
}

/** Throws for a field or argument that is not what it should be. */
export function invalid(
  field: string,
  value: unknown,
  expected: string,
  code: MoneyErrorCode = 'INVALID_ARGUMENT',
): never {
  return fail(code, `${field} must be ${expected}, not {value}.`, { field, value });
}

/** `tooFine` is for money that would fit with its currency's own decimals. */
export function overflow(value: unknown, calculator: string, tooFine?: boolean): never {
  const cause = tooFine ? 'has too many decimals' : 'is too large';
  const orRound = tooFine ? ", or round with { rounding: 'halfExpand' }" : '';
  return fail(
    'OVERFLOW',
    `{value} ${cause} for the {calculator} calculator. Use exactmoney/bigint${orRound}.`,
    {
      value,
      calculator,
    },
  );
}
