import type { Adjustment, Order, PricedOrder, Tax, Totals } from '../order.js';
import { mapNamed } from '../shared/blame.js';
import {
  checkChargeDiscount,
  checkLine,
  checkLineCharge,
  checkLineDiscount,
  checkOrderCharge,
  checkOrderDiscount,
  checkTax,
} from './lookalikes.js';

/** Refuses the fields that would have changed a figure. It comes last, since a field may agree with the result. */
export function checkUnreadFields(order: Order, priced: PricedOrder): void {
  const checkTaxes = (taxes: readonly Tax[] | undefined, item: Totals): void => {
    for (let at = 0; taxes && at < taxes.length; at++)
      checkTax(taxes[at]!, { given: taxes[at]!, order, item });
  };
  const checkAll = (list: readonly Adjustment[] | undefined, check: typeof checkLineCharge): void => {
    if (list) for (const given of list) check(given, { given, order });
  };

  mapNamed(order.lines, 'lines', (given, at) => {
    checkLine(given, { given, order });
    checkTaxes(given.taxes, priced.lines[at]!);
    checkAll(given.discounts, checkLineDiscount);
    checkAll(given.charges, checkLineCharge);
  });
  let next = 0;
  mapNamed(order.charges ?? [], 'charges', (given) => {
    checkOrderCharge(given, { given, order });
    checkTaxes(given.taxes, priced.adjustments[next++]!);
    checkAll(given.discounts, checkChargeDiscount);
  });
  mapNamed(order.discounts ?? [], 'discounts', (given) => {
    checkOrderDiscount(given, { given, order });
    if (given.taxes) checkTaxes(given.taxes, priced.adjustments[next++]!);
  });
}
