import type { Calculator } from '../calculator/calculator.js';
import { invalid } from '../checks/errors.js';
import { checkOptionNames } from '../checks/fields.js';
import { engineFor } from './create-engine.js';
import { attempt } from '../engine/widen.js';
import { printed } from '../numbers/digits.js';
import type { RoundingOptions } from '../rounding/rescale.js';
import { fromText } from './create.js';
import { readCurrency } from '../currency/currency.js';
import type { Currency, Money } from '../money/money.js';

export type FromNumber<T> = <Code extends string>(
  value: number,
  currency: Currency<Code>,
  options?: RoundingOptions,
) => Money<T, Code>;

export function bindFromNumber<T>(calculator: Calculator<T>): FromNumber<T> {
  const engine = engineFor(calculator);
  return <Code extends string>(value: number, given: Currency<Code>, options?: RoundingOptions) => {
    if (!Number.isFinite(value))
      invalid('The amount', value, 'a finite number (text goes to money())', 'INVALID_AMOUNT');
    const currency = readCurrency(given);
    checkOptionNames(options, ['rounding', 'scale']);
    // Further digits are most often the noise of float arithmetic, so they are kept only on request.
    const { rounding, scale = currency.exponent } = options ?? {};
    return attempt(engine, fromText<T, Code>, printed(value), currency, { rounding, scale });
  };
}
