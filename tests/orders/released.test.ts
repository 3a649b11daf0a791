// The fixtures hold `digestOf(seed)` from the builds of the releases, for the seeds from 0. Never change them.
import { readFileSync } from 'node:fs';
import { priceOrder, refund } from '@exactmoney/checkout';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { orderOf } from './support/generate.js';
import { audit } from './oracle/audit.js';
import { pricer } from './support/property.js';
import { digestOf } from './support/released.js';

const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));
const { digests, movedByTie, movedByCap } = fixture('released-order-figures');
const { second, secondRare, firstEvened } = fixture('released-order-figures-2');
// In these, the first release gave a tied unit by position, or let included tax pass a price.
const moved = [...movedByTie, ...movedByCap];

describe.each(calculators)('released orders, on $name', (calculator) => {
  const { money } = calculator;
  const library = { money, priceOrder, refund };
  const seeds = [...Array(400).keys()].filter(
    (seed) => seed % calculators.length === calculators.indexOf(calculator),
  );

  test('have the figures and the refunds of the first release', () => {
    const changed = seeds.filter(
      (seed) =>
        !moved.includes(seed) &&
        digestOf(seed, library, { plain: true, evened: seed in firstEvened }) !==
          (firstEvened[seed] ?? digests[seed]),
    );
    expect(changed).toEqual([]);
  });

  test('have those of the second', () => {
    expect(seeds.filter((seed) => digestOf(seed, library, { evened: true }) !== second[seed])).toEqual([]);
    for (const [seed, digest] of Object.entries(secondRare))
      expect(digestOf(Number(seed), library, { evened: true })).toBe(digest);
  });

  test('follow the oracle where a tie or the price cap moved a figure', () => {
    for (const seed of moved) audit(orderOf(seed, { plain: true }), pricer(money));
  });
});
