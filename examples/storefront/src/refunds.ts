import { greaterThan, isZero, money, type Money, subtract, sum, toDecimal } from 'exactmoney/bigint';
import { type PricedOrder, type Refund, refund } from 'exactmoney/checkout';
import { PLAIN } from './cart.js';

export type RefundKind = 'quantity' | 'amount';

/** What the shop still has of the buyer's money. */
export function keptOf(order: PricedOrder<bigint>, refunds: readonly Refund<bigint>[]): Money {
  return refunds.reduce((kept, { gross }) => subtract(kept, gross), order.payable);
}

/** The refund of all that remains of the order, or what the shop has against it. */
export function refundOfAll(
  order: PricedOrder<bigint>,
  earlier: readonly Refund<bigint>[],
): Refund<bigint> | string {
  return isZero(keptOf(order, earlier)) ? 'Nothing is left to refund.' : refund(order, 'all', earlier);
}

/** The next refund of an item, or what the shop has against it. `size` is a quantity or an amount. */
export function nextRefund(
  order: PricedOrder<bigint>,
  earlier: readonly Refund<bigint>[],
  { id, kind, size }: { id: string; kind: RefundKind; size: Money },
  show: (figure: Money) => string,
): Refund<bigint> | string {
  const item = [...order.lines, ...order.adjustments].find((each) => each.id === id)!;
  const before = earlier
    .flatMap((each) => [...each.lines, ...each.adjustments])
    .filter((each) => each.id === id);
  // Quantities went in as decimals, so they come out as decimals. Shipping counts as one.
  const measure = (part: { gross: Money; quantity?: unknown }) =>
    kind === 'amount' ? part.gross : money((part.quantity as string | undefined) ?? '1', PLAIN);
  const left = subtract(measure(item), sum(before.map(measure), money('0', size.currency)));

  if (isZero(left)) return 'Nothing is left of this item.';
  if (isZero(size)) return 'Use more than 0.';
  if (greaterThan(size, left)) return `Only ${show(left)} can still be refunded.`;
  return refund(
    order,
    [kind === 'amount' ? { id, amount: size } : { id, quantity: toDecimal(size) }],
    earlier,
  );
}
