// Reads lines and adjustments into items, with every discount applied and no tax yet.
import { apportion } from '@exactmoney/allocate/internal';
import type { Rounding } from '@exactmoney/core';
import {
  amountAt,
  checkObject,
  divideRounded,
  fail,
  invalid,
  magnitude,
  power,
  readFactor,
  type Ratio,
} from '@exactmoney/core/internal';
import { blame, readList, type Ledger } from './ledger.js';
import type { Adjustment, Order, OrderLine } from './order.js';
import { readPercent, type Item, type Rates } from './rates.js';

export interface Pricing<T> {
  readonly ledger: Ledger<T>;
  readonly rates: Rates<T>;
  readonly rounding: Rounding;
  readonly ids: Set<string>;
}

function claimId({ ids }: Pick<Pricing<unknown>, 'ids'>, id: string | undefined): string | undefined {
  if (id === undefined) return id;
  // A number from a database is taken as it prints.
  if (typeof id !== 'string' && !Number.isSafeInteger(id)) invalid('id', id, 'text');
  const text = String(id as unknown);
  if (ids.size === ids.add(text).size)
    fail('INVALID_ARGUMENT', 'The id {id} is used twice. Ids must be unique.', { id });
  return id;
}

/** Gives each item without an id one from its position. It runs last, so it never takes one of the caller's. */
export function nameItem(
  { ids }: Pick<Pricing<unknown>, 'ids'>,
  item: Item<unknown>,
  kind: string,
  index: number,
): string {
  if (item.id !== undefined) return item.id;
  let id = `${kind}-${index + 1}`;
  while (ids.size && ids.has(id)) id += '+';
  return (item.id = id);
}

/** A discount or a charge on a line, which is taxed as the line is. */
function sizeOnLine<T>(pricing: Pricing<T>, adjustment: Adjustment, base: T): T {
  const size = sizeOf(pricing, adjustment, base);
  return 'taxes' in adjustment
    ? fail('INVALID_ARGUMENT', 'A discount or a charge with taxes of its own goes on the order.')
    : size;
}

function sizeOf<T>({ ledger, rounding }: Pricing<T>, adjustment: Adjustment, base: T): T {
  const { amount, percent } = checkObject(adjustment, 'A discount or a charge');
  if ((amount === undefined) === (percent === undefined)) {
    invalid('A discount or a charge', adjustment, 'either { amount } or { percent }');
  }
  if (amount !== undefined) return ledger.units(amount);
  const { engine } = ledger;
  const { numerator, denominator } = readPercent(engine, percent);
  return divideRounded(engine, engine.calculator.multiply(base, numerator), denominator, rounding);
}

/** Quantity × price ÷ per, in minor units, rounded once. */
function extend<T>({ ledger, rounding }: Pricing<T>, line: OrderLine, quantity: Ratio<T>): T {
  const { engine, currency } = ledger;
  const { calculator } = engine;
  if (!Object(line.unitPrice).currency) invalid('unitPrice', line.unitPrice, 'made by money()');
  const price = ledger.check(line.unitPrice);
  const scale = Math.max(price.scale, currency.exponent);
  let top = calculator.multiply(amountAt(engine, price, scale), quantity.numerator);
  let bottom = quantity.denominator;
  if (scale > currency.exponent)
    bottom = calculator.multiply(bottom, power(engine, currency.base, scale - currency.exponent));
  if (line.per !== undefined) {
    const per = readFactor(engine, line.per, 'per');
    if (calculator.compare(per.numerator, engine.zero) <= 0) invalid('per', line.per, 'positive');
    top = calculator.multiply(top, per.denominator);
    bottom = calculator.multiply(bottom, per.numerator);
  }
  return divideRounded(engine, top, bottom, rounding);
}

export function readLine<T>(pricing: Pricing<T>, line: OrderLine, index: number): Item<T> {
  const { engine } = pricing.ledger;
  const { calculator } = engine;
  try {
    checkObject(line, 'A line');
    const quantity = readFactor(engine, line.quantity, 'quantity');
    const base = extend(pricing, line, quantity);
    let subtotal = base;
    for (const discount of readList(line.discounts, 'discounts'))
      subtotal = calculator.subtract(subtotal, sizeOnLine(pricing, discount, base));
    for (const charge of readList(line.charges, 'charges'))
      subtotal = calculator.add(subtotal, sizeOnLine(pricing, charge, base));
    const item = { id: claimId(pricing, line.id), quantity, subtotal, amount: subtotal, levies: [] };
    pricing.rates.levy(item, line.taxes);
    return item;
  } catch (error) {
    return blame(error, `lines[${index}]`, line?.id);
  }
}

/** Reads the order's charges and discounts. Those without a place of their own come off the lines. */
export function readAdjustments<T>(
  pricing: Pricing<T>,
  order: Order,
  lines: readonly Item<T>[],
  subtotal: T,
): Item<T>[] {
  const { engine } = pricing.ledger;
  const { calculator, zero, one } = engine;
  const read: [item: Item<T>, kind: string, index: number][] = [];
  let spread = zero;
  let lastSpread = 0;
  for (const kind of ['charge', 'discount'] as const) {
    for (const [index, given] of readList(order[`${kind}s`], `${kind}s`).entries()) {
      try {
        const size = sizeOf(pricing, given, subtotal);
        const id = claimId(pricing, given.id);
        if (kind === 'discount' && given.taxes === undefined) {
          spread = calculator.add(spread, size);
          lastSpread = index;
          continue;
        }
        const amount = kind === 'charge' ? size : calculator.subtract(zero, size);
        const item = {
          id,
          quantity: { numerator: one, denominator: one },
          subtotal: amount,
          amount,
          levies: [],
        };
        pricing.rates.levy(item, given.taxes);
        read.push([item, kind, index]);
      } catch (error) {
        blame(error, `${kind}s[${index}]`, given?.id);
      }
    }
  }
  try {
    spreadOver(pricing.ledger, lines, subtotal, spread);
  } catch (error) {
    blame(error, `discounts[${lastSpread}]`, order.discounts?.[lastSpread]?.id);
  }
  return read.map(([item, kind, index]) => (nameItem(pricing, item, kind, index), item));
}

/** Takes a discount off the lines that have the sign of their total, pro rata, so that none crosses zero. */
function spreadOver<T>(ledger: Ledger<T>, lines: readonly Item<T>[], subtotal: T, discount: T): void {
  const { engine } = ledger;
  const { calculator, zero } = engine;
  const sign = calculator.compare(discount, zero);
  if (!sign) return;
  const side = calculator.compare(subtotal, zero);
  // A negative discount on positive lines only adds to them.
  if (!(sign < 0 && side > 0) && calculator.compare(discount, subtotal) === sign) {
    fail(
      'INVALID_ARGUMENT',
      'Discounts of {discount} are larger than the lines, {subtotal}. Lower them; on a credit note, negate them.',
      {
        discount: ledger.money(discount),
        subtotal: ledger.money(subtotal),
      },
    );
  }
  const weights = lines.map(({ amount }) =>
    calculator.compare(amount, zero) === side ? magnitude(engine, amount) : zero,
  );
  const shares = apportion(engine, magnitude(engine, discount), weights, 'largestRemainder')!;
  lines.forEach((line, index) => {
    line.amount =
      sign > 0
        ? calculator.subtract(line.amount, shares[index]!)
        : calculator.add(line.amount, shares[index]!);
  });
}
