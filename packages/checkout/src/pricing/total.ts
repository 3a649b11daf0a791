// Step 5, total: adds the columns up, and turns every figure into money.
import type { Money } from '@exactmoney/core';
import type { Order, PricedLine, PricedOrder } from '../order.js';
import {
  addUp,
  grossOf,
  taxOf,
  toTaxRows,
  toTotals,
  withheldApart,
  type Figures,
} from '../shared/figures.js';
import type { Discounted } from './discount.js';
import { subtotalOf, type ExtendedLine } from './extend.js';
import type { ReadOrder, Rules } from './read.js';
import { storedQuantity } from './stored-quantity.js';
import { roundedTo } from './tax-rounding.js';
import type { TaxableAdjustment } from './taxable.js';

/** What the earlier steps found. */
export interface Workings<T> {
  readonly read: ReadOrder<T>;
  readonly extended: readonly ExtendedLine<T>[];
  readonly discounted: Discounted<T> | undefined;
  readonly adjustments: readonly TaxableAdjustment<T>[];
  /** The figures of the lines, and then of each part of each adjustment. */
  readonly taxed: readonly Figures<T>[];
}

export function total<T>(
  rules: Rules<T>,
  order: Order,
  { read, extended, discounted, adjustments, taxed }: Workings<T>,
): PricedOrder {
  const { engine, units } = rules;
  const { calculator } = engine;
  const withholds = read.taxSets.some(({ taxes }) => taxes.some(({ rate }) => rate.withheld));
  const discounts: { id: string; amount: Money }[] = [];
  read.discounts.forEach(({ id, taxSet }, at) => {
    if (!taxSet) discounts.push({ id, amount: units.money(discounted!.sizes[at]!) });
  });

  const lines = extended.map((line, at) => {
    const figures = taxed[at]!;
    const id = read.lineIds[at]!;
    const quantity = storedQuantity(order.lines[at]!.quantity);
    const taxUnits = taxOf(engine, figures);
    const net = units.money(figures.net);
    const tax = units.money(taxUnits);
    const gross = units.money(calculator.add(figures.net, taxUnits));
    const taxes = toTaxRows(units, figures, net, tax);
    const subtotal = line.subtotal === figures.net ? net : units.money(line.subtotal);
    const orderDiscount = discounts.length
      ? units.money(calculator.subtract(line.discountable, discounted!.left[at]!))
      : undefined;
    const priced: PricedLine = orderDiscount
      ? { id, quantity, subtotal, orderDiscount, net, taxes, tax, gross }
      : { id, quantity, subtotal, net, taxes, tax, gross };
    return withholds ? withheldApart(units, figures, priced) : priced;
  });

  let next = lines.length;
  const pricedAdjustments = adjustments.map(({ id, parts }) => {
    const figures = addUp(engine, taxed.slice(next, (next += parts.length)));
    return { id, ...toTotals(units, figures, withholds) };
  });

  const all = addUp(engine, taxed);
  const owed = calculator.subtract(grossOf(engine, all), taxOf(engine, all, true));
  const due = calculator.subtract(owed, read.prepaid);
  const inCash = roundedTo(rules, { numerator: due, denominator: engine.one }, read.cashStep);
  const payable = calculator.add(inCash, read.cashAdjustment);
  const { net, taxes, tax, gross, withholdings, withheld } = toTotals(units, all, withholds);
  const priced: PricedOrder = {
    lines,
    adjustments: pricedAdjustments,
    subtotal: units.money(subtotalOf(engine, extended)),
    net,
    taxes,
    tax,
    gross,
    prepaid: units.money(read.prepaid),
    cashAdjustment: units.money(calculator.subtract(payable, due)),
    payable: units.money(payable),
  };
  const withDiscounts = discounts.length ? Object.assign(priced, { discounts }) : priced;
  return withholdings && withheld ? { ...withDiscounts, withholdings, withheld } : withDiscounts;
}
