import { fail } from '@exactmoney/core/internal';
import { toSafeInteger } from '../amounts/write.js';
import { stripeUnit } from '../providers/stripe.js';
import { nameOf, readDescribe, type LineItemOptions } from './describe.js';
import { about, readBill, type PayableOrder } from './read.js';
import { checkQuantity, checkSomethingToPay, countSteps, splitUnits } from './steps.js';

interface LineItem<Fields> {
  price_data: {
    currency: string;
    unit_amount: number;
    /** Always given, so that Stripe adds no tax to a gross price. */
    tax_behavior?: 'inclusive';
    product_data: Omit<Fields, 'name'> & { name: string };
  };
  quantity: number;
}

const MOST_LINES = 100;

/**
 * A priced order as the `line_items` of a Stripe Checkout session, at gross prices. They come to `payable`
 * exactly. What `describe` gives is the `product_data`. An item that does not divide evenly takes two lines,
 * or is one unit where Stripe's 100 lines leave no room for that.
 *
 * @example
 * import { priceOrder } from 'exactmoney/checkout';
 * const taxes = [{ percent: 7 }];
 * const lines = [{ id: 'tea', unitPrice: money('5', USD), quantity: 2, taxes }];
 * const [tea] = toStripeLineItems(priceOrder({ currency: USD, lines }));
 * [tea?.quantity, tea?.price_data.unit_amount]; // [2, 535]
 * tea?.price_data.tax_behavior; // 'inclusive'
 *
 * @throws `INVALID_ARGUMENT` for a negative item, a prepayment, a withholding or a negative cash adjustment,
 * if the order is empty or does not add up, or if `describe` gives a figure; `ROUNDING_REQUIRED` for a gross
 * finer than Stripe takes; `LIMIT_EXCEEDED` past 100 items; `OVERFLOW` past a safe integer;
 * `UNKNOWN_CURRENCY`; `CURRENCY_MISMATCH`; `INVALID_SNAPSHOT`.
 */
export function toStripeLineItems<Fields extends object = object>(
  priced: PayableOrder,
  options?: LineItemOptions<Fields>,
): LineItem<Partial<Fields>>[] {
  const describe = readDescribe(options);
  const { items, payable } = readBill(priced);
  const { currency, decimals, padding } = stripeUnit(payable.currency.code, false);
  const step = { provider: 'Stripe', decimals };

  let spareLines = MOST_LINES - items.length;
  const lines = items.flatMap(({ id, count, gross }) =>
    about(id, () => {
      if (gross.amount < 0n) {
        checkSomethingToPay('Stripe', payable);
        fail(
          'INVALID_ARGUMENT',
          'Stripe takes no negative line, and this one is {gross}. Charge toStripe(priced.payable) as one amount.',
          { gross },
        );
      }
      const { name, ...fields } = describe(id);
      const total = countSteps(step, gross);
      const units = splitUnits(total, spareLines > 0 || total % count === 0n ? count : 1n);
      spareLines -= units.length - 1;
      return units.map(({ unit, quantity }) => ({
        price_data: {
          currency,
          unit_amount: toSafeInteger("Stripe's unit_amount", gross, unit * padding),
          tax_behavior: 'inclusive' as const,
          product_data: { name: nameOf(name, id), ...fields },
        },
        quantity: checkQuantity('Stripe', quantity, Number.MAX_SAFE_INTEGER),
      }));
    }),
  );
  if (!lines.length)
    fail('INVALID_ARGUMENT', 'Stripe needs a line, and this order has none. Settle it without a payment.');
  if (lines.length > MOST_LINES) {
    fail(
      'LIMIT_EXCEEDED',
      `Stripe takes ${MOST_LINES} lines, and this order needs {count}. Charge toStripe(priced.payable) as one amount.`,
      { count: lines.length },
    );
  }
  toSafeInteger("Stripe's total", payable, countSteps(step, payable) * padding);
  return lines;
}
