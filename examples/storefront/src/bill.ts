import { greaterThan, hasSubUnits, isZero, money, type Money } from 'exactmoney/bigint';
import { split, subtract, toDecimal } from 'exactmoney/bigint';
import { type PricedOrder, priceOrder } from 'exactmoney/checkout';
import type { InputState } from 'exactmoney/input';
import { type Cart, fieldOptions, type Line, PLAIN } from './cart.js';
import { couponFor } from './coupons.js';
import { problemOf } from './wording.js';

const MOST_PEOPLE = 24;
const OPTIONAL = /^(discount|shipping)$|-tax$/;

export interface Bill {
  order: PricedOrder<bigint>;
  /** What the discount took off: zero or negative. */
  discount: Money;
  /** What the coupon took off, likewise. */
  coupon: Money;
  shipping: Money;
  shares: Money[];
}

/** A bill, or the problems by field id. Never both, and neither while a number is half typed. */
export interface Outcome {
  bill?: Bill;
  problems: Map<string, string>;
  roundable: boolean;
  couponProblem?: string;
}

/** What the shop's own rules have against a number that was read well. */
function objection(cart: Cart, id: string, value: Money): string | undefined {
  const over = (limit: number) => greaterThan(value, money(String(limit), PLAIN));
  if (id.endsWith('-quantity') && isZero(value)) return 'Use more than 0, or remove the item.';
  if (id === 'people' && (isZero(value) || hasSubUnits(value) || over(MOST_PEOPLE))) {
    return `Use a whole number from 1 to ${MOST_PEOPLE}.`;
  }
  if (id === 'discount' && cart.discountKind === 'percent' && over(100)) return 'Use at most 100%.';
  return undefined;
}

export function priceCart(cart: Cart, states: Map<string, InputState<bigint>>): Outcome {
  const outcome: Outcome = { problems: new Map(), roundable: false };
  const values = new Map<string, Money>();
  for (const [id, options] of fieldOptions(cart)) {
    const state = states.get(id)!;
    if (state.status === 'incomplete') continue;
    const value = state.status === 'empty' && OPTIONAL.test(id) ? money('0', options.currency) : state.value;
    const problem = value ? objection(cart, id, value) : problemOf(state.error, options);
    if (problem) outcome.problems.set(id, problem);
    else values.set(id, value!);
    if (state.error?.reason === 'decimals' && options.currency !== PLAIN) outcome.roundable = true;
  }
  const readable = values.size === states.size;
  const value = (id: string) => values.get(id)!;
  const lineOf = ({ id }: Line) => ({
    id,
    unitPrice: value(`${id}-price`),
    quantity: toDecimal(value(`${id}-quantity`)),
    taxes: [{ percent: toDecimal(value(`${id}-tax`)) }],
  });
  const lines = readable ? cart.lines.map(lineOf) : undefined;

  // A code that takes nothing off does not keep the cart from being priced.
  const offer = couponFor(cart, lines);
  const coupon = typeof offer === 'string' ? undefined : offer;
  if (typeof offer === 'string') outcome.couponProblem = offer;
  if (!lines) return outcome;

  const zero = money('0', cart.currency);
  const goods = { currency: cart.currency, lines, pricesIncludeTax: cart.taxIncluded, money, strict: true };

  // An empty cart has nothing to ship and nothing to take a discount from.
  const empty = lines.length === 0;
  const shipping = empty ? zero : value('shipping');
  const off = value('discount');
  if (!empty && cart.discountKind === 'amount' && greaterThan(off, priceOrder(goods).subtotal)) {
    outcome.problems.set('discount', 'This is more than the items cost.');
    return outcome;
  }

  const discount = {
    id: 'discount',
    ...(cart.discountKind === 'amount' ? { amount: off } : { percent: toDecimal(off) }),
  };
  const order = priceOrder({
    ...goods,
    discounts: empty ? [] : [discount, ...(coupon ? [coupon] : [])],
    charges: isZero(shipping) ? [] : [{ id: 'shipping', amount: shipping, taxedAsLines: true }],
  });
  const taken = (id: string | undefined) =>
    subtract(zero, order.discounts?.find((each) => each.id === id)?.amount ?? zero);
  const shares = split(order.payable, Number(toDecimal(value('people'))));
  return {
    ...outcome,
    bill: { order, discount: taken(discount.id), coupon: taken(coupon?.id), shipping, shares },
  };
}

/** The row a shop would store. Money writes itself, so there is no replacer. */
export function toStored(cart: Cart, { order, shares }: Bill): string {
  const names = Object.fromEntries(cart.lines.map((line) => [line.id, line.name]));
  const { payable, ...rest } = order;
  return JSON.stringify({ order: { payable, ...rest }, names, shares }, null, 2);
}
