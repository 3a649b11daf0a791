import { calculator } from '@exactmoney/calculator-number';
import type { Money } from '@exactmoney/core';
import {
  checkMoneyFields,
  checkObject,
  engineFor,
  invalid,
  move,
  readInteger,
  readScale,
} from '@exactmoney/core/internal';
import { getCurrency } from '@exactmoney/currencies';
import { padded } from './arithmetic.js';
import { toAmount } from './checks.js';
import { factory } from './factory.js';
import { createObject } from './object.js';
import type { Currency, Dinero } from './types.js';

const DAMAGED = 'INVALID_SNAPSHOT';

/**
 * Money of the same value, from a Dinero 1 object or its stored form. The precision becomes the scale.
 *
 * @throws `INVALID_SNAPSHOT` for a missing or damaged field; `UNKNOWN_CURRENCY`; `OVERFLOW`.
 */
export function toMoney(
  d: Dinero | { readonly amount: number; readonly currency: string; readonly precision: number },
): Money<number> {
  const stored =
    'toObject' in checkObject(d, 'A Dinero 1 object', DAMAGED) && 'getAmount' in d ? d.toObject() : d;
  const { amount, currency, precision, scale } = stored as Record<string, unknown>;
  if (typeof currency !== 'string') invalid('currency', currency, "a code such as 'USD'", DAMAGED);
  // The default precision of the program that wrote it is not known here.
  if (precision == null)
    invalid('precision', precision, 'given: 2, unless the writer had set another', DAMAGED);
  const isCoarse = Number.isInteger(precision) && (precision as number) < 0;
  const places = readScale(isCoarse ? -(precision as number) : precision, 'precision', DAMAGED);
  if (typeof scale === 'number' && scale !== precision) invalid('scale', scale, 'the precision', DAMAGED);
  const units = readInteger(calculator, amount, 'amount', DAMAGED);
  const engine = engineFor(calculator);
  if (isCoarse) return engine.money(toAmount(padded(units, places)), getCurrency(currency), 0);
  const read = engine.money(units, getCurrency(currency), places);
  checkMoneyFields(stored, read);
  return read;
}

/**
 * A Dinero 1 object of the same value, from money on any calculator. The scale becomes the precision.
 *
 * @throws `INVALID_ARGUMENT` for a currency that is not decimal; `OVERFLOW`.
 */
export function fromMoney(a: Money): Dinero {
  const { amount, currency, scale } = move(engineFor(calculator), a);
  if (currency.base !== 10) invalid('The base of a Dinero 1 currency', currency.base, '10');
  return createObject(factory, amount, currency.code as Currency, scale);
}
