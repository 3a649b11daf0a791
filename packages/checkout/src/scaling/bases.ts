// The bases of a scaled item's taxes.
import type { Engine } from '@exactmoney/core/internal';
import { shareOut, signed, signOf, totalOf } from '../shared/arithmetic.js';
import { withBases } from '../shared/derive.js';
import type { Figures } from '../shared/figures.js';
import { scaled, type Scaling } from './column.js';

/**
 * The positions of rows whose bases add up to the net, as those of a charge that is taxed as the lines are. Several
 * taxes may be on one part, so rows with the same percent and base, or else the same base, may count once.
 */
function partsOfNet<T>(engine: Engine<T>, { net, rows }: Figures<T>): number[] {
  const { calculator } = engine;
  const baseOf = (at: number): string => calculator.toDigits(rows[at]!.taxable);
  const partial = [...rows.keys()].filter((at) => {
    const { name, taxable } = rows[at]!;
    return (
      !name.withheld &&
      signOf(engine, taxable) &&
      calculator.compare(net, taxable) === signOf(engine, taxable)
    );
  });
  if (partial.length < 2) return [];
  for (const keyOf of [String, (at: number) => `${rows[at]!.name.percent} ${baseOf(at)}`, baseOf]) {
    const parts = [...new Map(partial.map((at) => [keyOf(at), at])).values()];
    if (
      !calculator.compare(
        totalOf(
          engine,
          parts.map((at) => rows[at]!.taxable),
        ),
        net,
      )
    )
      return parts;
  }
  return [];
}

export function withScaledBases<T>(
  scaling: Scaling<T>,
  source: Figures<T>,
  net: T,
  taxes: readonly T[],
): Figures<T> {
  const { engine } = scaling;
  const { rows } = source;
  const parts = partsOfNet(engine, source);
  const weights = parts.map((at) => signed(engine, rows[at]!.taxable, signOf(engine, source.net)));
  // By a row's position, or else by its base and perhaps its percent, for a further tax on the same part.
  const keysOf = (at: number): string[] => {
    const base = engine.calculator.toDigits(rows[at]!.taxable);
    return [`#${at}`, `${base} ${rows[at]!.name.percent}`, base];
  };
  const shares = new Map<string, T>();
  if (parts.length) {
    shareOut(engine, net, weights).forEach((share, part) => {
      for (const key of keysOf(parts[part]!)) shares.set(key, share);
    });
  }
  return withBases(engine, source, net, taxes, (at) => {
    const key = keysOf(at).find((each) => shares.has(each));
    return key === undefined ? scaled(scaling, rows[at]!.taxable) : shares.get(key)!;
  });
}
