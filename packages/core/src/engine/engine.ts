import type { Calculator } from '../calculator/calculator.js';
import { fail, invalid } from '../checks/errors.js';
import { radixOf, sameCurrency } from '../currency/currency.js';
import { ENGINE, isMoney, type Currency, type Money } from '../money/money.js';

/** An exact fraction. The denominator is positive. */
export interface Ratio<T> {
  readonly numerator: T;
  readonly denominator: T;
}

/** A factor that has been read. */
export interface FactorRatio<T> extends Ratio<T> {
  /** The factor is also `digits / 10 ** decimals`, unless it was a fraction. */
  readonly decimals: number | undefined;
  readonly digits: T;
}

/** A calculator with what is worked out once for it. Money finds its engine on its prototype. */
export interface Engine<T> {
  readonly calculator: Calculator<T>;
  /** The engine of `calculator.wider`. */
  readonly wider: Engine<unknown> | undefined;
  readonly zero: T;
  readonly one: T;
  readonly money: <Code extends string>(amount: T, currency: Currency<Code>, scale: number) => Money<T, Code>;
  /** The small powers of ten met so far. */
  readonly tens: T[];
  /** Recent factors, by their text or number. */
  readonly factors: Map<unknown, FactorRatio<T>>;
}

/** What may be money. */
export type WithEngine<T> = { readonly [ENGINE]?: Engine<T> };

/** The engine of an argument, which must be money. */
export function engineOf<T>(money: Money<T>): Engine<T> {
  return (money as WithEngine<T> | undefined)?.[ENGINE] ?? notMoney(money);
}

export function notMoney(value: unknown): never {
  return Object(value).currency
    ? fail('INVALID_ARGUMENT', '{value} is money that was serialized. Pass it through money() first.', {
        value,
      })
    : invalid('An amount', value, 'made by money()');
}

/** The engine on which nothing overflows. */
export function widest<T>(engine: Engine<T>): Engine<unknown> {
  return engine.wider ? widest(engine.wider) : (engine as Engine<unknown>);
}

/** The engine of two amounts, which must be on one calculator. */
export function sharedEngine<T>(a: Money<T>, b: Money<T>): Engine<T> {
  const engine = engineOf(a);
  const other = engineOf(b);
  if (engine !== other && engine.calculator.name !== other.calculator.name) {
    fail(
      'CALCULATOR_MISMATCH',
      '{a} is on the {left} calculator, {b} on {right}. Pass one through the money() of the other.',
      {
        a,
        b,
        left: engine.calculator.name,
        right: other.calculator.name,
      },
    );
  }
  return engine;
}

/** The engine of two amounts, which must be on one calculator and in one currency. */
export function pairEngine<T>(a: Money<T>, b: Money<T>): Engine<T> {
  const engine = engineOf(a);
  return engine === engineOf(b) && a.currency === b.currency ? engine : checkPair(a, b);
}

/** Apart from `pairEngine`, so that the usual case is short enough to be inlined. */
function checkPair<T>(a: Money<T>, b: Money<T>): Engine<T> {
  const engine = sharedEngine(a, b);
  checkBoth(a, b);
  return engine;
}

function checkBoth(a: Money, b: Money): void {
  if (sameCurrency(a.currency, b.currency)) return;
  // Under one code the amounts look alike, so show the definitions that differ.
  fail(
    'CURRENCY_MISMATCH',
    '{a} and {b} differ in currency. Use convert().',
    a.currency.code === b.currency.code ? { a: a.currency, b: b.currency } : { a, b },
  );
}

/** Refuses money that is not in the currency of `b`, which is other money or a currency. */
export function checkCurrency(a: Money, b: Money | Currency): void {
  engineOf(a);
  if (isMoney(b)) return checkBoth(a, b);
  if (sameCurrency(a.currency, b)) return;
  fail(
    'CURRENCY_MISMATCH',
    '{a} is not in the expected currency, {b}. Use convert().',
    a.currency.code === b.code ? { a: a.currency, b } : { a, b: b.code },
  );
}

export function power<T>(engine: Engine<T>, base: Currency['base'], exponent: number): T {
  const { calculator } = engine;
  if (base === 10 && exponent < 80) {
    return (engine.tens[exponent] ??= calculator.fromDigits('1' + '0'.repeat(exponent)));
  }
  if (!exponent) return engine.one;
  const root = power(engine, base, exponent >> 1);
  const square = calculator.multiply(root, root);
  return exponent & 1 ? calculator.multiply(square, calculator.fromDigits(String(radixOf(base)))) : square;
}

/** The amount as a value of `engine`, at a scale that is no less than its own. */
export function amountAt<T>(engine: Engine<T>, money: Money, scale: number): T {
  const own = engineOf(money);
  const { calculator } = engine;
  const amount =
    own === engine ? (money.amount as T) : calculator.fromDigits(own.calculator.toDigits(money.amount));
  return scale === money.scale
    ? amount
    : calculator.multiply(amount, power(engine, money.currency.base, scale - money.scale));
}
