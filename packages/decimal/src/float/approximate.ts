import { equal, isMoney } from '@exactmoney/core';
import { checkOptionNames, invalid } from '@exactmoney/core/internal';

/** Two numbers are close when they differ by no more than either of these. */
export interface Tolerance {
  /** A part of the larger one's size. The default is 1e-6. */
  readonly relative?: number | undefined;
  /** The default is 0, so nothing but zero is close to zero. */
  readonly absolute?: number | undefined;
}

type Pair = readonly [unknown, unknown];

const kindOf = (value: object): string => Object.prototype.toString.call(value);

function isList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function entriesOf(value: object): ReadonlyMap<unknown, unknown> | undefined {
  if (value instanceof Map) return value;
  if (value instanceof Set) return new Map(value.entries());
  if (value instanceof Date) return new Map([[value.getTime(), null]]);
  // Any other built-in keeps its state where it cannot be compared.
  return kindOf(value) === '[object Object]' ? new Map(Object.entries(value)) : undefined;
}

/** The parts of two objects that must agree, or nothing if their shapes differ. */
function pairsOf(a: object, b: object): Pair[] | undefined {
  if (isList(a) && isList(b))
    return a.length === b.length ? Array.from(a, (item, index) => [item, b[index]]) : undefined;
  const left = entriesOf(a);
  const right = entriesOf(b);
  if (!left || !right || kindOf(a) !== kindOf(b) || left.size !== right.size) return undefined;
  const keys = [...left.keys()];
  return keys.every((key) => right.has(key)) ? keys.map((key) => [left.get(key), right.get(key)]) : undefined;
}

/**
 * Compares deeply, with a tolerance for numbers. Arrays and typed arrays compare by their items, and
 * objects and maps by their entries; cycles are fine. Money compares exactly. NaN equals nothing, and Infinity only itself.
 *
 * @example
 * const measured = [10, 32.400001525878906, { a: 3 }];
 * approximatelyEqual(measured, [10, 32.4, { a: 3 }], { relative: 1e-6 }); // true
 * approximatelyEqual(1e-12, 0); // false
 *
 * @throws `INVALID_ARGUMENT` for a tolerance that is negative or not finite.
 */
export function approximatelyEqual(a: unknown, b: unknown, tolerance?: Tolerance): boolean {
  checkOptionNames(tolerance, ['relative', 'absolute']);
  const { relative = 1e-6, absolute = 0 } = tolerance ?? {};
  for (const bound of [relative, absolute]) {
    if (!Number.isFinite(bound) || bound < 0) invalid('A tolerance', bound, 'a finite number, 0 or more');
  }

  const met = new Map<object, Set<object>>();
  // A list of work rather than recursion, so that no depth overflows the stack.
  const pending: Pair[] = [[a, b]];
  for (let pair; (pair = pending.pop());) {
    const [x, y] = pair;
    if (x === y) continue;
    if (typeof x === 'number' && typeof y === 'number') {
      const allowed = Math.max(absolute, relative * Math.max(Math.abs(x), Math.abs(y)));
      if (Number.isFinite(x) && Number.isFinite(y) && Math.abs(x - y) <= allowed) continue;
      return false;
    }
    if (typeof x !== 'object' || typeof y !== 'object' || !x || !y) return false;
    if (isMoney(x) && isMoney(y)) {
      if (equal(x, y)) continue;
      return false;
    }
    const partners = met.get(x) ?? new Set();
    if (partners.has(y)) continue;
    met.set(x, partners.add(y));
    const parts = pairsOf(x, y);
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}
