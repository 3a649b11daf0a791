import { fail, invalid, show } from '../checks/errors.js';
import { checkOptionNames } from '../checks/fields.js';
import { amountAt, engineOf, power, type Engine, type Ratio } from '../engine/engine.js';
import { attempt } from '../engine/widen.js';
import { engineOfFactory, type MoneyFactory } from '../money/create.js';
import { readCurrency } from '../money/currency.js';
import { isMoney, type Currency, type Money } from '../money/money.js';
import { fraction, readFactor, type DecimalInput, type Factor, type Fraction } from '../numbers/factor.js';
import { inexact, rescale, type RoundingOptions } from '../rounding/rescale.js';
import { totalsOf } from './bag.js';

/** What `exchangeRates` returns. It is plain data, and goes through JSON. */
export interface ExchangeRates {
  readonly base: Currency;
  /** Major units of each currency, by its code, for one major unit of `base`. */
  readonly rates: Readonly<Record<string, Fraction>>;
}

/** The options of `convert`. */
export interface ConvertOptions<T = unknown> extends RoundingOptions {
  /** Makes the zero that an empty bag is worth. */
  readonly money?: MoneyFactory<T> | undefined;
}

function readRate(code: string, rate: Factor): Fraction {
  const field = `The rate for ${show(code).replace(/[{}]/g, '')}`;
  const parts = rate as Partial<Fraction> | undefined;
  let read;
  try {
    read =
      parts?.numerator === undefined
        ? fraction(rate as DecimalInput, 1)
        : fraction(parts.numerator, parts.denominator!);
  } catch (error) {
    if ((error as { code?: string }).code === 'LIMIT_EXCEEDED') throw error;
  }
  return read && Number(read.numerator) > 0 ? Object.freeze(read) : invalid(field, rate, 'a positive factor');
}

/**
 * A table of rates: how many units of each currency one unit of `base` buys.
 *
 * @example
 * const rates = exchangeRates(EUR, { USD: '1.1684', JPY: '186.75' });
 * toDecimal(convert(money('100', EUR), USD, rates)); // '116.84'
 *
 * @throws `INVALID_ARGUMENT` for a rate that is not positive, or one for `base` that is not 1.
 */
export function exchangeRates(base: Currency, rates: Readonly<Record<string, Factor>>): ExchangeRates {
  base = readCurrency(base);
  if (typeof rates !== 'object' || !rates || Symbol.iterator in rates) {
    invalid('rates', rates, "a plain object such as { USD: '1.1684' }");
  }
  const entries = Object.entries(rates).map(([code, given]) => {
    const rate = readRate(code, given);
    if (code === base.code && rate.numerator !== rate.denominator) invalid("The base's own rate", given, '1');
    return [code, rate] as const;
  });
  return Object.freeze({ base, rates: Object.freeze(Object.fromEntries(entries)) });
}

function rateOf<T>(engine: Engine<T>, { base, rates }: ExchangeRates, { code }: Currency): Ratio<T> {
  if (code === base.code) return readFactor(engine, 1);
  if (!Object.hasOwn(rates, code)) {
    fail('MISSING_RATE', 'The rates for {base} have none for {code}. Add it to exchangeRates().', {
      base: base.code,
      code,
    });
  }
  const rate = readFactor(engine, rates[code], 'A rate');
  const positive = engine.calculator.compare(rate.numerator, engine.zero) > 0;
  return positive ? rate : invalid('A rate', rates[code], 'a positive factor');
}

const OPTIONS = ['rounding', 'scale', 'money'];

interface Target<Code extends string> {
  readonly currency: Currency<Code>;
  readonly rates: ExchangeRates;
}

function exchanged<T, Code extends string>(
  engine: Engine<T>,
  amounts: readonly Money[],
  { currency, rates }: Target<Code>,
  options: RoundingOptions | undefined,
): Money<T, Code> {
  const { calculator } = engine;
  let numerator = engine.zero;
  let denominator = engine.one;
  for (const a of amounts) {
    let top = amountAt(engine, a, a.scale);
    let bottom = power(engine, a.currency.base, a.scale);
    if (a.currency.code !== currency.code) {
      const from = rateOf(engine, rates, a.currency);
      const to = rateOf(engine, rates, currency);
      top = calculator.multiply(top, calculator.multiply(to.numerator, from.denominator));
      bottom = calculator.multiply(bottom, calculator.multiply(to.denominator, from.numerator));
    }
    numerator = calculator.add(calculator.multiply(numerator, bottom), calculator.multiply(top, denominator));
    denominator = calculator.multiply(denominator, bottom);
  }
  return (
    rescale(engine, currency, numerator, denominator, 0, options) ??
    inexact('{a} in {code}', { a: amounts.length > 1 ? amounts.map(show) : amounts[0], code: currency.code })
  );
}

/**
 * Converts an amount, or a whole bag, in any direction. It divides by a rate rather than invert it,
 * and rounds at most once.
 *
 * @example
 * const rates = exchangeRates(EUR, { DEM: '1.95583' });
 * toDecimal(convert(money('1000000', DEM), EUR, rates, { rounding: 'halfExpand' })); // '511291.88'
 *
 * @throws `MISSING_RATE`; `ROUNDING_REQUIRED` for an inexact result and no `rounding`;
 * `INVALID_ARGUMENT` for an empty bag and no `money` option; `OVERFLOW`.
 */
export function convert<T, Code extends string>(
  amount: Money<T> | Iterable<Money<T>>,
  currency: Currency<Code>,
  rates: ExchangeRates,
  options?: ConvertOptions<T>,
): Money<T, Code> {
  const target = { currency: readCurrency(currency), rates };
  checkOptionNames(options, OPTIONS);
  const rule = { rounding: options?.rounding, scale: options?.scale };
  if (!rates?.base?.code || !rates.rates) invalid('rates', rates, 'made by exchangeRates()');
  if (isMoney(amount) || !(Symbol.iterator in Object(amount))) {
    return attempt(engineOf(amount as Money<T>), exchanged<T, Code>, [amount as Money], target, rule);
  }
  const { engine, totals } = totalsOf(amount);
  if (!engine && !options?.money) {
    fail(
      'INVALID_ARGUMENT',
      'An empty bag has no calculator. Pass the money function as the option `money`.',
    );
  }
  return attempt(
    engine ?? engineOfFactory(options?.money, currency),
    exchanged<T, Code>,
    totals,
    target,
    rule,
  );
}
