// Each 32-bit word of a value has a total of its own, in a number. The carries wait for the end of a block.
import type { Currency, Snapshot } from '@exactmoney/core';
import { readCurrency } from '@exactmoney/core/internal';
import { readDecimalVector, snapshotOfUnscaled, type ArrowVector, type Chunk } from './decimal-vector.js';

/** The rows in a block. A word's total stays under 2 ** 45, so a number holds it exactly, and the block stays in cache. */
const BLOCK = 2 ** 13;

/** The highest word carries the sign. */
function addRow(totals: Float64Array, values: Uint32Array, row: number, sign: number): void {
  const top = totals.length - 1;
  const first = row * totals.length;
  for (let word = 0; word < top; word++) totals[word]! += sign * values[first + word]!;
  totals[top]! += sign * (values[first + top]! | 0);
}

/** The usual width, with its totals in registers. */
function addRows128(totals: Float64Array, values: Uint32Array): void {
  let first = 0;
  let second = 0;
  let third = 0;
  let top = 0;
  for (let at = 0, end = values.length; at < end; at += 4) {
    first += values[at]!;
    second += values[at + 1]!;
    third += values[at + 2]!;
    top += values[at + 3]! | 0;
  }
  totals.set([first, second, third, top]);
}

/** Thirty-two bits of a bitmap, or those that are left. */
function bitsAt(bitmap: Uint8Array, byte: number): number {
  const at = (next: number): number => (bitmap[byte + next] ?? 0) << (8 * next);
  return at(0) | at(1) | at(2) | at(3);
}

/** Anything may lie under a null. Taking it off afterwards spares the main loop a test on every row. */
function subtractNulls(
  totals: Float64Array,
  { values, validity, offset }: Chunk,
  start: number,
  end: number,
): void {
  if (!validity) return;
  const words = totals.length;
  for (let byte = (offset + start) >>> 3; byte * 8 < offset + end; byte += 4) {
    const firstRow = byte * 8 - offset;
    for (let nulls = ~bitsAt(validity, byte); nulls; nulls &= (nulls - 1) | 0) {
      const row = firstRow + 31 - Math.clz32(nulls & ((~nulls + 1) | 0));
      if (row < start || row >= end) continue;
      // Most writers leave zeros there, which is quickly seen at the usual width.
      const at = row * 4;
      const isZero = words === 4 && !(values[at]! | values[at + 1]! | values[at + 2]! | values[at + 3]!);
      if (!isZero) addRow(totals, values, row, -1);
    }
  }
}

function sumChunk(chunk: Chunk, totals: Float64Array): bigint {
  const words = totals.length;
  let total = 0n;
  for (let start = 0; start < chunk.stored; start += BLOCK) {
    const end = Math.min(start + BLOCK, chunk.stored);
    totals.fill(0);
    if (words === 4) addRows128(totals, chunk.values.subarray(start * 4, end * 4));
    else for (let row = start; row < end; row++) addRow(totals, chunk.values, row, 1);
    subtractNulls(totals, chunk, start, end);
    total += totals.reduceRight((higher, word) => (higher << 32n) + BigInt(word), 0n);
  }
  return total;
}

/**
 * The exact total of an Arrow column of decimals in major units, as a snapshot for `money()`. It reads the
 * buffers, makes no object for a row, and never overflows. Nulls are left out, and no rows give zero.
 *
 * @example
 * const prices = [money('19.99', USD), null, money('-5', USD)];
 * const vector = toArrow(prices, { currency: USD, precision: 18, scale: 2 });
 * toDecimal(money(sumArrow(vector, USD))); // '14.99'
 *
 * @throws `INVALID_SNAPSHOT` for a column of floats, integers or anything else but decimals;
 * `INVALID_ARGUMENT` for what is not a vector, such as the `null` of a column that a table lacks.
 */
export function sumArrow<Code extends string>(
  vector: ArrowVector | null,
  currency: Currency<Code>,
): Snapshot<string, Code> {
  const { chunks, words, scale } = readDecimalVector(vector);
  const checked = readCurrency(currency);
  const totals = new Float64Array(words);
  let total = 0n;
  for (const chunk of chunks) total += sumChunk(chunk, totals);
  return snapshotOfUnscaled(total, scale, checked);
}
