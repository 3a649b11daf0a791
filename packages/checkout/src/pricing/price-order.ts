import { calculator as number } from '@exactmoney/calculator-number';
import { isMoney, type Money } from '@exactmoney/core';
import {
  attempt,
  checkObject,
  checkOptionNames,
  checkRounding,
  divideRounded,
  engineFor,
  engineOf,
  engineOfFactory,
  invalid,
  readCurrency,
  readStep,
  type Engine,
} from '@exactmoney/core/internal';
import { checkUnreadFields } from './fields/check.js';
import { nameItem, readAdjustments, readLine } from './items.js';
import { blame, Ledger, readList, taxRow } from './ledger.js';
import type { Order, PricedOrder, Totals } from './order.js';
import { Rates, type Item } from './rates.js';
import { storedQuantity } from './stored-quantity.js';
import { assess } from './tax.js';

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
];

/** Turns a taxed item's amount into its net, and gives its figures as money. */
function settle<T>(ledger: Ledger<T>, item: Item<T>, included: boolean): Totals {
  const { calculator, zero } = ledger.engine;
  let tax = zero;
  for (const levy of item.levies) tax = calculator.add(tax, levy.tax);
  if (included) item.amount = calculator.subtract(item.amount, tax);
  const net = ledger.money(item.amount);
  const total = ledger.money(tax);
  const { levies } = item;
  return {
    net,
    taxes:
      levies.length === 1
        ? [taxRow(levies[0]!.rate, net, total)]
        : levies.map((levy) => taxRow(levy.rate, net, ledger.money(levy.tax))),
    tax: total,
    gross: ledger.money(calculator.add(item.amount, tax)),
  };
}

function price<T>(engine: Engine<T>, order: Order, nothing: Money): PricedOrder {
  const { calculator, zero } = engine;
  const { pricesIncludeTax: included = false, taxRounding = 'document', rounding = 'halfExpand' } = order;
  if (typeof included !== 'boolean') invalid('pricesIncludeTax', included, 'true or false');
  if (!['document', 'line', 'unit'].includes(taxRounding))
    invalid('taxRounding', taxRounding, 'document, line or unit');
  checkRounding(rounding);
  const ledger = new Ledger(engine, nothing);
  const pricing = { ledger, rates: new Rates(engine), rounding, ids: new Set<string>() };

  const lineItems: Item<T>[] = [];
  let subtotal = zero;
  for (const line of order.lines) {
    const item = readLine(pricing, line, lineItems.length);
    lineItems.push(item);
    subtotal = calculator.add(subtotal, item.subtotal);
  }
  const otherItems = readAdjustments(pricing, order, lineItems, subtotal);
  for (const rate of pricing.rates.all) assess(engine, rate, included, taxRounding, rounding);

  const lines = lineItems.map((item, index) => {
    const { net, taxes, tax, gross } = settle(ledger, item, included);
    const quantity = storedQuantity(order.lines[index]!.quantity);
    return {
      id: nameItem(pricing, item, 'line', index),
      quantity,
      subtotal: item.subtotal === item.amount ? net : ledger.money(item.subtotal),
      net,
      taxes,
      tax,
      gross,
    };
  });
  const adjustments = otherItems.map((item) => ({ id: item.id!, ...settle(ledger, item, included) }));

  let net = zero;
  for (const item of lineItems) net = calculator.add(net, item.amount);
  for (const item of otherItems) net = calculator.add(net, item.amount);
  let tax = zero;
  const taxes = pricing.rates.all.map((rate) => {
    let taxable = zero;
    let levied = zero;
    for (const levy of rate.levies) {
      taxable = calculator.add(taxable, levy.item.amount);
      levied = calculator.add(levied, levy.tax);
    }
    tax = calculator.add(tax, levied);
    return taxRow(rate, ledger.money(taxable), ledger.money(levied));
  });

  const gross = calculator.add(net, tax);
  const prepaid = readPrepaid(ledger, order.prepaid);
  const due = calculator.subtract(gross, prepaid);
  let payable = due;
  if (order.cashIncrement !== undefined) {
    const step = readStep(engine, ledger.currency, ledger.currency.exponent, order.cashIncrement).amount;
    payable = calculator.multiply(divideRounded(engine, due, step, rounding), step);
  }
  return {
    lines,
    adjustments,
    subtotal: ledger.money(subtotal),
    net: ledger.money(net),
    taxes,
    tax: ledger.money(tax),
    gross: ledger.money(gross),
    prepaid: ledger.money(prepaid),
    cashAdjustment: ledger.money(calculator.subtract(payable, due)),
    payable: ledger.money(payable),
  };
}

function readPrepaid<T>(ledger: Ledger<T>, prepaid: Money | undefined): T {
  try {
    return prepaid === undefined ? ledger.engine.zero : ledger.units(prepaid);
  } catch (error) {
    return blame(error, 'prepaid', undefined);
  }
}

/** The engine of the `money` option, or else of the first money in the order. */
function engineOfOrder(order: Order): Engine<unknown> {
  if (order.money !== undefined) return engineOfFactory(order.money, order.currency);
  const first = order.lines.length
    ? order.lines[0]?.unitPrice
    : [
        ...readList(order.charges, 'charges'),
        ...readList(order.discounts, 'discounts'),
        { amount: order.prepaid },
      ].find((each) => each?.amount)?.amount;
  return isMoney(first) ? engineOf(first) : engineFor<unknown>(number);
}

/**
 * Prices an order so that every column adds up: lines and adjustments to the totals, the tax rows to
 * the tax, net and tax to the gross.
 *
 * @example
 * const line = { unitPrice: money('16.00', EUR), quantity: 1, taxes: [{ percent: '19' }] };
 * const priced = priceOrder({ currency: EUR, lines: [line], pricesIncludeTax: true });
 * [priced.net, priced.tax, priced.payable].map(toDecimal); // ['13.45', '2.55', '16.00']
 *
 * @throws With the line named: `INVALID_ARGUMENT` for a malformed one, a repeated id, or a spread
 * discount larger than the lines; `CURRENCY_MISMATCH`; `CALCULATOR_MISMATCH`; `ROUNDING_REQUIRED` for a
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
