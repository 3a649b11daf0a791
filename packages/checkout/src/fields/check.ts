import { blame } from '../ledger.js';
import type { Order, OrderAdjustment, PricedOrder, Tax, Totals } from '../order.js';
import { checkAdjustment, checkLine, checkTax } from './lookalikes.js';

function checkTaxes(order: Order, taxes: readonly Tax[] | undefined, item: Totals): void {
  taxes?.forEach((given, index) => checkTax(given, { given, order, row: item.taxes[index]! }));
}

/** Refuses the fields that would have changed a figure. It comes last, since a field may agree with the result. */
export function checkUnreadFields(order: Order, priced: PricedOrder): void {
  order.lines.forEach((line, index) => {
    try {
      checkLine(line, { given: line, order });
      checkTaxes(order, line.taxes, priced.lines[index]!);
      line.discounts?.forEach((given) => checkAdjustment(given, { given, order, kind: 'discount' }));
      line.charges?.forEach((given) => checkAdjustment(given, { given, order, kind: 'charge' }));
    } catch (error) {
      blame(error, `lines[${index}]`, line.id);
    }
  });
  let next = 0;
  for (const kind of ['charge', 'discount'] as const) {
    order[`${kind}s`]?.forEach((given: OrderAdjustment, index) => {
      try {
        checkAdjustment(given, { given, order, kind });
        if (kind === 'charge' || given.taxes) checkTaxes(order, given.taxes, priced.adjustments[next++]!);
      } catch (error) {
        blame(error, `${kind}s[${index}]`, given.id);
      }
    });
  }
}
