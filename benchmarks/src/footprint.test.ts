import { expect, test } from 'vitest';
import { gzipped, minified, OUR_PAGE } from './footprint.js';

// The aim is 4,096 bytes, and docs/performance.md says what stands in the way. This keeps the page from growing.
const BUDGET = 6400;

test('a page with money, add, multiply, allocate, toDecimal and USD stays within its budget', () => {
  const page = minified(OUR_PAGE);
  expect(page).not.toMatch(/Intl|EUR/);
  expect(gzipped(page)).toBeLessThanOrEqual(BUDGET);
});
