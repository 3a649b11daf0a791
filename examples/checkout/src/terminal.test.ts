import { expect, test } from 'vitest';
import { printable, RULE, table } from './terminal';

test('aligns wide and combining characters by the columns they take', () => {
  expect(table([['抹茶', '1'], ['e\u0301', '10'], RULE, ['🍵', '100']])).toBe(
    '抹茶    1\ne\u0301      10\n---------\n🍵    100',
  );
});

test('gives a long label its own line, uncut', () => {
  expect(
    table([
      ['x'.repeat(60), '10'],
      ['ab', '2'],
    ]),
  ).toBe(`${'x'.repeat(60)}\n    10\nab   2`);
});

test("keeps a user's bars, and gives direction marks no width", () => {
  expect(
    table([
      ['a | b', '\u200f10'],
      ['c', '200'],
    ]),
  ).toBe('a | b   \u200f10\nc      200');
});

test('spells out escape sequences and direction marks', () => {
  expect(printable('a\u001b[2Jb\r\nc\u202e\u009b')).toBe('a\\u001b[2Jb c\\u202e\\u009b');
});
