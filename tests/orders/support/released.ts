// The figures that a release gave for an order, as a digest. `library` is the build to ask.
import { createHash } from 'node:crypto';
import { columns, equalTaxesOf, inUnits, itemsOf, unlessRefused, withMoney } from './figures.js';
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
const grossOf = (result) => itemsOf(result).map(({ id, quantity, gross }) => [id, quantity, String(gross)]);

/**
 * Covers the priced order of a seed and a sequence of refunds that returns all of it. A `plain` order has only the
 * fields of the first release, and no refund of an amount. With `evened`, the refunds of an order with equal taxes
 * count by their gross alone.
 */
export function digestOf(seed, { money, priceOrder, refund }, { plain, evened }) {
  const given = withMoney(orderOf(seed, { plain }), money);
  const priced = unlessRefused(() => priceOrder(given));
  if (!priced) return 'refused';
  const asMoney = plain ? undefined : (amount) => money({ amount, currency: given.currency });
  const refunds = returnAll(priced, seed, (request, earlier) => refund(priced, request, earlier), {
    asMoney,
  });
  const byGross = evened && itemsOf(inUnits(priced)).some((item) => equalTaxesOf(item).length > 0);
  const figures = [
    figuresOf(inUnits(priced)),
    ...refunds.map(({ units }) => (byGross ? grossOf : figuresOf)(units)),
  ];
  return createHash('sha256').update(JSON.stringify(figures)).digest('hex').slice(0, 8);
}
