// The figures of an item or a whole document in minor units: how they add up, and how they become money.
import type { Money } from '@exactmoney/core';
import type { Engine } from '@exactmoney/core/internal';
import type { TaxRow, Totals } from '../order.js';
import { MinorUnits } from './minor-units.js';

/** What makes taxes one row. */
export interface RowName {
  readonly code?: string | undefined;
  readonly percent: string;
  readonly withheld: boolean;
  /** A small number that no other row of the order has. */
  readonly position: number;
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
  const sums: { name: RowName; taxable: T; tax: T }[] = [];
  const byPosition: typeof sums = [];
  for (const { net: own, rows } of items) {
    net = calculator.add(net, own);
    for (let at = 0; at < rows.length; at++) {
      const { name, taxable, tax } = rows[at]!;
      let sum = byPosition[name.position];
      if (!sum) sums.push((sum = byPosition[name.position] = { name, taxable: zero, tax: zero }));
      sum.taxable = calculator.add(sum.taxable, taxable);
      sum.tax = calculator.add(sum.tax, tax);
    }
  }
  return { net, rows: sums };
}

/** The sum of the taxes, or of the withholdings. */
export function taxOf<T>({ calculator, zero }: Engine<T>, { rows }: Figures<T>, withheld = false): T {
  let total = zero;
  for (let at = 0; at < rows.length; at++)
    if (rows[at]!.name.withheld === withheld) total = calculator.add(total, rows[at]!.tax);
  return total;
}

export function grossOf<T>(engine: Engine<T>, figures: Figures<T>): T {
  return engine.calculator.add(figures.net, taxOf(engine, figures));
}

/** Most rows repeat the item's own net and tax, and can share that money. */
export function toTaxRows<T>(units: MinorUnits<T>, { rows }: Figures<T>, net: Money, tax: Money): TaxRow[] {
  const taxRows = new Array<TaxRow>(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]!;
    const { code, percent } = row.name;
    const taxable = row.taxable === net.amount ? net : units.money(row.taxable);
    const own = row.tax === tax.amount ? tax : units.money(row.tax);
    taxRows[at] = code === undefined ? { percent, taxable, tax: own } : { code, percent, taxable, tax: own };
  }
  return taxRows;
}

/** `withholds` says whether the order has a withheld tax, and so that column. */
export function toTotals<T>(units: MinorUnits<T>, figures: Figures<T>, withholds: boolean): Totals {
  const net = units.money(figures.net);
  const tax = units.money(taxOf(units.engine, figures));
  const totals = {
    net,
    taxes: toTaxRows(units, figures, net, tax),
    tax,
    gross: units.money(grossOf(units.engine, figures)),
  };
  return withholds ? withheldApart(units, figures, totals) : totals;
}

/** Moves the rows that are withheld from `taxes` to `withholdings`. */
export function withheldApart<T, Item extends Totals>(
  units: MinorUnits<T>,
  figures: Figures<T>,
  totals: Item,
): Item {
  const rowsThat = (withheld: boolean): TaxRow[] =>
    totals.taxes.filter((_, at) => figures.rows[at]!.name.withheld === withheld);
  const withheld = units.money(taxOf(units.engine, figures, true));
  return { ...totals, taxes: rowsThat(false), withholdings: rowsThat(true), withheld };
}

/**
 * The positions of an item's taxes, in sets of those that have one percent, one base and one amount.
 * It gives nothing unless two are equal. Taxes come before withholdings, which are left out.
 */
export function equalTaxesOf<T>({ calculator }: Engine<T>, { rows }: Figures<T>): number[][] | undefined {
  if (rows.length < 2) return undefined;
  const sets = new Map<string, number[]>();
  rows.forEach(({ name, taxable, tax }, at) => {
    const key = `${name.percent} ${calculator.toDigits(taxable)} ${calculator.toDigits(tax)}`;
    if (!name.withheld && !sets.get(key)?.push(at)) sets.set(key, [at]);
  });
  return [...sets.values()].some((set) => set.length > 1) ? [...sets.values()] : undefined;
}

export function isNothing<T>({ calculator, zero }: Engine<T>, { net, rows }: Figures<T>): boolean {
  return [net, ...rows.flatMap(({ taxable, tax }) => [taxable, tax])].every(
    (each) => !calculator.compare(each, zero),
  );
}
