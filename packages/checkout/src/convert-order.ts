import type { Currency, ExchangeRates, Money, MoneyFactory, Rounding } from '@exactmoney/core';
import {
  attempt,
  checkObject,
  checkOptionNames,
  checkRates,
  checkRounding,
  engineOf,
  fail,
  invalid,
  power,
  rateBetween,
  readCurrency,
  textOfValue,
  type Engine,
} from '@exactmoney/core/internal';
import type { PricedAdjustment, PricedLine, PricedOrder } from './order.js';
import { claimOf, scaled, shareColumn, type Scaling } from './scaling/column.js';
import { scaleItems } from './scaling/scale.js';
import { subtotalsOf } from './scaling/subtotals.js';
import type { Item } from './scaling/tax-columns.js';
import { product, totalOf } from './shared/arithmetic.js';
import { mapNamed } from './shared/blame.js';
import { addUp, equalTaxesOf, grossOf, taxOf, toTotals } from './shared/figures.js';
import { MinorUnits } from './shared/minor-units.js';
import { checkShape, StoredFigures, zeroOfOrder } from './shared/stored-figures.js';

interface Target {
  readonly currency: Currency;
  readonly rates: ExchangeRates;
  readonly rounding: Rounding;
}

/** From minor units of one currency to those of the other. */
function scalingOf<T>(engine: Engine<T>, from: Currency, { currency, rates, rounding }: Target): Scaling<T> {
  const ratio = product(engine, rateBetween(engine, rates, from, currency), {
    numerator: power(engine, currency.base, currency.exponent),
    denominator: power(engine, from.base, from.exponent),
  });
  return { engine, ratio, rounding, isPart: false };
}

function converted<T>(engine: Engine<T>, priced: PricedOrder, target: Target, nothing: Money): PricedOrder {
  const { calculator, zero } = engine;
  const source = new MinorUnits(engine, nothing);
  const stored = new StoredFigures(source, nothing);
  const home = engineOf(nothing);
  const units = new MinorUnits(engine, home.money(home.zero, target.currency, target.currency.exponent));
  const scaling = scalingOf(engine, nothing.currency, target);
  const withholds = priced.withholdings != null;

  const readItem = (item: PricedAdjustment): Item<T> => {
    const figures = stored.read(checkObject(item, 'A priced item'));
    return { id: textOfValue(item.id), figures, equalTaxes: equalTaxesOf(engine, figures) };
  };
  const lines = mapNamed(priced.lines, 'lines', (line) => ({
    ...readItem(line),
    subtotal: stored.figure(line.subtotal),
    orderDiscount: line.orderDiscount == null ? zero : stored.figure(line.orderDiscount),
  }));
  const items = [...lines, ...mapNamed(priced.adjustments, 'adjustments', readItem)];
  const itemsGross = totalOf(
    engine,
    items.map(({ figures }) => grossOf(engine, figures)),
  );
  if (calculator.compare(itemsGross, stored.figure(priced.gross))) {
    fail(
      'INVALID_ARGUMENT',
      'gross is {stated}, but its items come to {total}. Pass the order as priceOrder gave it.',
      {
        stated: source.money(stored.figure(priced.gross)),
        total: source.money(itemsGross),
      },
    );
  }

  const figures = scaleItems(scaling, items);
  const { subtotals, orderDiscounts } = subtotalsOf(scaling, lines, figures);
  const all = addUp(engine, figures);
  const prepaid = scaled(scaling, stored.figure(priced.prepaid));
  const payable = scaled(scaling, stored.figure(priced.payable));
  const due = calculator.subtract(grossOf(engine, all), calculator.add(taxOf(engine, all, true), prepaid));
  const order: PricedOrder = {
    lines: priced.lines.map(({ id, quantity, orderDiscount }, at): PricedLine => ({
      id,
      quantity,
      subtotal: units.money(subtotals[at]!),
      ...(orderDiscount == null ? {} : { orderDiscount: units.money(orderDiscounts[at]!) }),
      ...toTotals(units, figures[at]!, withholds),
    })),
    adjustments: priced.adjustments.map(({ id }, at) => ({
      id,
      ...toTotals(units, figures[lines.length + at]!, withholds),
    })),
    subtotal: units.money(totalOf(engine, subtotals)),
    ...toTotals(units, all, withholds),
    prepaid: units.money(prepaid),
    cashAdjustment: units.money(calculator.subtract(payable, due)),
    payable: units.money(payable),
  };

  const { discounts } = priced;
  if (discounts == null) return order;
  if (!Array.isArray(discounts as unknown)) invalid('discounts', discounts, 'an array');
  const sizes = mapNamed(discounts, 'discounts', (each) => stored.figure(each?.amount));
  if (
    calculator.compare(
      totalOf(engine, sizes),
      totalOf(
        engine,
        lines.map((line) => line.orderDiscount),
      ),
    )
  )
    fail(
      'INVALID_ARGUMENT',
      "The discounts do not add up to the lines' orderDiscount. Pass the order as priceOrder gave it.",
    );
  const shares = shareColumn(
    scaling,
    totalOf(engine, orderDiscounts),
    sizes.map((size) => claimOf(scaling, size)),
  );
  return { ...order, discounts: discounts.map(({ id }, at) => ({ id, amount: units.money(shares[at]!) })) };
}

/**
 * A priced order in another currency, with every column still adding up. Its `gross`, `payable`, `prepaid` and
 * each row's tax are what `convert` gives, under `rounding`, which is `halfExpand` by default. The net takes the
 * rest of the gross, and `cashAdjustment` the rest of what is payable.
 *
 * The order may come straight from `JSON.parse`. The option `money` then chooses the calculator, which is number
 * by default.
 *
 * @example
 * const line = {
 *   unitPrice: money('9.99', EUR),
 *   quantity: 3,
 *   taxes: [{ percent: '19' }],
 * };
 * const priced = priceOrder({ currency: EUR, lines: [line] });
 * const rates = exchangeRates(EUR, { USD: '1.1684' });
 * const dollars = convertOrder(priced, USD, rates);
 * [dollars.net, dollars.tax, dollars.gross].map(toDecimal);
 * // => ['35.02', '6.65', '41.67']
 *
 * @throws `MISSING_RATE`; `INVALID_ARGUMENT` for an order that does not add up; `INVALID_SNAPSHOT` for a damaged
 * figure; `DIVISION_BY_ZERO` into a currency priced at zero; `OVERFLOW`.
 */
export function convertOrder<T = number, Code extends string = string>(
  priced: PricedOrder<T>,
  currency: Currency<Code>,
  rates: ExchangeRates,
  options?: { readonly rounding?: Rounding | undefined; readonly money?: MoneyFactory<T> | undefined },
): PricedOrder<T, Code> {
  checkShape(priced, 'The order', 'priceOrder');
  checkOptionNames(options, ['rounding', 'money']);
  const { rounding = 'halfExpand', money } = options ?? {};
  const target = { currency: readCurrency(currency), rates, rounding };
  checkRates(rates);
  checkRounding(rounding);
  const nothing = zeroOfOrder(priced, money);
  return attempt(engineOf(nothing), converted, priced, target, nothing) as PricedOrder<T, Code>;
}
