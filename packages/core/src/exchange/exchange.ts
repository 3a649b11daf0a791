import { fail, show } from '../checks/errors.js';
import { checkOptionNames } from '../checks/fields.js';
import { amountAt, engineOf, power, type Engine } from '../engine/engine.js';
import { attempt } from '../engine/widen.js';
import { engineOfFactory, type MoneyFactory } from '../create/create.js';
import { readCurrency } from '../currency/currency.js';
import { isMoney, type Currency, type Money } from '../money/money.js';
import { readScale } from '../numbers/integers.js';
import { sumRatios } from '../factors/ratio.js';
import { inexact, roundingFor } from '../rounding/inexact.js';
import { rescale, type RoundingOptions } from '../rounding/rescale.js';
import { totalsOf } from './bag.js';
import { nearSum } from './near-sum.js';
import { checkRates, rateBetween, type ExchangeRates } from './rates.js';

/** The options of `convert`. */
export interface ConvertOptions<T = unknown> extends RoundingOptions {
  /** Makes the zero that an empty bag is worth. */
  readonly money?: MoneyFactory<T> | undefined;
}

const OPTIONS = ['rounding', 'scale', 'money'];

/** Up to this many currencies, the exact sum is the quicker. */
const MANY = 16;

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
  const worths = amounts.map((a) => {
    const rate = rateBetween(engine, rates, a.currency, currency);
    return {
      numerator: calculator.multiply(amountAt(engine, a, a.scale), rate.numerator),
      denominator: calculator.multiply(power(engine, a.currency.base, a.scale), rate.denominator),
    };
  });
  if (!worths.length) worths.push({ numerator: engine.zero, denominator: engine.one });
  const unit = (): T => power(engine, currency.base, readScale(options?.scale ?? currency.exponent, 'scale'));
  const near = worths.length > MANY && options?.rounding ? nearSum(engine, worths, unit()) : undefined;
  const { numerator, denominator } = near ?? sumRatios(engine, worths);
  return (
    rescale(engine, currency, numerator, denominator, 0, options) ??
    inexact(
      '{a} in {code}',
      { a: amounts.length > 1 ? amounts.map(show) : amounts[0], code: currency.code },
      roundingFor(engine, currency, numerator, denominator, 0),
    )
  );
}

/**
 * Converts an amount, or a whole bag, in any direction. It divides by a rate rather than invert it,
 * and rounds at most once.
 *
 * @example
 * const rates = exchangeRates(EUR, { DEM: '1.95583' });
 * const marks = money('1000000', DEM);
 * toDecimal(convert(marks, EUR, rates, { rounding: 'halfExpand' }));
 * // => '511291.88'
 *
 * @throws `MISSING_RATE`; `ROUNDING_REQUIRED` for an inexact result and no `rounding`;
 * `DIVISION_BY_ZERO` into a currency priced at zero; `INVALID_ARGUMENT` for an empty bag and no `money` option; `OVERFLOW`.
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
  checkRates(rates);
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
