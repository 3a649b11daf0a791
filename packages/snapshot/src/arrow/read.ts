import type { Currency, Snapshot } from '@exactmoney/core';
import { readCurrency } from '@exactmoney/core/internal';
import { isNull, readDecimalVector, snapshotOfUnscaled, type ArrowVector } from './decimal-vector.js';

function valueAt(values: Uint32Array, row: number, words: number): bigint {
  const first = row * words;
  let value = BigInt(values[first + words - 1]! | 0);
  for (let at = first + words - 2; at >= first; at--) value = (value << 32n) + BigInt(values[at]!);
  return value;
}

/**
 * Reads an Arrow column of decimals in major units, a row at a time, as snapshots for `money()` and nulls.
 * The vector may be chunked or sliced. Padding zeros past the currency's exponent go.
 *
 * @example
 * const column = { currency: USD, precision: 18, scale: 4 };
 * const vector = toArrow([money('19.99', USD), null], column);
 * Array.from(fromArrow(vector, USD), (cell) => cell && toDecimal(money(cell)));
 * // => ['19.99', null]
 *
 * @throws `INVALID_SNAPSHOT` for a column of floats, integers or anything else but decimals;
 * `INVALID_ARGUMENT` for what is not a vector, such as the `null` of a column that a table lacks.
 */
export function fromArrow<Code extends string>(
  vector: ArrowVector | null,
  currency: Currency<Code>,
): Iterable<Snapshot<string, Code> | null> {
  const { chunks, words, scale } = readDecimalVector(vector);
  const checked = readCurrency(currency);
  return {
    *[Symbol.iterator]() {
      for (const chunk of chunks) {
        for (let row = 0; row < chunk.length; row++) {
          yield isNull(chunk, row)
            ? null
            : snapshotOfUnscaled(valueAt(chunk.values, row, words), scale, checked);
        }
      }
    },
  };
}
