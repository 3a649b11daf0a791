// Scales the items of an order by one ratio, so that every column adds up. The gross and each row of tax are
// rounded once, the net takes the rest, and the items share each column.
import type { Engine } from '@exactmoney/core/internal';
import { signOf, totalOf, type TieBreak } from '../shared/arithmetic.js';
import { withheldRange } from '../shared/derive.js';
import { grossOf, type Figures } from '../shared/figures.js';
import { within } from '../shared/range.js';
import { compareText } from '../shared/text.js';
import { withScaledBases } from './bases.js';
import { claimOf, neighboursOf, reachable, scaled, shareColumn, type Claim, type Scaling } from './column.js';
import { columnsOf, keyOfRow, netBeside, type Item, type TaxColumn } from './tax-columns.js';

/** Items with an equal claim go by their figures, so that no total depends on their order. */
function byContent<T>({ calculator }: Engine<T>, items: readonly Item<T>[]): TieBreak {
  const keys: string[] = [];
  const keyOf = (at: number): string => {
    const { id, figures } = items[at]!;
    const rows = figures.rows.map(({ name, taxable, tax }) => [
      keyOfRow(name),
      name.withheld,
      calculator.toDigits(taxable),
      calculator.toDigits(tax),
    ]);
    return `${calculator.toDigits(figures.net)} ${rows.join(' ')} #${id}`;
  };
  return (a, b) => compareText((keys[a] ??= keyOf(a)), (keys[b] ??= keyOf(b)));
}

/** A net goes first to where its item's gross is furthest behind. As a last resort, it may change sign. */
function claimOfNet<T>(scaling: Scaling<T>, figures: Figures<T>, tax: T): Claim<T> {
  const { engine, ratio, isPart } = scaling;
  const { calculator } = engine;
  const gross = grossOf(engine, figures);
  const { ranges } = claimOf(scaling, figures.net);
  return {
    wanted: calculator.subtract(
      calculator.multiply(gross, ratio.numerator),
      calculator.multiply(tax, ratio.denominator),
    ),
    ranges: [...ranges, isPart || !signOf(engine, gross) ? ranges[ranges.length - 1]! : {}],
  };
}

export function scaleItems<T>(scaling: Scaling<T>, items: readonly Item<T>[]): Figures<T>[] {
  const { engine, isPart } = scaling;
  const { calculator, zero } = engine;
  const gross = scaled(
    scaling,
    totalOf(
      engine,
      items.map(({ figures }) => grossOf(engine, figures)),
    ),
  );
  const columns = columnsOf(scaling, items, false);
  const net = netBeside(scaling, gross, columns, items);
  if (net === undefined)
    return scaleItems(
      scaling,
      items.map((item) => ({ ...item, equalTaxes: undefined })),
    );

  const tie = byContent(engine, items);
  const taxes = items.map(({ figures }) => figures.rows.map((): T | undefined => undefined));
  function share({ cells }: TaxColumn<T>, total: T, claims: readonly Claim<T>[]): void {
    const shares = shareColumn(scaling, total, claims, (a, b) => tie(cells[a]!.item, cells[b]!.item));
    cells.forEach(({ item, rows }, cell) => rows.forEach((at) => (taxes[item]![at] = shares[cell])));
  }
  const settledOf = (item: number): T[] => taxes[item]!.map((tax) => tax ?? zero);

  for (const column of columns)
    share(
      column,
      column.total,
      column.cells.map(({ tax }) => claimOf(scaling, tax)),
    );
  const taxTotals = items.map((_, item) => totalOf(engine, settledOf(item)));
  const nets = shareColumn(
    scaling,
    net,
    items.map(({ figures }, item) => claimOfNet(scaling, figures, taxTotals[item]!)),
    tie,
  );

  for (const column of columnsOf(scaling, items, true)) {
    const claims = column.cells.map(({ item, rows, tax }) => {
      const settled = { gross: calculator.add(nets[item]!, taxTotals[item]!), taxes: taxes[item]!, isPart };
      return claimOf(scaling, tax, withheldRange(engine, items[item]!.figures, settled, rows[0]!));
    });
    // A part rounds its withholding the other way, rather than make a payable change sign.
    const fitting = reachable(
      engine,
      column.total,
      claims.map(({ ranges }) => ranges[1]!),
    );
    share(column, isPart ? within(engine, fitting, neighboursOf(scaling, column.sum)) : column.total, claims);
  }
  return items.map(({ figures }, item) => withScaledBases(scaling, figures, nets[item]!, settledOf(item)));
}
