import { format, money, multiply, parse, toDecimal, toMinorUnits } from 'exactmoney/bigint';
import { defineCurrency, ETH, USDC } from 'exactmoney/currencies';
import fc from 'fast-check';
import { formatUnits, parseGwei, parseUnits } from 'viem';
import { describe, expect, test } from 'vitest';

const seeded = { seed: 20_260_413, numRuns: 2000 };
const plain = { locale: 'en-US', style: 'decimal', useGrouping: false, minimumFractionDigits: 0 } as const;
const roundingRequired = expect.objectContaining({ code: 'ROUNDING_REQUIRED' });

const tokens = fc
  .oneof(fc.constantFrom(0, 6, 8, 9, 18), fc.integer({ min: 0, max: 36 }))
  .map((exponent) => defineCurrency({ code: 'TKN', exponent }));
// The width is drawn first, so that dust is as common as whales.
const units = fc
  .bigInt({ min: 1n, max: 256n })
  .chain((bits) => fc.bigInt({ min: 1n - 2n ** bits, max: 2n ** bits - 1n }));
const digits = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...'000123455678999'.split('')), minLength, maxLength, size: 'max' });
const decimalText = (decimals: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.constantFrom('', '-'), digits(1, 40), decimals)
    .map(([sign, whole, part]) => `${sign}${whole}${part && `.${part}`}`);

describe('agrees with viem', () => {
  test('on printing units, and each reads what the other prints', () => {
    const property = fc.property(units, tokens, (amount, currency) => {
      const ours = money({ amount, currency });
      const theirs = formatUnits(amount, currency.exponent);
      expect(format(ours, plain)).toBe(theirs);
      expect(parseUnits(toDecimal(ours), currency.exponent)).toBe(amount);
      expect(toMinorUnits(parse(theirs, { currency, locale: 'en-US' }))).toBe(amount);
    });
    fc.assert(property, seeded);
  });

  test('on reading text that fits the decimals', () => {
    const cases = tokens.chain((token) =>
      fc.tuple(fc.constant(token), decimalText(digits(0, token.exponent))),
    );
    const property = fc.property(cases, ([token, text]) => {
      expect(toMinorUnits(money(text, token))).toBe(parseUnits(text, token.exponent));
    });
    fc.assert(property, seeded);
  });

  test('on gwei', () => {
    const property = fc.property(decimalText(digits(0, 9)), (text) => {
      expect(toMinorUnits(multiply(money('1e-9', ETH), text))).toBe(parseGwei(text));
    });
    fc.assert(property, seeded);
  });
});

describe('differs from viem on purpose', () => {
  test('excess decimals are refused, and round as viem does only when asked', () => {
    const excess = fc.oneof(
      fc.constant('5'),
      digits(0, 25).map((text) => `${text}1`),
    );
    const cases = tokens.chain((token) => {
      const decimals = fc
        .tuple(digits(token.exponent, token.exponent), excess)
        .map((parts) => parts.join(''));
      return fc.tuple(fc.constant(token), decimalText(decimals));
    });
    const property = fc.property(cases, ([token, text]) => {
      const ours = money(text, token);
      expect(() => toMinorUnits(ours)).toThrow(roundingRequired);
      expect(toMinorUnits(ours, { rounding: 'halfExpand' })).toBe(parseUnits(text, token.exponent));
    });
    fc.assert(property, seeded);
  });

  test.each([
    ['1.0000005', 1_000_001n],
    ['0.0000004', 0n],
  ])('viem silently reads %s as %s', (text, rounded) => {
    expect(parseUnits(text, 6)).toBe(rounded);
    expect(() => toMinorUnits(money(text, USDC))).toThrow(roundingRequired);
  });

  test.each([
    ['1e3', 1_000_000_000n],
    ['+1', 1_000_000n],
  ])('viem refuses %s', (text, amount) => {
    expect(() => parseUnits(text, 6)).toThrow(/not a valid decimal/);
    expect(toMinorUnits(money(text, USDC))).toBe(amount);
  });

  test('toDecimal keeps the scale', () => {
    expect(formatUnits(1_500_000n, 6)).toBe('1.5');
    expect(toDecimal(money({ amount: 1_500_000n, currency: USDC }))).toBe('1.500000');
  });
});
