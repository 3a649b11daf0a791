// The columns of tax in an order, and what each comes to when the order is scaled.
import { signed, signOf, totalOf } from '../shared/arithmetic.js';
import type { Figures, RowName } from '../shared/figures.js';
import { compareText } from '../shared/text.js';
import { limitsOf, reachable, scaled, type Scaling } from './column.js';

export interface Item<T> {
  readonly id: string;
  readonly figures: Figures<T>;
  /** Its taxes by position, in sets that are to stay equal. Nothing, if there are no two such. */
  readonly equalTaxes: readonly (readonly number[])[] | undefined;
}

/** One rate on all the items. Rates that are equal on some items are a column of their own for those. */
export interface TaxColumn<T> {
  readonly key: string;
  readonly names: readonly RowName[];
  /** No figure in it is zero. */
  readonly cells: { readonly item: number; readonly rows: readonly number[]; readonly tax: T }[];
  sum: T;
  /** What it comes to when scaled, under each of its names. */
  total: T;
}

export const keyOfRow = ({ code, percent }: RowName): string => JSON.stringify([percent, code]);

/** Taxes or withholdings, in an order that does not depend on that of the items. */
export function columnsOf<T>(
  scaling: Scaling<T>,
  items: readonly Item<T>[],
  withheld: boolean,
): TaxColumn<T>[] {
  const { engine } = scaling;
  const { calculator, zero } = engine;
  const byPositions = new Map<string, TaxColumn<T>>();
  const rowSums = new Map<RowName, T>();
  items.forEach(({ figures, equalTaxes }, item) => {
    for (const rows of (!withheld && equalTaxes) || figures.rows.map((_, at) => [at])) {
      const { name, tax } = figures.rows[rows[0]!]!;
      if (name.withheld !== withheld || !signOf(engine, tax)) continue;
      const names = rows.map((at) => figures.rows[at]!.name).sort((a, b) => a.position - b.position);
      const positions = names.map(({ position }) => position).join();
      if (!byPositions.has(positions))
        byPositions.set(positions, {
          key: names.map(keyOfRow).sort().join(),
          names,
          cells: [],
          sum: zero,
          total: zero,
        });
      const column = byPositions.get(positions)!;
      column.cells.push({ item, rows, tax });
      column.sum = calculator.add(column.sum, tax);
      for (const each of names) rowSums.set(each, calculator.add(rowSums.get(each) ?? zero, tax));
    }
  });

  // Columns of equal taxes are rounded first, and each rate's own column takes the rest of that rate.
  const columns = [...byPositions.values()].sort(
    (a, b) => b.names.length - a.names.length || compareText(a.key, b.key),
  );
  const rests = new Map([...rowSums].map(([name, sum]) => [name, scaled(scaling, sum)]));
  for (const column of columns) {
    const { names, cells, sum } = column;
    const total = names.length > 1 ? scaled(scaling, sum) : rests.get(names[0]!)!;
    column.total = reachable(
      engine,
      total,
      cells.map(({ tax }) => limitsOf(scaling, tax)),
    );
    for (const name of names) rests.set(name, calculator.subtract(rests.get(name)!, column.total));
  }
  return columns;
}

/**
 * Gives the net that the columns leave of a gross. A part cannot have more net than the items have, so columns are
 * rounded the other way until it fits. It gives nothing if they cannot be, which only equal taxes bring about.
 */
export function netBeside<T>(
  scaling: Scaling<T>,
  gross: T,
  columns: readonly TaxColumn<T>[],
  items: readonly Item<T>[],
): T | undefined {
  const { engine, ratio, isPart } = scaling;
  const { calculator } = engine;
  const underEachName = ({ names }: TaxColumn<T>, value: T): T =>
    totalOf(
      engine,
      names.map(() => value),
    );
  let net = calculator.subtract(
    gross,
    totalOf(
      engine,
      columns.map((each) => underEachName(each, each.total)),
    ),
  );
  if (!isPart) return net;

  const nets = items.map(({ figures }) => figures.net);
  const [least, most] = [-1, 1].map((side) =>
    totalOf(
      engine,
      nets.filter((each) => signOf(engine, each) === side),
    ),
  );
  const excessOf = (value: T): number =>
    Math.max(calculator.compare(value, most!), 0) + Math.min(calculator.compare(value, least!), 0);
  const sign = excessOf(net);
  if (!sign) return net;

  const lagOf = ({ sum, total }: TaxColumn<T>): T =>
    calculator.subtract(
      calculator.multiply(sum, ratio.numerator),
      calculator.multiply(total, ratio.denominator),
    );
  const behind = columns.filter((column) => signOf(engine, lagOf(column)) === sign);
  const unit = signed(engine, engine.one, sign);
  for (const column of behind.sort((a, b) => sign * calculator.compare(lagOf(b), lagOf(a)))) {
    const next = calculator.subtract(net, underEachName(column, unit));
    if (excessOf(next) === -sign) continue;
    column.total = calculator.add(column.total, unit);
    if (!excessOf((net = next))) return net;
  }
  return undefined;
}
