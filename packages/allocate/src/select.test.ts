import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../../tests/support/oracle.js';
import { selectFirst } from './select.js';

test('selects what a stable sort puts first, and loses no index', () => {
  check(
    fc.property(fc.array(fc.nat(20), { maxLength: 200, size: 'max' }), fc.nat(200), (keys, count) => {
      const compare = (a, b) => keys[a] - keys[b];
      const indices = [...keys.keys()];
      const sorted = indices.toSorted(compare);
      selectFirst(indices, count, compare);
      expect(new Set(indices.slice(0, count))).toEqual(new Set(sorted.slice(0, count)));
      expect(new Set(indices).size).toBe(keys.length);
    }),
  );
});

test('stays within n log n comparisons when every pivot is the least', () => {
  const size = 4096;
  // A key is fixed only when it first serves as the pivot, and then below all that are still open.
  const keys = new Map();
  let comparisons = 0;
  selectFirst(
    Array.from({ length: size }, (_, index) => index),
    size / 2,
    (a, b) => {
      comparisons++;
      if (!keys.has(a) && !keys.has(b)) keys.set(b, keys.size);
      return (keys.get(a) ?? size) - (keys.get(b) ?? size);
    },
  );
  expect(comparisons).toBeLessThan(size * 25);
});
