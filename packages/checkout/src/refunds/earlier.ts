// Takes in the earlier refunds of an item, and refuses those that cannot be of this order.
import { fail, magnitude, readInteger, type Engine, type Ratio } from '@exactmoney/core/internal';
import type { RefundedItem } from '../order.js';
import { larger, rounded, times, upTo } from '../shared/arithmetic.js';
import type { Figures } from '../shared/figures.js';
import { after, fractionOf, readQuantity, type History } from './history.js';

function foreign(): never {
  return fail('INVALID_ARGUMENT', 'This is no refund of this order: its figures do not fit.');
}

/**
 * Whether a returned piece is near its exact share of the net. A piece is less than one minor unit off that,
 * unless a refund was cancelled: then the next one makes up for the rounding of the others, at less than one
 * unit each. The others are those listed and any cancelled since. How many those were is not known, so this
 * counts as many as the item holds, at a quantity of one or of this piece's if that is smaller.
 */
function isNearShare<T>(
  engine: Engine<T>,
  { whole, quantity }: History<T>,
  net: T,
  returned: Ratio<T>,
  listed: T,
): boolean {
  const { calculator } = engine;
  const pieces = [quantity, fractionOf(engine, quantity, returned)].map((count) =>
    rounded(engine, count, 'ceil'),
  );
  const mostOff = calculator.add(larger(engine, pieces[0]!, pieces[1]!), listed);
  const share = rounded(
    engine,
    times(engine, whole.net, fractionOf(engine, returned, quantity)),
    'halfExpand',
  );
  return calculator.compare(magnitude(engine, calculator.subtract(net, share)), mostOff) <= 0;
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
  const quantity =
    earlier.amount === undefined ? readQuantity(engine, history, earlier.quantity ?? null) : undefined;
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
