import { MoneyError, type RoundingMode } from '@exactmoney/core';
import { checkLength, checkLimit, invalid, parseDecimal, show } from '@exactmoney/core/internal';
import { decimal, type Decimal } from '@exactmoney/decimal';

/** The digits of a number, without its point. */
export type Value = bigint;
/** How many digits stand after the point. */
export type Decimals = number;
/** A number worth `value / 10 ** decimals`. */
export type Dnum = readonly [value: Value, decimals: Decimals];
/** Anything that `from` reads. */
export type Numberish = Dnum | string | number | bigint;
/** Up and down mean ceil and floor in arithmetic, but away from and toward zero in text. */
export type Rounding = 'ROUND_HALF' | 'ROUND_UP' | 'ROUND_DOWN';

/** Whether `value` is a pair of a bigint and a number. */
export function isDnum(value: unknown): value is Dnum {
  return (
    Array.isArray(value) && value.length === 2 && typeof value[0] === 'bigint' && typeof value[1] === 'number'
  );
}

const SHORT = 10n ** 77n;
const LEAST_SHORT = -(10n ** 77n);

function isShort(value: unknown): value is Dnum {
  return isDnum(value) && (value[1] & 255) === value[1] && value[0] < SHORT && value[0] > LEAST_SHORT;
}

/** Whether both are pairs at the same decimals, so far inside the limits that their values need no reading. */
export function lineUp(a: Numberish, b: Numberish): boolean {
  return isShort(a) && isShort(b) && a[1] === b[1];
}

export function checkDecimals(decimals: number, field = 'decimals'): number {
  if (typeof decimals !== 'object' && decimals < 0)
    throw new MoneyError('INVALID_ARGUMENT', `dnum: ${field} cannot be negative`, { decimals });
  return Number.isInteger(decimals) ? checkLimit(field, decimals) : invalid(field, decimals, 'an integer');
}

export function modeOf(rounding: Rounding | undefined, up: RoundingMode, down: RoundingMode): RoundingMode {
  if (rounding === 'ROUND_UP') return up;
  if (rounding === 'ROUND_DOWN') return down;
  return (rounding ?? 'ROUND_HALF') === 'ROUND_HALF'
    ? 'halfExpand'
    : invalid('rounding', rounding, 'ROUND_HALF, ROUND_UP or ROUND_DOWN');
}

const NUMBER = /^-?(?:\d+(?:\.\d+)?|\.\d+|\d+\.(?=e))(?:e[+-]?\d+)?$/;

/** Like dnum, this takes an object that prints as a number, such as a `Big`. */
function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    throw new MoneyError('INVALID_AMOUNT', `dnum: incorrect number (${show(value)})`, { value });
  }
}

/** A pair keeps its decimals. Anything else gets the fewest that hold it. */
export function read(value: Numberish): Decimal {
  if (isDnum(value)) return decimal({ amount: value[0], scale: checkDecimals(value[1]) });
  const text = checkLength(textOf(value));
  const parsed = NUMBER.test(text) && parseDecimal(text, 0);
  if (parsed) return decimal({ amount: parsed.digits, scale: parsed.scale });
  const quoted = text.length > 100 ? show(text) : text;
  throw new MoneyError('INVALID_AMOUNT', `dnum: incorrect number (${quoted})`, { value });
}

export function readPair(value: Dnum): Decimal {
  return isDnum(value) ? read(value) : invalid('A Dnum', value, '[bigint, number]', 'INVALID_AMOUNT');
}

export function pairOf({ amount, scale }: Decimal): Dnum {
  return [amount, scale];
}
