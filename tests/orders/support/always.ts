// What holds of every priced order and every refund, in minor units.
import assert from 'node:assert/strict';
import { columns, itemsOf, sum } from './figures.js';

export function checkColumns(result) {
  assert.deepEqual(columns(itemsOf(result)), columns([result]), 'the items add up to the totals');
  for (const part of [result, ...itemsOf(result)]) {
    assert.equal(part.net + part.tax, part.gross, 'net and tax add up to gross');
    assert.equal(
      sum(part.taxes, ({ tax }) => tax),
      part.tax,
      'the rows add up to tax',
    );
    assert.equal(
      sum(part.withholdings ?? [], ({ tax }) => tax),
      part.withheld ?? 0n,
      'the rows add up to withheld',
    );
  }
}

/** The names of an item's negative figures. */
export const negativesOf = (item) =>
  Object.entries(columns([item])).flatMap(([name, value]) => (value < 0n ? [name] : []));
