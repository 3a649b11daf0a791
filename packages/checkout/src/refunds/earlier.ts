// Takes in the earlier refunds of an item, and refuses those that cannot be of this order.
import { fail, magnitude, readFactor, readInteger, type Engine, type Ratio } from '@exactmoney/core/internal';
import type { RefundedItem } from '../order.js';
import { larger, rounded, signOf, times, upTo } from '../shared/arithmetic.js';
import { grossOf, type Figures } from '../shared/figures.js';
import { after, fractionOf, readQuantity, type History } from './history.js';

function foreign(): never {
  return fail('INVALID_ARGUMENT', 'This is no refund of this order: its figures do not fit.');
}

/**
 * Whether a returned piece is near its exact share of the net. A piece is less than one minor unit off that,
 * unless a refund was cancelled: then the next one makes up for the rounding of the others, at less than one
 * unit each. The others are those listed and any cancelled since. How many those were is not known, so this
 * counts as many as the item holds, at a quantity of one or of this piece's if that is smaller.
 * The net also takes the odd units of equal taxes, up to one for each.
 */
function isNearShare<T>(
  engine: Engine<T>,
  { whole, quantity, equalTaxes }: History<T>,
  net: T,
  returned: Ratio<T>,
  listed: T,
): boolean {
  const { calculator } = engine;
  const pieces = [quantity, fractionOf(engine, quantity, returned)].map((count) =>
    rounded(engine, count, 'ceil'),
  );
  const offEach = readInteger(calculator, equalTaxes ? whole.rows.length : 1, 'count');
  const mostOff = calculator.multiply(
    calculator.add(larger(engine, pieces[0]!, pieces[1]!), listed),
    offEach,
  );
  const share = rounded(
    engine,
    times(engine, whole.net, fractionOf(engine, returned, quantity)),
    'halfExpand',
  );
  return calculator.compare(magnitude(engine, calculator.subtract(net, share)), mostOff) <= 0;
}

/**
 * Whether this was the refund of an amount. Its quantity says so, since a shop may keep an `amount` of its own on
 * a return. Only a line of no quantity has returns of none, and it comes back whole.
 */
function isOfAmount<T>(
  engine: Engine<T>,
  { sign, whole }: History<T>,
  { quantity, amount, afterAmount }: RefundedItem,
  figures: Figures<T>,
): boolean {
  if (quantity == null) return !!amount?.currency;
  if (signOf(engine, readFactor(engine, quantity, 'quantity').numerator)) return false;
  if (sign) return true;
  const isPart = !!engine.calculator.compare(grossOf(engine, figures), grossOf(engine, whole));
  return !afterAmount && (isPart || !!amount?.currency) && amount != null;
}

/** `count` is how many refunds of this item are listed. */
export function recordEarlier<T>(
  engine: Engine<T>,
  history: History<T>,
  earlier: RefundedItem,
  figures: Figures<T>,
  count: number,
): History<T> {
  const { whole } = history;
  if (
    figures.rows.length !== whole.rows.length ||
    figures.rows.some(({ name }, at) => name !== whole.rows[at]!.name)
  )
    foreign();
  const quantity = isOfAmount(engine, history, earlier, figures)
    ? undefined
    : readQuantity(engine, history, earlier.quantity ?? null);
  const listed = readInteger(engine.calculator, count, 'count');
  if (quantity && !earlier.afterAmount && !isNearShare(engine, history, figures.net, quantity, listed))
    foreign();

  const next = after(engine, earlier.afterAmount ? { ...history, reduced: true } : history, {
    figures,
    quantity,
  });
  const isPartOf = (part: T, all: T): boolean => !engine.calculator.compare(part, upTo(engine, part, all));
  const { net, rows } = next.refunded;
  return isPartOf(net, whole.net) && rows.every(({ tax }, at) => isPartOf(tax, whole.rows[at]!.tax))
    ? next
    : foreign();
}
