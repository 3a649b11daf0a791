import { calculator } from '@exactmoney/calculator-bigint';
import { MoneyError } from '@exactmoney/core';
import * as exact from '@exactmoney/decimal';
import { pairAt } from './create.js';
import {
  checkDecimals,
  isDnum,
  lineUp,
  modeOf,
  pairOf,
  read,
  type Decimals,
  type Dnum,
  type Numberish,
  type Rounding,
} from './value.js';

interface Options {
  decimals?: Decimals | undefined;
  rounding?: Rounding | undefined;
}

function optionsOf(given: Options | Decimals | undefined): Options {
  return typeof given === 'object' && given ? given : { decimals: given };
}

/** Both operands, and the result's decimals: the first one's if it is a Dnum, and else the most of either. */
function operands(
  first: Numberish,
  second: Numberish,
  decimals: Decimals | undefined,
): [exact.Decimal, exact.Decimal, Decimals] {
  const a = read(first);
  const b = read(second);
  return [a, b, checkDecimals(decimals ?? (isDnum(first) ? a.scale : Math.max(a.scale, b.scale)))];
}

/** The sum, rounded to `decimals`. */
export function add(num1: Numberish, num2: Numberish, decimals?: Decimals): Dnum {
  if (decimals === undefined && lineUp(num1, num2))
    return [calculator.add((num1 as Dnum)[0], (num2 as Dnum)[0]), (num1 as Dnum)[1]];
  const [a, b, scale] = operands(num1, num2, decimals);
  return pairAt(exact.add(a, b), scale);
}

/** The difference, rounded to `decimals`. */
export function subtract(num1: Numberish, num2: Numberish, decimals?: Decimals): Dnum {
  if (decimals === undefined && lineUp(num1, num2))
    return [calculator.subtract((num1 as Dnum)[0], (num2 as Dnum)[0]), (num1 as Dnum)[1]];
  const [a, b, scale] = operands(num1, num2, decimals);
  return pairAt(exact.subtract(a, b), scale);
}

/** The product, rounded once. */
export function multiply(num1: Numberish, num2: Numberish, optionsOrDecimals?: Options | Decimals): Dnum {
  const { decimals, rounding } = optionsOf(optionsOrDecimals);
  const [a, b, scale] = operands(num1, num2, decimals);
  return pairAt(exact.multiply(a, b), scale, rounding);
}

/** The quotient, rounded once. */
export function divide(num1: Numberish, num2: Numberish, optionsOrDecimals?: Options | Decimals): Dnum {
  const { decimals, rounding } = optionsOf(optionsOrDecimals);
  const [a, b, scale] = operands(num1, num2, decimals);
  if (!b.amount) throw new MoneyError('DIVISION_BY_ZERO', 'dnum: division by zero', { num1, num2 });
  return pairOf(exact.divide(a, b, { scale, rounding: modeOf(rounding, 'ceil', 'floor') }));
}

/** What `%` gives, rounded to `decimals`. */
export function remainder(num1: Numberish, num2: Numberish, decimals?: Decimals): Dnum {
  const [a, b, scale] = operands(num1, num2, decimals);
  if (!b.amount) throw new MoneyError('DIVISION_BY_ZERO', 'Division by zero', { num1, num2 });
  return pairAt(exact.remainder(a, b), scale);
}

/** The value without its sign, rounded to `decimals`. */
export function abs(num: Numberish, decimals?: Decimals): Dnum {
  const a = read(num);
  return pairAt(exact.absolute(a), decimals ?? a.scale);
}

/** Rounds to a whole number. `decimals` only says how many zeros follow its point. */
export function round(num: Numberish, optionsOrDecimals?: Options | Decimals): Dnum {
  const { decimals, rounding } = optionsOf(optionsOrDecimals);
  const a = read(num);
  return pairAt(exact.round(a, { rounding: modeOf(rounding, 'ceil', 'floor') }), decimals ?? a.scale);
}

/** The whole number at or below the value. */
export function floor(num: Numberish, decimals?: Decimals): Dnum {
  return round(num, { decimals, rounding: 'ROUND_DOWN' });
}

/** The whole number at or above the value. */
export function ceil(num: Numberish, decimals?: Decimals): Dnum {
  return round(num, { decimals, rounding: 'ROUND_UP' });
}
