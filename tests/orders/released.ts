// The figures that the first release gave for an order, as a digest. `library` is the build to ask.
import { createHash } from 'node:crypto';
import { columns, inUnits, itemsOf, unlessRefused, withMoney } from './figures.js';
import { orderOf } from './generate.js';
import { returnAll } from './returns.js';

const figuresOf = (result) =>
  [result, ...itemsOf(result)].map((part) => [
    part.id,
    part.quantity,
    [part.subtotal, part.prepaid, part.cashAdjustment, part.payable].map(String),
    part.taxes.map(({ code, percent }) => [code, percent]),
    Object.entries(columns([part])).map(String),
  ]);

/** Covers the priced order of a seed and a sequence of refunds that returns all of it. */
export function digestOf(seed, { money, priceOrder, refund }) {
  const priced = unlessRefused(() => priceOrder(withMoney(orderOf(seed, { plain: true }), money)));
  if (!priced) return 'refused';
  const refunds = returnAll(priced, seed, (request, earlier) => refund(priced, request, earlier));
  const figures = [inUnits(priced), ...refunds.map(({ units }) => units)].map(figuresOf);
  return createHash('sha256').update(JSON.stringify(figures)).digest('hex').slice(0, 8);
}
