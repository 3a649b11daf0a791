import {
  add,
  compare,
  convert,
  divide,
  exchangeRates,
  multiply,
  round,
  subtract,
  sum,
} from '@exactmoney/core';
import { EUR } from '@exactmoney/currencies';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import {
  abs,
  amounts,
  check,
  decimalText,
  exactly,
  MODES,
  roundFraction,
  SAFE,
  ten,
} from '../support/oracle.js';
import { LSD, MGA5, outcome } from '../support/table.js';

const currencies = fc.constantFrom(
  ...[0, 2, 3].map((exponent) => ({ code: `X${exponent}`, base: 10, exponent })),
  MGA5,
  LSD,
);
const radixOf = ({ base }) => BigInt(Array.isArray(base) ? 240 : base);
const unit = (currency, scale) => radixOf(currency) ** BigInt(scale);
const scales = fc.nat(5);
const values = fc.record({ amount: amounts, scale: scales });
const factors = fc.record({ amount: fc.oneof(fc.bigInt(-50n, 50n), amounts), scale: fc.nat(12) });
const text = ({ amount, scale }) => decimalText(amount, scale);

test('the oracle rounds as Intl does', () => {
  for (const roundingMode of MODES.filter((mode) => mode !== 'halfOdd')) {
    const intl = new Intl.NumberFormat('en', { maximumFractionDigits: 0, roundingMode });
    for (let tenths = -40n; tenths <= 40n; tenths++) {
      expect(roundFraction(tenths, 10n, roundingMode)).toBe(BigInt(intl.format(decimalText(tenths, 1))));
    }
  }
});

describe.each(calculators)('on $name', ({ name, money }) => {
  function expectResult(run, expected) {
    let cell = expected ?? 'ROUNDING_REQUIRED';
    if (expected && name === 'number' && abs(expected.amount) > SAFE) cell = 'OVERFLOW';
    const fields = ({ amount, scale }) => ({ amount: BigInt(amount), scale });
    expect(outcome(() => fields(run().toJSON()))).toEqual(cell);
  }

  function roundedTo(top, bottom, currency, scale, mode) {
    const kept = Math.max(scale, currency.exponent);
    return {
      amount: roundFraction(top * unit(currency, scale), bottom, mode) * unit(currency, kept - scale),
      scale: kept,
    };
  }

  test('add, subtract, sum and compare', () => {
    check(
      fc.property(currencies, values, values, (currency, x, y) => {
        const [a, b] = [x, y].map((value) => money({ ...value, currency }));
        const scale = Math.max(x.scale, y.scale);
        const [left, right] = [x, y].map((value) => value.amount * unit(currency, scale - value.scale));
        expectResult(() => add(a, b), { amount: left + right, scale });
        expectResult(() => subtract(a, b), { amount: left - right, scale });
        expectResult(() => sum([a, b, a]), { amount: 2n * left + right, scale });
        expect(compare(a, b)).toBe(Math.sign(Number(left - right)));
      }),
    );
  });

  test('exact multiply and divide', () => {
    check(
      fc.property(currencies, values, factors, (currency, x, factor) => {
        const a = money({ ...x, currency });
        const least = (top, bottom) =>
          exactly(top, bottom * unit(currency, x.scale), currency.exponent, radixOf(currency));
        expectResult(() => multiply(a, text(factor)), least(x.amount * factor.amount, ten(factor.scale)));
        if (factor.amount)
          expectResult(() => divide(a, factor), least(x.amount * ten(factor.scale), factor.amount));
      }),
    );
  });

  test.each(MODES)('multiply, divide, round, money and convert under %s', (rounding) => {
    check(
      fc.property(currencies, values, factors, scales, (currency, x, factor, scale) => {
        const a = money({ ...x, currency });
        const options = { rounding, scale };
        const per = unit(currency, x.scale);
        const expected = (top, bottom) => roundedTo(top, bottom, currency, scale, rounding);
        expectResult(() => round(a, options), expected(x.amount, per));
        expectResult(
          () => money(text(factor), currency, options),
          expected(factor.amount, ten(factor.scale)),
        );
        expectResult(
          () => multiply(a, factor, options),
          expected(x.amount * factor.amount, per * ten(factor.scale)),
        );
        const usual = money({ amount: x.amount, currency });
        expectResult(
          () => multiply(usual, factor, { rounding }),
          roundedTo(
            x.amount * factor.amount,
            unit(currency, currency.exponent) * ten(factor.scale),
            currency,
            currency.exponent,
            rounding,
          ),
        );
        if (!factor.amount) return;
        expectResult(
          () => divide(a, text(factor), options),
          expected(x.amount * ten(factor.scale), per * factor.amount),
        );
        const rates = exchangeRates(EUR, { [currency.code]: { ...factor, amount: abs(factor.amount) } });
        expectResult(
          () => convert(a, EUR, rates, options),
          roundedTo(x.amount * ten(factor.scale), per * abs(factor.amount), EUR, scale, rounding),
        );
      }),
      150,
    );
  });
});
