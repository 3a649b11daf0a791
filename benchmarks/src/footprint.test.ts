import { expect, test } from 'vitest';
import {
  DISPLAY_PAGE,
  FORMAT_PAGE,
  gzipped,
  minified,
  OUR_PAGE,
  PARSE_PAGE,
  README_PAGE,
} from './footprint.js';

// Bytes, minified and gzipped. docs/performance.md says what the pages hold.
const BUDGETS = [
  { name: 'display alone', page: DISPLAY_PAGE, budget: 1600 },
  { name: 'format and a currency', page: FORMAT_PAGE, budget: 8200 },
  { name: 'the six common imports', page: OUR_PAGE, budget: 8700 },
  { name: 'parse alone', page: PARSE_PAGE, budget: 13650 },
  { name: "the README's first example", page: README_PAGE, budget: 20000 },
];

test.each(BUDGETS)('a page with $name stays within $budget bytes', ({ page, budget }) => {
  expect(gzipped(minified(page))).toBeLessThanOrEqual(budget);
});

test('the six common imports bring neither Intl nor another currency', () => {
  expect(minified(OUR_PAGE)).not.toMatch(/Intl|EUR/);
});
