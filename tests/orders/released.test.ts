// The fixture holds `digestOf(seed)` from the build of the first release, for the seeds from 0. Never change it.
import { readFileSync } from 'node:fs';
import { priceOrder, refund } from '@exactmoney/checkout';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { orderOf } from './generate.js';
import { audit } from './oracle/audit.js';
import { pricer } from './property.js';
import { digestOf } from './released.js';

const { digests, movedByTie, movedByCap } = JSON.parse(
  readFileSync(new URL('../fixtures/released-order-figures.json', import.meta.url), 'utf8'),
);
// In these, the release gave a tied unit by position, or let included tax pass a price.
const moved = [...movedByTie, ...movedByCap];

describe.each(calculators)('orders with no new field, on $name', (calculator) => {
  const { money } = calculator;

  test('have the figures and the refunds of the first release', () => {
    expect(digests).toHaveLength(400);
    const changed = [...digests.keys()]
      .filter(
        (seed) => seed % calculators.length === calculators.indexOf(calculator) && !moved.includes(seed),
      )
      .filter((seed) => digestOf(seed, { money, priceOrder, refund }) !== digests[seed]);
    expect(changed).toEqual([]);
  });

  test('follow the oracle where a tie or the price cap moved a figure', () => {
    for (const seed of moved) audit(orderOf(seed, { plain: true }), pricer(money));
  });
});
