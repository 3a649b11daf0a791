import { money, type Money } from 'exactmoney';
import { money as bigMoney } from 'exactmoney/bigint';
import { priceOrder, type Adjustment, type Order, type OrderAdjustment } from 'exactmoney/checkout';
import { EUR, USD } from 'exactmoney/currencies';
import { expectTypeOf } from 'vitest';

const euros = money('1', EUR);
const line = { unitPrice: euros, quantity: 1 };
const cart = { currency: EUR, lines: [line] };

expectTypeOf(
  priceOrder({
    currency: EUR,
    lines: [
      {
        ...line,
        discounts: [{ percent: 20, cheapest: 1 }],
        charges: [{ percent: 1, min: euros, max: euros, afterDiscounts: true }],
      },
    ],
    discounts: [{ percent: 20, mostExpensive: 6, compound: true, stopAtZero: true }],
    charges: [{ id: 'fee', percent: '3.5', min: euros, afterDiscounts: true, taxedAsLines: true }],
  }).net,
).toEqualTypeOf<Money<number, 'EUR'>>();
expectTypeOf(
  priceOrder({ currency: EUR, lines: [], charges: [{ percent: 1, min: bigMoney('1', EUR) }] }).net,
).toEqualTypeOf<Money<bigint, 'EUR'>>();
export const threeForTwo: OrderAdjustment = { percent: 100, cheapest: 1 };

// @ts-expect-error: a coupon has no min
priceOrder({ ...cart, discounts: [{ percent: 1, min: euros }] });
// @ts-expect-error: nor has a line's discount
priceOrder({ ...cart, lines: [{ ...line, discounts: [{ percent: 1, min: euros }] }] });
// @ts-expect-error: min is money
priceOrder({ ...cart, charges: [{ percent: 1, min: 2 }] });
// @ts-expect-error: in the order's currency
priceOrder({ ...cart, charges: [{ percent: 1, min: money('1', USD) }] });
// @ts-expect-error: a count is a number
priceOrder({ ...cart, discounts: [{ percent: 1, cheapest: '1' }] });
// @ts-expect-error: an amount is not on some units
priceOrder({ ...cart, discounts: [{ amount: euros, cheapest: 1 }] });

// Records with fields of the caller's under the same names fit, and so do lists of the exported types.
const coupon = { percent: 10, min: 50, cheapest: true, mostExpensive: 'no' };
const fee = { percent: 1, min: 'none', afterDiscounts: 1 };
const adjustments: OrderAdjustment<number, 'EUR'>[] = [coupon, fee];
const own: Adjustment<number, 'EUR'>[] = [coupon, fee];
priceOrder({ ...cart, discounts: [coupon], charges: [fee] });
const order: Order<number, 'EUR'> = {
  currency: EUR,
  lines: [{ ...line, charges: own }],
  charges: adjustments,
};
export const charges: readonly OrderAdjustment<number, 'EUR'>[] | undefined = order.charges;
expectTypeOf(order.charges![0]!.id).toEqualTypeOf<string | undefined>();
