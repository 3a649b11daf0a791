import { inspect } from 'node:util';
import { isMoney, MoneyError } from '@exactmoney/core';
import { getCurrency } from '@exactmoney/currencies';
import { describe, expect, test } from 'vitest';
import { calculators } from './calculators.js';

export const MGA5 = { code: 'MGA5', base: 5, exponent: 1 };
export const LSD = { code: 'LSD', base: [20, 12], exponent: 1 };
const NON_DECIMAL = { MGA5, LSD };

/**
 * In a table, `'USD 1.50'` is money at the scale written, and `'LSD 267@1'` is 267 units at scale 1.
 * Arrays and plain objects are searched for such cells.
 */
export function fromCell(money, cell) {
  if (Array.isArray(cell)) return cell.map((part) => fromCell(money, part));
  if (cell?.constructor === Object) {
    return Object.fromEntries(Object.entries(cell).map(([key, part]) => [key, fromCell(money, part)]));
  }
  const match = typeof cell === 'string' && /^([A-Z]{3,4}5?) (-?\d+)(?:\.(\d+)|@(\d+))?$/.exec(cell);
  if (!match) return cell;
  const [, code, whole, decimals = '', scale = decimals.length] = match;
  return money({ amount: whole + decimals, currency: NON_DECIMAL[code] ?? getCurrency(code), scale });
}

export function toCell(value) {
  if (isMoney(value)) {
    const { code, base } = value.currency;
    return base === 10 ? `${code} ${String(value)}` : `${code} ${value.toJSON().amount}@${value.scale}`;
  }
  if (Array.isArray(value)) return value.map(toCell);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, toCell(part)]));
}

/** The result as a cell, or the code of the `MoneyError`. */
export function outcome(run) {
  try {
    return toCell(run());
  } catch (error) {
    if (error instanceof MoneyError) return error.code;
    throw error;
  }
}

class Large {
  constructor(cell) {
    this.cell = cell;
  }
}

/** An expected cell that is `OVERFLOW` on the number calculator. */
export const large = (cell) => new Large(cell);

/**
 * Runs rows of arguments, each ending in its expected cell, under every calculator. The operation
 * finds that calculator's `money` and `calculator` on `this`.
 */
export function table(title, operation, rows) {
  describe.each(calculators)(`${title} on $name`, (context) => {
    for (const row of rows) {
      const args = row.slice(0, -1);
      let expected = row.at(-1);
      if (expected instanceof Large) expected = context.name === 'number' ? 'OVERFLOW' : expected.cell;
      test(inspect(args, { breakLength: Infinity, maxStringLength: 60 }), () => {
        const given = fromCell(context.money, args);
        expect(outcome(() => operation.apply(context, given))).toEqual(expected);
      });
    }
  });
}
