import type { Rounding } from '@exactmoney/core';
import { checkLimit, checkRounding, invalid } from '@exactmoney/core/internal';
import { readChoice } from '../options/option-checks.js';
import type { FormatOptions } from '../options/options.js';

/** Which digits to show. A maximum may be `Infinity`. */
export interface Precision {
  readonly leastDecimals: number;
  readonly mostDecimals: number;
  /** 0 where significant digits play no part. */
  readonly leastSignificant: number;
  readonly mostSignificant: number;
  readonly priority: 'auto' | 'morePrecision' | 'lessPrecision';
  readonly increment: number;
  readonly rounding: Rounding;
  readonly stripIfInteger: boolean;
}

type CountName = keyof FormatOptions & (`${string}Digits` | 'roundingIncrement');

export function readCount(options: FormatOptions, name: CountName, least: number): number | undefined {
  const count = options[name];
  if (count === undefined) return undefined;
  if (!Number.isInteger(count) || count < least) invalid(name, count, `an integer from ${least}`);
  return checkLimit(name, count);
}

/** Settles the digit options as `Intl` does, given the decimals to show when the options are silent. */
export function readPrecision(options: FormatOptions, usualLeast: number, usualMost: number): Precision {
  const least = readCount(options, 'minimumFractionDigits', 0);
  const most = readCount(options, 'maximumFractionDigits', 0);
  const leastSignificant = readCount(options, 'minimumSignificantDigits', 1);
  const mostSignificant = readCount(options, 'maximumSignificantDigits', 1);
  const increment = readCount(options, 'roundingIncrement', 1) ?? 1;
  const priority = readChoice('roundingPriority', options.roundingPriority, [
    'auto',
    'morePrecision',
    'lessPrecision',
  ]);
  const zeros = readChoice('trailingZeroDisplay', options.trailingZeroDisplay, ['auto', 'stripIfInteger']);
  const { roundingMode: rounding = 'halfExpand' } = options;
  checkRounding(rounding);
  if (least! > most!) invalid('maximumFractionDigits', most, `at least ${least}`);
  if (leastSignificant! > mostSignificant!) {
    invalid('maximumSignificantDigits', mostSignificant, `at least ${leastSignificant}`);
  }

  const significant = (leastSignificant ?? mostSignificant) !== undefined || priority !== 'auto';
  if (increment > 1 || priority !== 'auto') usualMost = usualLeast;
  const leastDecimals = least ?? Math.min(usualLeast, most ?? Infinity);
  const precision = {
    leastDecimals,
    mostDecimals: most ?? Math.max(usualMost, leastDecimals),
    leastSignificant: significant ? (leastSignificant ?? 1) : 0,
    mostSignificant: mostSignificant ?? Infinity,
    priority,
    increment,
    rounding,
    stripIfInteger: zeros === 'stripIfInteger',
  };
  if (increment > 1 && (significant || precision.mostDecimals !== leastDecimals)) {
    invalid('roundingIncrement', increment, '1 unless the number of decimals is fixed');
  }
  if (options.notation === 'compact' && !significant && (least ?? most) === undefined) {
    // Intl's own rule: whole numbers, but at least two significant digits.
    return {
      ...precision,
      leastDecimals: 0,
      mostDecimals: 0,
      leastSignificant: 1,
      mostSignificant: 2,
      priority: 'morePrecision',
    };
  }
  return precision;
}
