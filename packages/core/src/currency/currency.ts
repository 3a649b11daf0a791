import { invalid, type MoneyErrorCode } from '../checks/errors.js';
import { readDigits, readScale, type IntegerReader } from '../numbers/integers.js';
import { remember } from '../checks/limits.js';
import type { Currency } from '../money/money.js';

/** How many units at one scale make one at the scale before: 240 for base `[20, 12]`. */
export function radixOf(base: Currency['base']): number {
  return typeof base === 'number' ? base : base.reduce((product, part) => product * part, 1);
}

export function sameCurrency(a: Currency, b: Currency): boolean {
  return (
    a === b ||
    (a.code === b.code &&
      a.exponent === b.exponent &&
      (a.base === b.base || String(a.base) === String(b.base)))
  );
}

// The last currency read under each code, so that a million stored amounts share one object.
const known = /* @__PURE__ */ new Map<unknown, Currency>();

let last: Currency | undefined;

/** Validates a currency and returns it frozen, with plain numbers and no further fields. */
export function readCurrency<Code extends string, T>(
  input: { readonly code: Code; readonly base: unknown; readonly exponent: unknown },
  errorCode?: MoneyErrorCode,
  calculator?: IntegerReader<T>,
): Currency<Code> {
  return (
    input === last && last ? last : (last = readOtherCurrency(input, errorCode, calculator))
  ) as Currency<Code>;
}

function readOtherCurrency<T>(
  input: { readonly code: string; readonly base: unknown; readonly exponent: unknown },
  errorCode: MoneyErrorCode | undefined,
  calculator: IntegerReader<T> | undefined,
): Currency {
  const code = input?.code;
  let currency = known.get(code);
  if (currency === input && currency) return currency;
  if (typeof code !== 'string' || !code)
    invalid(
      'currency',
      input,
      'an object such as USD or getCurrency(code), from exactmoney/currencies',
      errorCode,
    );

  // The first test is far quicker, and settles it for parsed JSON.
  const frozen = !Object.isExtensible(input) && Object.isFrozen(input);
  if (frozen || !currency || currency.base !== input.base || currency.exponent !== input.exponent) {
    const readBase = (part: unknown): number =>
      Number(readDigits(part, 'currency.base', errorCode, calculator));
    const parts = [input.base].flat().map(readBase);
    if (!parts.length || parts.some((part) => part < 2) || !Number.isSafeInteger(radixOf(parts))) {
      invalid('currency.base', input.base, '2 or more', errorCode);
    }
    const base = parts.length > 1 ? Object.freeze(parts) : parts[0]!;
    const exponent = readScale(input.exponent, 'currency.exponent', errorCode, calculator);
    // The caller's own object is kept where it can be, so that `price.currency === USD`.
    const keep =
      frozen && base === input.base && exponent === input.exponent && Object.keys(input).length === 3;
    currency = keep ? (input as Currency) : Object.freeze({ code, base, exponent });
    remember(known, code, currency);
  }
  return currency;
}
