// What holds of figures that were scaled by one ratio, in minor units.
import assert from 'node:assert/strict';
import { equalTaxesOf, sum } from './figures.js';
import { signOf } from '../oracle/fractions.js';

const rowsOf = (item) => [...item.taxes, ...(item.withholdings ?? [])];

/** Every figure of an item, in one order. */
export const figuresOf = (item) => [
  item.net,
  item.gross,
  ...rowsOf(item).flatMap((row) => [row.taxable, row.tax]),
];

export const keepsSign = (before, after) => after === 0n || signOf(after) === signOf(before);

export function checkBases(before, after) {
  const [old, rows] = [rowsOf(before), rowsOf(after)];
  const earlier = ({ net, taxes }, count) => net + sum(taxes.slice(0, count), ({ tax }) => tax);
  old.forEach(({ taxable }, at) => {
    if (taxable === before.net) assert.equal(rows[at].taxable, after.net, 'a base that was the net');
    else if (at < before.taxes.length && taxable === earlier(before, at))
      assert.equal(rows[at].taxable, earlier(after, at), 'a base that was compound');
  });
  const bases = ({ taxes }) => sum(taxes, ({ taxable }) => taxable);
  if (before.net !== 0n && bases(before) === before.net)
    assert.equal(bases(after), after.net, 'parts of the net');
}

export const staysEqual = (before, after) =>
  equalTaxesOf(before).every((set) => set.every((at) => after.taxes[at].tax === after.taxes[set[0]].tax));

/** What is left of an item after these parts of it. */
export function less(item, parts) {
  const rest = (pick) => pick(item) - sum(parts, pick);
  const rows = (kind) =>
    item[kind]?.map((row, at) => ({
      ...row,
      taxable: rest((each) => each[kind][at].taxable),
      tax: rest((each) => each[kind][at].tax),
    }));
  const totals = ['net', 'tax', 'gross', 'withheld'].map((name) => [name, rest((each) => each[name] ?? 0n)]);
  return {
    id: item.id,
    ...Object.fromEntries(totals),
    taxes: rows('taxes'),
    withholdings: rows('withholdings'),
  };
}
