import { fail, invalid, show } from '../checks/errors.js';
import { checkCurrency, engineOf, power, widest, type Engine, type Ratio } from '../engine/engine.js';
import { readCurrency } from '../currency/currency.js';
import type { Currency, Money } from '../money/money.js';
import { parseDecimal, textOfValue } from '../numbers/digits.js';
import { fraction, readFactor, type DecimalInput, type Factor, type Fraction } from '../factors/factor.js';
import { signOf } from '../operations/predicates.js';

/** What `exchangeRates` and `exchangePrices` return. It is plain data, and goes through JSON. */
export interface ExchangeRates {
  readonly base: Currency;
  /** Major units of each currency, by its code, for one major unit of `base`. A price of zero is 1 over 0. */
  readonly rates: Readonly<Record<string, Fraction>>;
}

const WORTHLESS: Fraction = { numerator: 1, denominator: 0 };

function isWorthless(rate: unknown): boolean {
  return Object(rate).numerator === 1 && Object(rate).denominator === 0;
}

/** The price of one unit, turned into the units that one of `base` buys. */
function readPrice(field: string, price: Money, base: Currency): Fraction {
  checkCurrency(price, base);
  if (signOf(price) < 0) invalid(field, price, 'a price of 0 or more');
  if (!signOf(price)) return { ...WORTHLESS };
  const engine = widest(engineOf(price));
  const unit = engine.calculator.toDigits(power(engine, base.base, price.scale));
  return fraction(unit, price.toJSON().amount);
}

function readAnyPrice(field: string, price: unknown, base: Currency): Fraction | undefined {
  if (price == null) return undefined;
  if (Object(price).currency) return readPrice(field, price as Money, base);
  const digits = typeof price === 'object' ? undefined : parseDecimal(textOfValue(price), 0)?.digits;
  if (!digits || digits.startsWith('-')) invalid(field, price, 'a number of 0 or more, or null for none');
  return digits === '0' ? { ...WORTHLESS } : fraction(1, price as DecimalInput);
}

function readRate(field: string, rate: Factor | Money, base: Currency): Fraction {
  if (Object(rate).currency) return readPrice(field, rate as Money, base);
  if (isWorthless(rate)) return { ...WORTHLESS };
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
  return read && Number(read.numerator) > 0
    ? read
    : invalid(field, rate, "a positive number such as '1.17', or a price as money");
}

function tableOf<Given>(
  currency: Currency,
  given: Readonly<Record<string, Given>>,
  kind: 'rate' | 'price',
  read: (field: string, value: Given, base: Currency) => Fraction | undefined,
): ExchangeRates {
  const base = readCurrency(currency);
  if (typeof given !== 'object' || !given || Symbol.iterator in given) {
    invalid(
      `${kind}s`,
      given,
      "a plain object such as { USD: '1.1684' } (Object.fromEntries makes one of a Map)",
    );
  }
  const entries = Object.entries(given).flatMap(([code, value]) => {
    const rate = read(`The ${kind} for ${show(code).replace(/[{}]/g, '')}`, value, base);
    if (!rate) return [];
    if (code === base.code && rate.numerator !== rate.denominator)
      invalid(`The base's own ${kind}`, value, '1');
    return [[code, Object.freeze(rate)] as const];
  });
  return Object.freeze({ base, rates: Object.freeze(Object.fromEntries(entries)) });
}

/**
 * A table of rates: how many units of each currency one unit of `base` buys. Money in place of a rate is the
 * other way round: the price of one unit, in `base`. For prices that come as numbers, use `exchangePrices`.
 *
 * @example
 * const rates = exchangeRates(EUR, { USD: '1.1684', JPY: '186.75' });
 * toDecimal(convert(money('100', EUR), USD, rates)); // '116.84'
 * const prices = exchangeRates(USD, { BTC: money('60000', USD) });
 * toDecimal(convert(money('1.5', BTC), USD, prices)); // '90000.00'
 *
 * @throws `INVALID_ARGUMENT` for a rate that is not positive, a negative price, or a rate for `base` that is not 1;
 * `CURRENCY_MISMATCH` for a price that is not in `base`.
 */
export function exchangeRates(
  base: Currency,
  rates: Readonly<Record<string, Factor | Money>>,
): ExchangeRates {
  return tableOf(base, rates, 'rate', readRate);
}

/**
 * The table that `exchangeRates` makes, from prices: what one unit of each currency costs in `base`. A price is a
 * number as it prints, decimal text, or money in `base`, and may be zero. `null` and `undefined` are left out.
 *
 * @example
 * const prices = exchangePrices(USD, { ETH: 2500.1, NEW: null });
 * const fee = money('0.002', ETH);
 * toDecimal(convert(fee, USD, prices, { rounding: 'halfExpand' })); // '5.00'
 *
 * @throws `INVALID_ARGUMENT` for a price that is negative or no number, or a price for `base` that is not 1;
 * `CURRENCY_MISMATCH` for money that is not in `base`.
 */
export function exchangePrices(
  base: Currency,
  prices: Readonly<Record<string, number | string | Money | null | undefined>>,
): ExchangeRates {
  return tableOf(base, prices, 'price', readAnyPrice);
}

/** Unlike other ratios, a rate has a zero denominator for a currency that is priced at zero. */
function rateOf<T>(engine: Engine<T>, { base, rates }: ExchangeRates, { code }: Currency): Ratio<T> {
  if (code === base.code) return readFactor(engine, 1);
  if (!Object.hasOwn(rates, code)) {
    fail(
      'MISSING_RATE',
      'The rates for {base} have none for {code}. Under that whole code, give its price to exchangePrices(), or its rate to exchangeRates().',
      {
        base: base.code,
        code,
      },
    );
  }
  if (isWorthless(rates[code])) return { numerator: engine.one, denominator: engine.zero };
  const rate = readFactor(engine, rates[code], 'A rate');
  const positive = engine.calculator.compare(rate.numerator, engine.zero) > 0;
  return positive ? rate : invalid('A rate', rates[code], 'a positive factor');
}

export function checkRates(rates: ExchangeRates): void {
  if (!rates?.base?.code || !rates.rates) invalid('rates', rates, 'made by exchangeRates()');
}

/** The major units of `to` that one major unit of `from` is worth. */
export function rateBetween<T>(
  engine: Engine<T>,
  rates: ExchangeRates,
  from: Currency,
  to: Currency,
): Ratio<T> {
  const { calculator, one } = engine;
  if (from.code === to.code) return { numerator: one, denominator: one };
  const sold = rateOf(engine, rates, from);
  const bought = rateOf(engine, rates, to);
  if (!calculator.compare(bought.denominator, engine.zero))
    fail('DIVISION_BY_ZERO', '{code} is priced at zero, so nothing converts into it.', { code: to.code });
  return {
    numerator: calculator.multiply(bought.numerator, sold.denominator),
    denominator: calculator.multiply(bought.denominator, sold.numerator),
  };
}
