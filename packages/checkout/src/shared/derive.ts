// What follows from the net and the taxes of a part of an item, or of the item in another currency.
import type { Engine } from '@exactmoney/core/internal';
import { signOf } from './arithmetic.js';
import { grossOf, taxOf, type Figures } from './figures.js';
import { between, type Range } from './range.js';

/**
 * Gives each of these taxes its base. One that is the net in `source`, or the net with the taxes before it, is so
 * in the result too. `otherBase` gives the rest.
 */
export function withBases<T>(
  { calculator }: Engine<T>,
  source: Figures<T>,
  net: T,
  taxes: readonly T[],
  otherBase: (at: number) => T,
): Figures<T> {
  let sourceBase = source.net;
  let base = net;
  const rows = source.rows.map(({ name, taxable, tax }, at) => {
    const isNet = !calculator.compare(taxable, source.net);
    const own = isNet ? net : calculator.compare(taxable, sourceBase) ? otherBase(at) : base;
    sourceBase = calculator.add(sourceBase, tax);
    base = calculator.add(base, taxes[at]!);
    return { name, taxable: own, tax: taxes[at]! };
  });
  return { net, rows };
}

/**
 * What the withholding in row `at` may be beside this gross, so that what is payable keeps its sign. Rows that are
 * settled have their figure in `taxes`. Where the result is a part of `source`, the same holds of what it leaves.
 */
export function withheldRange<T>(
  engine: Engine<T>,
  source: Figures<T>,
  { gross, taxes, isPart }: { gross: T; taxes: readonly (T | undefined)[]; isPart: boolean },
  at: number,
): Range<T> {
  const { calculator, zero } = engine;
  const sourceGross = grossOf(engine, source);
  const payable = calculator.subtract(sourceGross, taxOf(engine, source, true));
  if (signOf(engine, payable) === -signOf(engine, sourceGross) || !signOf(engine, sourceGross)) return {};
  let room = gross;
  let later = zero;
  source.rows.forEach(({ name, tax }, other) => {
    if (!name.withheld || other === at) return;
    if (taxes[other] === undefined) later = calculator.add(later, tax);
    else room = calculator.subtract(room, taxes[other]);
  });
  return between(engine, isPart ? calculator.subtract(room, calculator.add(later, payable)) : zero, room);
}
