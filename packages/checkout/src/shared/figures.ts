// The figures of an item or a whole document in minor units: how they add up, and how they become money.
import type { Engine } from '@exactmoney/core/internal';
import type { TaxRow, Totals } from '../order.js';
import { MinorUnits } from './minor-units.js';

/** What makes taxes one row. */
export interface RowName {
  readonly code?: string | undefined;
  readonly percent: string;
  readonly withheld: boolean;
}

export interface Row<T> {
  /** One object for one row, within an order. */
  readonly name: RowName;
  readonly taxable: T;
  readonly tax: T;
}

/** A net, with the rows of its taxes and its withholdings. */
export interface Figures<T> {
  readonly net: T;
  readonly rows: readonly Row<T>[];
}

/** Adds figures up, with one row for each name, in the order in which they first appear. */
export function addUp<T>({ calculator, zero }: Engine<T>, items: readonly Figures<T>[]): Figures<T> {
  let net = zero;
  const sums = new Map<RowName, { name: RowName; taxable: T; tax: T }>();
  for (const item of items) {
    net = calculator.add(net, item.net);
    for (const { name, taxable, tax } of item.rows) {
      const sum = sums.get(name);
      if (!sum) {
        sums.set(name, { name, taxable, tax });
        continue;
      }
      sum.taxable = calculator.add(sum.taxable, taxable);
      sum.tax = calculator.add(sum.tax, tax);
    }
  }
  return { net, rows: [...sums.values()] };
}

/** The sum of the taxes, or of the withholdings. */
export function taxOf<T>({ calculator, zero }: Engine<T>, { rows }: Figures<T>, withheld = false): T {
  let total = zero;
  for (const { name, tax } of rows) if (name.withheld === withheld) total = calculator.add(total, tax);
  return total;
}

export function grossOf<T>(engine: Engine<T>, figures: Figures<T>): T {
  return engine.calculator.add(figures.net, taxOf(engine, figures));
}

/** `withholds` says whether the order has a withheld tax, and so that column. */
export function toTotals<T>(units: MinorUnits<T>, figures: Figures<T>, withholds: boolean): Totals {
  const { engine } = units;
  const taxUnits = taxOf(engine, figures);
  const net = units.money(figures.net);
  const tax = units.money(taxUnits);
  const gross = units.money(engine.calculator.add(figures.net, taxUnits));
  // Most rows repeat the item's own figures, and can share their objects.
  const rows = figures.rows.map((row): TaxRow => {
    const { code, percent } = row.name;
    const taxable = row.taxable === figures.net ? net : units.money(row.taxable);
    const own = row.tax === taxUnits ? tax : units.money(row.tax);
    return code === undefined ? { percent, taxable, tax: own } : { code, percent, taxable, tax: own };
  });
  if (!withholds) return { net, taxes: rows, tax, gross };
  return {
    net,
    taxes: rows.filter((_, at) => !figures.rows[at]!.name.withheld),
    tax,
    gross,
    withholdings: rows.filter((_, at) => figures.rows[at]!.name.withheld),
    withheld: units.money(taxOf(engine, figures, true)),
  };
}
