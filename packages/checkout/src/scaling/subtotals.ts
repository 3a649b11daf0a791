// The figures of scaled lines from before the order's discounts.
import { signed, signOf, totalOf } from '../shared/arithmetic.js';
import { grossOf, type Figures } from '../shared/figures.js';
import { compareText } from '../shared/text.js';
import { claimOf, reachable, scaled, shareColumn, type Scaling } from './column.js';
import type { Item } from './tax-columns.js';

export interface Line<T> extends Item<T> {
  readonly subtotal: T;
  readonly orderDiscount: T;
}

/** `figures` are those of the lines once scaled. A subtotal less its discount stays the net, or else the gross. */
export function subtotalsOf<T>(
  scaling: Scaling<T>,
  lines: readonly Line<T>[],
  figures: readonly Figures<T>[],
): { subtotals: T[]; orderDiscounts: T[] } {
  const { engine } = scaling;
  const { calculator } = engine;
  const prices = lines.map((line, at) => {
    const price = calculator.subtract(line.subtotal, line.orderDiscount);
    if (!calculator.compare(price, line.figures.net)) return figures[at]!.net;
    if (!calculator.compare(price, grossOf(engine, line.figures))) return grossOf(engine, figures[at]!);
    return scaled(scaling, price);
  });
  // The subtotal keeps its sign too, which a negative discount could undo.
  const claims = lines.map(({ subtotal, orderDiscount }, at) => {
    const edge = signed(engine, prices[at]!, -1);
    const sign = signOf(engine, subtotal);
    return claimOf(scaling, orderDiscount, {
      least: sign < 0 ? undefined : edge,
      most: sign > 0 ? undefined : edge,
    });
  });
  const exact = scaled(
    scaling,
    totalOf(
      engine,
      lines.map(({ orderDiscount }) => orderDiscount),
    ),
  );
  const total = reachable(
    engine,
    exact,
    claims.map(({ ranges }) => ranges[1]!),
  );
  const orderDiscounts = shareColumn(scaling, total, claims, (a, b) =>
    compareText(lines[a]!.id, lines[b]!.id),
  );
  return { orderDiscounts, subtotals: prices.map((price, at) => calculator.add(price, orderDiscounts[at]!)) };
}
