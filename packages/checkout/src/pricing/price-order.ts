import { calculator as number } from '@exactmoney/calculator-number';
import { isMoney, type Money } from '@exactmoney/core';
import {
  attempt,
  checkObject,
  checkOptionNames,
  engineFor,
  engineOf,
  engineOfFactory,
  invalid,
  readCurrency,
  type Engine,
} from '@exactmoney/core/internal';
import { checkUnreadFields } from '../fields/check.js';
import type { Order, PricedOrder } from '../order.js';
import { mapNamed } from '../shared/blame.js';
import { MinorUnits } from '../shared/minor-units.js';
import { discount } from './discount.js';
import { extend } from './extend.js';
import { readList } from './read-fields.js';
import { readOrder, readRules } from './read.js';
import { tax } from './tax.js';
import { taxableAdjustments, taxableLines } from './taxable.js';
import { total } from './total.js';

const FIELDS = [
  'currency',
  'lines',
  'discounts',
  'charges',
  'pricesIncludeTax',
  'taxRounding',
  'rounding',
  'prepaid',
  'cashIncrement',
  'money',
  'taxIncrement',
  'cashAdjustment',
  'strict',
];

/** The calculation, from top to bottom. Each step is in the file of its name. */
function price<T>(engine: Engine<T>, order: Order, nothing: Money): PricedOrder {
  const units = new MinorUnits(engine, nothing);
  const rules = readRules(units, order);
  const read = readOrder(units, order);
  const extended = mapNamed(order.lines, 'lines', (_, at) => extend(rules, read.lines[at]!));
  const discounted = read.discounts.length ? discount(rules, extended, read.discounts) : undefined;
  const items = taxableLines(engine, extended, discounted);
  const adjustments = taxableAdjustments(rules, read, extended, discounted, items);
  for (const { parts } of adjustments) for (const part of parts) items.push(part);
  const taxed = tax(rules, read, items);
  return total(rules, order, { read, extended, discounted, adjustments, taxed });
}

function moneyBesideLines(order: Order): Money | undefined {
  const charges = readList(order.charges, 'charges');
  return [...charges, ...readList(order.discounts, 'discounts')]
    .flatMap((each): unknown[] => [each?.amount, each?.base, each?.max])
    .concat(
      order.prepaid,
      order.cashAdjustment,
      charges.map((each) => Object(each).min),
    )
    .find(isMoney);
}

/** The engine of the `money` option, or else of the first money in the order. */
function engineOfOrder(order: Order): Engine<unknown> {
  if (order.money !== undefined) return engineOfFactory(order.money, order.currency);
  const first = order.lines.length ? order.lines[0]?.unitPrice : moneyBesideLines(order);
  return isMoney(first) ? engineOf(first) : engineFor<unknown>(number);
}

/**
 * Prices an order so that every column adds up: lines and adjustments to the totals, the tax rows to
 * the tax, net and tax to the gross. It rounds at several steps, each building on the last: a line's
 * amount, its discounts and charges, the order's, and then the taxes.
 *
 * @example
 * const line = {
 *   unitPrice: money('16.00', EUR),
 *   quantity: 1,
 *   taxes: [{ percent: '19' }],
 * };
 * const priced = priceOrder({
 *   currency: EUR,
 *   lines: [line],
 *   pricesIncludeTax: true,
 * });
 * [priced.net, priced.tax, priced.payable].map(toDecimal);
 * // => ['13.45', '2.55', '16.00']
 *
 * @throws With the line named: `INVALID_ARGUMENT` for a malformed one, a repeated id, fields that contradict
 * each other or are not read, or a spread discount larger than the lines; `CURRENCY_MISMATCH`; `CALCULATOR_MISMATCH`; `ROUNDING_REQUIRED` for a
 * discount, charge or prepayment finer than a minor unit. `OVERFLOW`.
 */
export function priceOrder<T = number, Code extends string = string>(
  order: Order<T, Code>,
): PricedOrder<T, Code> {
  checkOptionNames(checkObject(order, 'An order'), FIELDS);
  if (!Array.isArray(order.lines)) invalid('lines', order.lines, 'an array');
  const currency = readCurrency(order.currency);
  const engine = engineOfOrder(order);
  const priced = attempt(engine, price, order, engine.money(engine.zero, currency, currency.exponent));
  checkUnreadFields(order, priced);
  return priced as PricedOrder<T, Code>;
}
