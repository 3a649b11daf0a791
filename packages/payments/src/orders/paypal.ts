import { payPalUnit, payPalValue } from '../providers/paypal.js';
import { checkLengths, nameOf, readDescribe, type LineItemOptions } from './describe.js';
import { about, readBill, type PayableOrder } from './read.js';
import { checkQuantity, checkSomethingToPay, countSteps, fitsStep, splitUnits } from './steps.js';

interface Amount {
  currency_code: string;
  value: string;
}

interface PurchaseUnit<Fields> {
  amount: Amount & { breakdown: { item_total: Amount; tax_total?: Amount; discount?: Amount } };
  items: (Omit<Fields, 'name'> & { name: string; unit_amount: Amount; quantity: string })[];
}

const LONGEST = { name: 127, sku: 127, description: 4000 };
const MOST_UNITS = 9_999_999_999;

/**
 * A priced order as a purchase unit of PayPal's Orders API: items at net prices, the tax as one total, and
 * whatever is negative as the discount. It comes to `payable` exactly.
 *
 * @example
 * import { priceOrder } from 'exactmoney/checkout';
 * const taxes = [{ percent: 7 }];
 * const lines = [{ id: 'tea', unitPrice: money('5', USD), quantity: 2, taxes }];
 * const priced = priceOrder({ currency: USD, lines });
 * const { amount, items } = toPayPalPurchaseUnit(priced);
 * [amount.value, amount.breakdown.tax_total?.value, items[0]?.quantity];
 * // => ['10.70', '0.70', '2']
 *
 * @throws `INVALID_ARGUMENT` if nothing is payable, the order does not add up, or `describe` gives a figure;
 * `ROUNDING_REQUIRED` for a gross finer than PayPal takes; `LIMIT_EXCEEDED` for a text, a quantity or a
 * value past PayPal's limit; `UNKNOWN_CURRENCY`; `CURRENCY_MISMATCH`; `INVALID_SNAPSHOT`.
 */
export function toPayPalPurchaseUnit<const Fields extends object = object>(
  priced: PayableOrder,
  options?: LineItemOptions<Fields>,
): PurchaseUnit<Partial<Fields>> {
  const describe = readDescribe(options);
  const bill = readBill(priced);
  checkSomethingToPay('PayPal', bill.payable);
  const { code, decimals } = payPalUnit(bill.payable.currency.code);
  const step = { provider: 'PayPal', decimals };
  const write = (steps: bigint): Amount => ({ currency_code: code, value: payPalValue(steps, decimals) });

  // Whole forints that include tax have a net that PayPal cannot take. Gross prices need no rounding.
  const price = bill.items.every(({ net }) => fitsStep(step, net)) ? 'net' : 'gross';
  const items: PurchaseUnit<Partial<Fields>>['items'] = [];
  let itemTotal = 0n;
  let tax = 0n;
  let discount = 0n;
  for (const item of bill.items) {
    about(item.id, () => {
      const total = countSteps(step, item[price]);
      tax += countSteps(step, item.gross) - total;
      if (total < 0n) {
        discount -= total;
        return;
      }
      itemTotal += total;
      const { name, ...fields } = checkLengths('PayPal', LONGEST, describe(item.id));
      const shown = checkLengths('PayPal', LONGEST, { name: nameOf(name, item.id) });
      for (const { unit, quantity } of splitUnits(total, item.count)) {
        checkQuantity('PayPal', quantity, MOST_UNITS);
        items.push({ ...shown, ...fields, unit_amount: write(unit), quantity: String(quantity) });
      }
    });
  }
  if (tax < 0n) discount -= tax;

  const breakdown = {
    item_total: write(itemTotal),
    ...(tax > 0n && { tax_total: write(tax) }),
    ...(discount > 0n && { discount: write(discount) }),
  };
  return { amount: { ...write(countSteps(step, bill.payable)), breakdown }, items };
}
