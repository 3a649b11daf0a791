import { invalid, type Engine } from '@exactmoney/core/internal';

/** Who gets the spare units, one each. */
export type AllocationMethod = 'largestRemainder' | 'largestRatio' | 'first' | 'last';

/** The method under which nobody gets them. No caller can pass it by accident. */
export const NOBODY: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Divides a count of units, which is not negative, by weights that are not negative and not all zero.
 * Each share is rounded down, and `method` hands out the spare units.
 * Gives `undefined` if the caps cannot hold the units.
 */
export function apportion<T>(
  engine: Engine<T>,
  units: T,
  weights: readonly T[],
  method: AllocationMethod | typeof NOBODY,
  caps?: readonly (T | undefined)[],
): T[] | undefined {
  const { calculator, zero, one } = engine;
  const shares: T[] = [];
  let open: number[] = [];
  let weight = zero;
  for (let index = 0; index < weights.length; index++) {
    shares.push(zero);
    if (calculator.compare(weights[index]!, zero)) open.push(index);
    weight = calculator.add(weight, weights[index]!);
  }

  if (caps) {
    // Shares fill up in the order of cap over weight, and each full one raises the level of the rest.
    const against = (index: number, amount: T, per: T): number =>
      calculator.compare(
        calculator.multiply(caps[index]!, per),
        calculator.multiply(amount, weights[index]!),
      );
    const capped = open.filter((index) => caps[index] !== undefined);
    const full = new Set<number>();
    for (const index of capped.sort((a, b) => against(a, caps[b]!, weights[b]!))) {
      if (against(index, units, weight) > 0) break;
      full.add(index);
      shares[index] = caps[index]!;
      units = calculator.subtract(units, caps[index]!);
      weight = calculator.subtract(weight, weights[index]!);
    }
    open = open.filter((index) => !full.has(index));
    if (!open.length && calculator.compare(units, zero)) return undefined;
  }

  const remainders = shares.slice();
  let spare = units;
  for (const index of open) {
    const product = calculator.multiply(units, weights[index]!);
    const share = calculator.integerDivide(product, weight);
    shares[index] = share;
    remainders[index] = calculator.modulo(product, weight);
    spare = calculator.subtract(spare, share);
  }

  if (method === NOBODY) return shares;
  if (method === 'last') open.reverse();
  else if (method !== 'first') {
    const keys =
      method === 'largestRemainder'
        ? remainders
        : method === 'largestRatio'
          ? weights
          : invalid('method', method, 'largestRemainder, largestRatio, first or last');
    // The sort is stable, so a tie goes to the earlier share.
    open.sort((a, b) => calculator.compare(keys[b]!, keys[a]!));
  }
  for (let next = 0; calculator.compare(spare, zero); next++) {
    const index = open[next]!;
    shares[index] = calculator.add(shares[index]!, one);
    spare = calculator.subtract(spare, one);
  }
  return shares;
}
