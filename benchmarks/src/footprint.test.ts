import { expect, test } from 'vitest';
import { gzipped, minified, OUR_PAGE } from './footprint.js';

// docs/performance.md says what the page holds. This keeps it from growing.
const BUDGET = 7900;

test('a page with money, add, multiply, allocate, toDecimal and USD stays within its budget', () => {
  const page = minified(OUR_PAGE);
  expect(page).not.toMatch(/Intl|EUR/);
  expect(gzipped(page)).toBeLessThanOrEqual(BUDGET);
});
