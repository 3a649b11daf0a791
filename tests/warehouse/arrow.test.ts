import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import * as arrow from 'apache-arrow';
import * as number from 'exactmoney';
import { money, toDecimal } from 'exactmoney/bigint';
import { EUR, USD } from 'exactmoney/currencies';
import { fromDecimalColumn } from 'exactmoney/storage';
import { fromArrow, sumArrow, toArrow } from 'exactmoney/storage/arrow';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const COLUMN = { currency: USD, precision: 6, scale: 2 };
const text = (cell) => cell && toDecimal(money(cell));
const thrown = (code, message = '') =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

/** Rows are `[integer, isValid]`, so that something lies under each null. */
function vectorOf(rows, { bits = 128, scale = 2, library = arrow } = {}) {
  const words = bits / 32;
  const data = new Uint32Array(rows.length * words);
  const nullBitmap = new Uint8Array(Math.ceil(rows.length / 8));
  rows.forEach(([value, valid = true], row) => {
    for (let word = 0; word < words; word++)
      data[row * words + word] = Number(BigInt.asUintN(32, value >> BigInt(32 * word)));
    if (valid) nullBitmap[row >> 3] |= 1 << (row % 8);
  });
  const type = new library.Decimal(scale, 9, bits);
  return library.makeVector(library.makeData({ type, length: rows.length, data, nullBitmap }));
}

describe('toArrow', () => {
  test('writes unscaled integers, from any iterable and calculator', () => {
    const amounts = [money('19.99', USD), null, number.money('-0.05', USD), money('1.5', USD, { scale: 5 })];
    const vector = toArrow(amounts.values(), COLUMN);
    expect(vector.type).toMatchObject({ precision: 6, scale: 2, bitWidth: 128 });
    expect(Array.from(vector, (cell) => cell && String(cell))).toEqual(['1999', null, '-5', '150']);
    expect(String(toArrow([money('7', USD)], { currency: USD, precision: 1 }).get(0))).toBe('7');
    expect(text(sumArrow(toArrow([], COLUMN), USD))).toBe('0.00');
  });

  test('carries a currency that is not decimal', () => {
    const currency = { code: 'MGA', base: 5, exponent: 1 };
    const vector = toArrow([money({ amount: 7, currency })], { ...COLUMN, currency });
    expect(String(vector.get(0))).toBe('140');
    expect([...fromArrow(vector, currency), sumArrow(vector, currency)]).toEqual(
      Array(2).fill({ amount: '7', currency, scale: 1 }),
    );
  });

  test.each([
    ['ROUNDING_REQUIRED', [money('0.001', USD)], COLUMN],
    ['OVERFLOW', [money('-10000', USD)], COLUMN],
    ['CURRENCY_MISMATCH', [money('1', EUR)], COLUMN],
    ['INVALID_ARGUMENT', [undefined], COLUMN],
    ['INVALID_ARGUMENT', [19.99], COLUMN],
    ['INVALID_ARGUMENT', [], { ...COLUMN, precision: 39 }],
    ['INVALID_ARGUMENT', [], { ...COLUMN, scale: 7 }],
    ['INVALID_ARGUMENT', [], { precision: 6 }],
  ])('refuses with %s (%#)', (code, amounts, options) => {
    expect(() => toArrow(amounts, options)).toThrow(thrown(code));
  });
});

