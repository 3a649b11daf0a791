// Two taxes of one percent on one base, as India's CGST and SGST, must come back in equal amounts.
import { readInteger, type Engine } from '@exactmoney/core/internal';
import { rounded, signOf, totalOf, upTo } from '../shared/arithmetic.js';
import type { Taxed } from './pro-rata.js';

/**
 * A piece with this gross, after which as much is left of each tax in a set. `usualLeft` is what would be left of
 * each tax without that rule, and `left` is what there is to take. The net takes the odd units.
 */
export function withEqualTaxes<T>(
  engine: Engine<T>,
  sets: readonly (readonly number[])[],
  gross: T,
  left: Taxed<T>,
  usualLeft: readonly T[],
): Taxed<T> {
  const { calculator } = engine;
  const mean = (total: T, set: readonly number[], mode: 'halfTrunc' | 'expand'): T =>
    rounded(engine, { numerator: total, denominator: readInteger(calculator, set.length, 'count') }, mode);
  const netBeside = (taxes: readonly T[]): T => calculator.subtract(gross, totalOf(engine, taxes));
  const misfit = (taxes: readonly T[]): T =>
    calculator.subtract(netBeside(taxes), upTo(engine, netBeside(taxes), left.net));

  let taxes = [...left.taxes];
  for (const set of sets) {
    const rests = set.map((at) => usualLeft[at]!);
    const rest = mean(totalOf(engine, rests), set, 'halfTrunc');
    for (const at of set) taxes[at] = upTo(engine, calculator.subtract(taxes[at]!, rest), left.taxes[at]!);
  }

  // What the net cannot take goes back to whole sets and, as a last resort, to single taxes.
  for (const set of [...sets, ...taxes.map((_, at) => [at])]) {
    const excess = misfit(taxes);
    if (!signOf(engine, excess)) break;
    let step = mean(excess, set, 'expand');
    for (const at of set) {
      const moved = upTo(engine, calculator.add(taxes[at]!, step), left.taxes[at]!);
      step = calculator.subtract(moved, taxes[at]!);
    }
    const next = [...taxes];
    for (const at of set) next[at] = calculator.add(next[at]!, step);
    if (signOf(engine, misfit(next)) !== -signOf(engine, excess)) taxes = next;
  }
  return { net: netBeside(taxes), taxes };
}
