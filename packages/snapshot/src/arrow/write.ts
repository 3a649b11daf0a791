import type { Currency, Money } from '@exactmoney/core';
import {
  checkIterable,
  checkObject,
  checkOptionNames,
  invalid,
  readCurrency,
  readScale,
} from '@exactmoney/core/internal';
import { Decimal, makeData, makeVector, type Vector } from 'apache-arrow';
import { toDecimalColumn } from '../sql/decimal-column.js';

/** The column's declaration: `DECIMAL(precision, scale)`. As in SQL, a precision alone means scale 0. */
export interface ArrowColumnOptions<Code extends string = string> {
  /** The currency that the column is read in. Any other is refused. */
  readonly currency: Currency<Code>;
  /** All the digits, from 1 to 38. */
  readonly precision: number;
  /** The decimals, at most the precision. */
  readonly scale?: number | undefined;
}

const MOST_DIGITS = 38;
const WORDS = 4;

function readColumn(options: ArrowColumnOptions): ArrowColumnOptions & { readonly scale: number } {
  checkOptionNames(checkObject(options, 'options'), ['currency', 'precision', 'scale']);
  const { currency, precision, scale: given = 0 } = options;
  if (!Number.isInteger(precision) || precision < 1 || precision > MOST_DIGITS) {
    invalid('precision', precision, `an integer from 1 to ${MOST_DIGITS}`);
  }
  const scale = readScale(given, 'scale');
  if (scale > precision) invalid('scale', scale, 'at most the precision');
  return { currency: readCurrency(currency), precision, scale };
}

/** The integer that a column holds for decimal text with at most `scale` decimals. */
function unscaled(text: string, scale: number): bigint {
  const point = text.indexOf('.');
  return BigInt(
    point < 0 ? text + '0'.repeat(scale) : text.slice(0, point) + text.slice(point + 1).padEnd(scale, '0'),
  );
}

/**
 * Amounts of one currency as an Arrow Decimal128 vector, in major units. A null stays null. The currency is
 * not in the vector.
 *
 * @example
 * const column = { currency: USD, precision: 18, scale: 2 };
 * toArrow([money('19.99', USD), null], column).nullCount; // 1
 * toArrow([money('19.995', USD)], column); // throws ROUNDING_REQUIRED
 *
 * @throws `ROUNDING_REQUIRED` if the column would round an amount; `OVERFLOW` if one is too large for the
 * column; `CURRENCY_MISMATCH` for another currency than the option's.
 */
export function toArrow<Code extends string>(
  amounts: Iterable<Money<unknown, NoInfer<Code>> | null>,
  options: ArrowColumnOptions<Code>,
): Vector<Decimal> {
  const column = readColumn(options);
  const rows = Array.from(checkIterable(amounts));
  const data = new Uint32Array(rows.length * WORDS);
  const halves = new BigInt64Array(data.buffer);
  const nullBitmap = new Uint8Array(Math.ceil(rows.length / 64) * 8);
  let nullCount = 0;
  rows.forEach((a, row) => {
    if (a === null) {
      nullCount++;
      return;
    }
    const value = unscaled(toDecimalColumn(a, column), column.scale);
    halves[2 * row] = value;
    halves[2 * row + 1] = value >> 64n;
    nullBitmap[row >>> 3]! |= 1 << (row & 7);
  });
  const type = new Decimal(column.scale, column.precision, WORDS * 32);
  return makeVector(makeData({ type, length: rows.length, nullCount, nullBitmap, data }));
}