describe('the readers', () => {
  test.each([32, 64, 128, 256])('take chunks and slices of %i bits, whatever lies under a null', (bits) => {
    const half = 2n ** BigInt(bits - 1);
    const chunks = fc.array(
      fc.array(fc.tuple(fc.bigInt(-half, half - 1n), fc.boolean()), {
        minLength: 1,
        maxLength: 40,
        size: 'max',
      }),
      { minLength: 1, maxLength: 3 },
    );
    const property = fc.property(chunks, fc.nat(20), fc.nat(90), (parts, skip, length) => {
      const start = Math.min(skip, parts.flat().length - 1);
      const [first, ...rest] = parts.map((rows) => vectorOf(rows, { bits }));
      const sliced = first.concat(...rest).slice(start, start + length);
      const expected = parts
        .flat()
        .slice(start, start + length)
        .map(([value, valid]) => (valid ? value : null));
      expect(Array.from(fromArrow(sliced, USD), (cell) => cell && BigInt(cell.amount))).toEqual(expected);
      expect(BigInt(sumArrow(sliced, USD).amount)).toBe(
        expected.reduce((total, value) => total + (value ?? 0n), 0n),
      );
    });
    fc.assert(property, { seed: 4217, numRuns: 150 });
  });

  test('add past 128 bits, and more rows than a number can total', () => {
    const length = 2 ** 21 + 77;
    const data = new Uint32Array(length * 4).fill(0xffff_ffff);
    for (let row = 0; row < length; row++) data[row * 4 + 3] = 0x7fff_ffff;
    const nullBitmap = new Uint8Array(Math.ceil(length / 8)).fill(255);
    nullBitmap[2 ** 13] = 0;
    const vector = arrow.makeVector(
      arrow.makeData({ type: new arrow.Decimal(2, 38), length, data, nullBitmap }),
    );
    expect(sumArrow(vector.slice(3), USD).amount).toBe(String((2n ** 127n - 1n) * BigInt(length - 11)));
  });

  test.each([
    [-3, '-1500000.00'],
    [0, '-1500.00'],
    [4, '-0.15'],
    [60, `-0.${'0'.repeat(56)}15`],
  ])('take scale %i', (scale, expected) => {
    const vector = vectorOf([[-1500n]], { scale });
    expect([...fromArrow(vector, USD), sumArrow(vector, USD)].map(text)).toEqual([expected, expected]);
  });

  test('take a vector of another copy of Arrow, and can be iterated twice', () => {
    const library = require('apache-arrow');
    expect(library.Vector).not.toBe(arrow.Vector);
    const cells = fromArrow(vectorOf([[5n], [6n, false]], { library }), USD);
    expect([...cells, ...cells].map(text)).toEqual(['0.05', null, '0.05', null]);
  });

  test('take a short column that a record batch has padded with nulls', () => {
    const batch = new arrow.RecordBatch({
      short: vectorOf([[5n]]).data[0],
      long: vectorOf([[1n], [2n], [3n]]).data[0],
    });
    expect(Array.from(fromArrow(batch.getChild('short'), USD), text)).toEqual(['0.05', null, null]);
    expect(text(sumArrow(batch.getChild('short'), USD))).toBe('0.05');
  });

  test.each([fromArrow, sumArrow])('refuse other columns by name, at once (%#)', (read) => {
    const short = arrow.makeData({ type: new arrow.Decimal(2, 9), length: 2, data: new Uint32Array(4) });
    for (const [vector, words] of [
      [arrow.makeVector(Float64Array.of(19.99)), '"Float64", and floats'],
      [arrow.makeVector(BigInt64Array.of(1999n)), '"Int64", and integers'],
      [arrow.vectorFromArray(['19.99'], new arrow.Utf8()), 'Utf8'],
      [arrow.makeVector(short), 'fewer values than rows'],
    ]) {
      expect(() => read(vector, USD)).toThrow(thrown('INVALID_SNAPSHOT', words));
    }
    const table = new arrow.Table({ amount: vectorOf([[1n]]) });
    for (const given of [table, table.getChild('price')]) {
      expect(() => read(given, USD)).toThrow(thrown('INVALID_ARGUMENT', 'getChild'));
    }
  });

  test('bundle without apache-arrow', () => {
    const root = fileURLToPath(new URL('../..', import.meta.url));
    const bundle = (names) =>
      require('esbuild').buildSync({
        stdin: { contents: `export { ${names} } from 'exactmoney/storage/arrow';`, resolveDir: root },
        bundle: true,
        format: 'esm',
        write: false,
      }).outputFiles[0].text;
    expect(bundle('fromArrow, sumArrow')).not.toContain('node_modules/apache-arrow');
    expect(bundle('toArrow')).toContain('node_modules/apache-arrow');
  });
});

test("fromDecimalColumn refuses Arrow's decimal, and points to fromArrow", () => {
  const cell = toArrow([money('19.99', USD)], COLUMN).get(0);
  expect(String(cell)).toBe('1999');
  expect(() => fromDecimalColumn(cell, USD)).toThrow(thrown('INVALID_SNAPSHOT', 'fromArrow'));
});
