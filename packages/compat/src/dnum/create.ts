import { checkOptions, fail, invalid, readDigits, readScale } from '@exactmoney/core/internal';
import { decimal, round, type Decimal } from '@exactmoney/decimal';
import {
  checkDecimals,
  isDnum,
  modeOf,
  pairOf,
  read,
  readPair,
  type Decimals,
  type Dnum,
  type Numberish,
  type Rounding,
} from './value.js';

export function pairAt(a: Decimal, decimals: Decimals, rounding?: Rounding): Dnum {
  const scale = checkDecimals(decimals);
  const mode = modeOf(rounding, 'ceil', 'floor');
  return pairOf(scale === a.scale ? a : round(a, { scale, rounding: mode }));
}

/** Makes a Dnum. To fit `decimals`, a Dnum is rounded, while text and numbers are cut. */
export function from(value: Numberish, decimals: number | true = true): Dnum {
  const a = read(value);
  if (decimals === true) return pairOf(a);
  if (isDnum(value)) return pairAt(a, decimals);
  return pairOf(round(a, { scale: checkDecimals(decimals), rounding: 'trunc' }));
}

/** The value at other decimals, rounded if they are fewer. */
export function setDecimals(
  value: Dnum,
  decimals: Decimals,
  options?: { rounding?: Rounding | undefined },
): Dnum {
  checkOptions(options);
  // dnum's README gives the option this name, and dnum ignores it.
  if (options && 'round' in options)
    fail('INVALID_ARGUMENT', 'The option round has no effect. Write rounding.');
  return pairAt(readPair(value), decimals, options?.rounding);
}

/** Brings every value to `decimals`: by default, the most that any of them has. */
export function equalizeDecimals(nums: Dnum[], decimals?: number): Dnum[] {
  if (!Array.isArray(nums)) invalid('The values', nums, 'an array of Dnums');
  const values = nums.map(readPair);
  const shared = decimals ?? values.reduce((most, { scale }) => Math.max(most, scale), 0);
  return values.map((a) => pairAt(a, shared));
}

/** JSON text that `fromJSON` reads back. */
export function toJSON(value: Dnum): string {
  const { amount, scale } = readPair(value).toJSON();
  return JSON.stringify([amount, scale]);
}

/** Reads the text that `toJSON` writes. */
export function fromJSON(jsonValue: string): Dnum {
  const code = 'INVALID_SNAPSHOT';
  const refuse = (): never => invalid('A stored Dnum', jsonValue, 'like ["150",2]', code);
  let pair: unknown;
  try {
    pair = JSON.parse(jsonValue);
  } catch {
    refuse();
  }
  if (!Array.isArray(pair) || pair.length !== 2) refuse();
  const [value, decimals] = pair as unknown[];
  return pairOf(
    decimal({ amount: readDigits(value, 'value', code), scale: readScale(decimals, 'decimals', code) }),
  );
}
