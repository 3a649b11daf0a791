import type { Calculator } from '@exactmoney/core';
import type { Engine } from '@exactmoney/core/internal';
import { selectFirst } from './select.js';

/** Who gets the spare units, one each. */
export type AllocationMethod = 'largestRemainder' | 'largestRatio' | 'first' | 'last';

/** The method under which nobody gets them. No caller can pass it by accident. */
export const NOBODY: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Divides a count of units, which is not negative, by weights that are not negative and not all zero.
 * Each share is rounded down, and `method` hands out the spare units.
 * Gives `undefined` if the caps cannot hold the units. It uses up `weights`, so as to need no second such list.
 */
export function apportion<T>(
  engine: Engine<T>,
  units: T,
  weights: T[],
  method: AllocationMethod | typeof NOBODY,
  caps?: readonly (T | undefined)[],
): T[] | undefined {
  const { calculator, zero, one } = engine;
  let weight = zero;
  for (let index = 0; index < weights.length; index++) weight = calculator.add(weight, weights[index]!);
  if (caps) return withCaps(engine, units, weights, weight, method, caps);

  const shares = new Array<T>(weights.length);
  const claims = weights;
  const open = new Array<number>(weights.length);
  let count = 0;
  let spare = units;
  for (let index = 0; index < weights.length; index++) {
    shares[index] = zero;
    if (!calculator.compare(weights[index]!, zero)) continue;
    const product = calculator.multiply(units, weights[index]!);
    const share = (shares[index] = calculator.integerDivide(product, weight));
    if (method === 'largestRemainder') claims[index] = calculator.modulo(product, weight);
    spare = calculator.subtract(spare, share);
    open[count++] = index;
  }
  if (count < open.length) open.length = count;

  if (method === NOBODY) spare = zero;
  if (method === 'last') open.reverse();
  else if (method !== 'first') rank(calculator, open, claims, spare);
  // Millions of shares need the memory that the claims hold.
  if (count > 1000) claims.length = 0;
  for (let next = 0; calculator.compare(spare, zero); next++) {
    const index = open[next]!;
    shares[index] = calculator.add(shares[index]!, one);
    spare = calculator.subtract(spare, one);
  }
  return shares;
}

/** Puts first the indices of the `spare` largest claims, with ties to the earlier. */
function rank<T>(calculator: Calculator<T>, open: number[], claims: readonly T[], spare: T): void {
  if (open.length > 9) {
    return selectFirst(open, Number(calculator.toDigits(spare)), (a, b) =>
      calculator.compare(claims[b]!, claims[a]!),
    );
  }
  // For a few shares, sorting by insertion is quicker.
  for (let end = 1; end < open.length; end++) {
    const index = open[end]!;
    let at = end;
    for (; at && calculator.compare(claims[open[at - 1]!]!, claims[index]!) < 0; at--)
      open[at] = open[at - 1]!;
    open[at] = index;
  }
}

/** Shares fill up in the order of cap over weight, and each full one raises the level of the rest. */
function withCaps<T>(
  engine: Engine<T>,
  units: T,
  weights: readonly T[],
  weight: T,
  method: AllocationMethod | typeof NOBODY,
  caps: readonly (T | undefined)[],
): T[] | undefined {
  const { calculator, zero } = engine;
  const against = (index: number, amount: T, per: T): number =>
    calculator.compare(calculator.multiply(caps[index]!, per), calculator.multiply(amount, weights[index]!));
  const capped = [...weights.keys()].filter(
    (index) => caps[index] !== undefined && calculator.compare(weights[index]!, zero),
  );
  const rest = weights.slice();
  const full: T[] = [];
  for (const index of capped.sort((a, b) => against(a, caps[b]!, weights[b]!))) {
    if (against(index, units, weight) > 0) break;
    rest[index] = zero;
    units = calculator.subtract(units, (full[index] = caps[index]!));
    weight = calculator.subtract(weight, weights[index]!);
  }
  if (!calculator.compare(weight, zero) && calculator.compare(units, zero)) return undefined;
  return apportion(engine, units, rest, method)!.map((share, index) => full[index] ?? share);
}
