import { isZero, money, type Money, sum, toDecimal } from 'exactmoney/bigint';
import type { OrderAdjustment } from 'exactmoney/checkout';
import { type Cart, PLAIN } from './cart.js';

const TEA = 'line-1';

type Coupon = OrderAdjustment<bigint>;
type Goods = readonly { id: string; unitPrice: Money; quantity: string }[];

/** The tea is sold by weight, so it does not count. Nor does what is free already. */
function threeForTwo(id: string, goods: Goods): Coupon | string {
  const counted = goods.filter((line) => line.id !== TEA && !isZero(line.unitPrice));
  const quantities = counted.map(({ quantity }) => money(quantity, PLAIN));
  const [wholeUnits] = toDecimal(sum(quantities, money('0', PLAIN))).split('.');
  const cheapest = Number(BigInt(wholeUnits!) / 3n);
  if (cheapest === 0) return 'This takes three items besides the tea.';
  if (!Number.isSafeInteger(cheapest)) return 'These are too many items for this code.';
  return { id, percent: '100', cheapest, lines: counted.map((line) => line.id), compound: true };
}

/**
 * The discount of a code, or why it takes nothing. Each follows the cart's own discount, and takes only
 * from what that left. `goods` are the cart's lines with their figures, once all can be read.
 */
export function couponFor(
  { coupon: code, currency, lines }: Cart,
  goods?: Goods,
): Coupon | string | undefined {
  switch (code) {
    case '':
      return undefined;
    case 'TEA20':
      if (!lines.some(({ id }) => id === TEA)) return 'The tea is not in your cart.';
      return { id: code, percent: '20', lines: [TEA], max: money('5', currency), compound: true };
    case 'GIFT150':
      return { id: code, amount: money('150', currency), stopAtZero: true };
    case '3FOR2':
      return goods && threeForTwo(code, goods);
    default:
      return 'There is no such code.';
  }
}
