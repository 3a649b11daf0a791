import * as main from 'exactmoney';
import { checkEngine } from 'exactmoney/float';
import { expect, test } from 'vitest';
import { root } from '../repository.js';
import { isCompat, isCurrency } from './reference.js';
import { readSurface } from './surface.js';

const entries = readSurface(root);
const exportsOf = (list) =>
  list.flatMap(({ specifier, items }) =>
    items
      .filter(({ exported }) => exported)
      .map((item) => ({ ...item, label: `${specifier}: ${item.name}` })),
  );
const values = exportsOf(entries.filter((entry) => !isCompat(entry))).filter(
  (item) => item.kind !== 'type' && !isCurrency(item),
);
const labels = (items) => items.map(({ label }) => label);

// Every other function checks its arguments, and so can throw.
const neverThrow = {
  checkCalculator: main.checkCalculator,
  checkEngine,
  isMoney: main.isMoney,
  safeParse: main.safeParse,
};

test('every export has a doc comment', () => {
  expect(labels(exportsOf(entries).filter(({ doc }) => !doc.summary))).toEqual([]);
});

test('every function, constant and class has an @example', () => {
  expect(labels(values)).toEqual(expect.arrayContaining(['exactmoney: money', 'exactmoney/float: sum']));
  expect(labels(values.filter(({ doc }) => doc.examples.length === 0))).toEqual([]);
});

test('every function that can throw has @throws', () => {
  const throwing = values.filter(({ kind, name }) => kind === 'function' && !(name in neverThrow));
  expect(labels(throwing.filter(({ doc }) => !doc.throws))).toEqual([]);
});

test('@throws names only codes that exist', () => {
  const codes = entries[0].items.find(({ name }) => name === 'MoneyErrorCode').code;
  const named = values.flatMap(({ doc }) => doc.throws.match(/(?<=`)[A-Z_]{8,}(?=`)/g) ?? []);
  expect(named).toContain('OVERFLOW');
  expect(named.filter((code) => !codes.includes(`'${code}'`))).toEqual([]);
});

test.each(Object.entries(neverThrow))('%s, which has no @throws, takes anything', (_, call) => {
  const inputs = [undefined, null, NaN, '1', {}, [], Symbol('x'), () => {}];
  for (const a of inputs) for (const b of inputs) expect(() => call(a, b)).not.toThrow();
});
