import type { Order, PricedOrder, Totals } from '../order.js';
import { readList } from '../pricing/read-fields.js';
import { mapNamed } from '../shared/blame.js';
import {
  checkChargeDiscount,
  checkLine,
  checkLineCharge,
  checkLineDiscount,
  checkOrderCharge,
  checkOrderDiscount,
  checkTax,
  type Within,
} from './lookalikes.js';

/** Refuses the fields that would have changed a figure. It comes last, since a field may agree with the result. */
export function checkUnreadFields(order: Order, priced: PricedOrder): void {
  const within: { order: Order; item: Totals } = { order, item: priced };
  function checkEach<Given>(
    list: readonly Given[] | undefined,
    check: (given: Given, within: Within) => void,
  ): void {
    for (let at = 0; list && at < list.length; at++) check(list[at]!, within);
  }

  mapNamed(order.lines, 'lines', (line, at) => {
    within.item = priced.lines[at]!;
    checkLine(line, within);
    checkEach(line.taxes, checkTax);
    checkEach(line.discounts, checkLineDiscount);
    checkEach(line.charges, checkLineCharge);
  });
  mapNamed(readList(order.charges, 'charges'), 'charges', (charge, at) => {
    within.item = priced.adjustments[at]!;
    checkOrderCharge(charge, within);
    checkEach(charge.taxes, checkTax);
    checkEach(charge.discounts, checkChargeDiscount);
  });
  let next = order.charges?.length ?? 0;
  mapNamed(readList(order.discounts, 'discounts'), 'discounts', (discount) => {
    if (discount.taxes) within.item = priced.adjustments[next++]!;
    checkOrderDiscount(discount, within);
    checkEach(discount.taxes, checkTax);
  });
}
