import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, ten } from '../../../../tests/support/oracle.js';
import { nearest } from './nearest-number.js';

test('equals the reading of text by V8, which is exact at any length', () => {
  const nearTies = fc
    .tuple(fc.bigInt(0n, 99n), fc.bigInt(-1n, 1n))
    .map(([odd, off]) => [(2n ** 53n + 2n * odd + 1n) * ten(40) + off, 40]);
  const anySize = fc
    .tuple(fc.bigInt(-ten(30), ten(30)), fc.nat(300), fc.nat(360))
    .map(([digits, zeros, scale]) => [digits * ten(zeros), scale]);
  const edges = fc.constantFrom(
    [2n ** 1024n - 2n ** 970n, 0],
    [2n ** 1024n - 2n ** 970n - 1n, 0],
    [5n ** 1075n, 1075],
    [5n ** 1075n + 1n, 1075],
  );
  check(
    fc.property(fc.oneof(nearTies, anySize, edges), ([amount, scale]) => {
      expect(nearest(amount, ten(scale))).toBe(Number(`${amount}e-${scale}`));
    }),
    3000,
  );
});
