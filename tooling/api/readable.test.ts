import { expect, test } from 'vitest';
import { readable } from './readable.js';

test.each([
  ['format(a: BaseMoney | Snapshot): string;', 'format(a: Money<unknown> | Snapshot): string;'],
  ['f(all: Iterable<BaseMoney>): BaseMoney[];', 'f(all: Iterable<Money<unknown>>): Money<unknown>[];'],
  ['f(b: NoInfer<Pair<T, () => T>>): BaseMoney<T>;', 'f(b: Pair<T, () => T>): Money<T>;'],
  ['list: NoInfer<A | B>[];', 'list: (A | B)[];'],
  ['scale?: number | undefined;', 'scale?: number;'],
  ['number: string | undefined;', 'number: string | undefined;'],
])('%s reads as %s', (code, shown) => expect(readable(code)).toBe(shown));
