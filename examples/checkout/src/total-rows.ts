import { add, equal, money, multiply, round, sum, toDecimal } from 'exactmoney/bigint';
import type { CsvRow } from './csv';
import { attempt, type Currency } from './fields';
import { type Figure, type Mark, readFigure, UNIT } from './figures';
import { type Problem, quote } from './input-error';
import { NAMES } from './order-header';
import { type Amount, type OrderLine, priceLines, type Section } from './pricing';
import { type Claim, claimOf, mentionsTotal, wordsOf } from './total-label';

/** A row such as "Subtotal", "VAT 19%" or "Total". */
export interface TotalRow extends CsvRow {
  label: string;
  claim: Claim;
}

type SheetLine = OrderLine & { row: CsvRow };

/** The order's lines, each with the row that it was read from, and how that row is laid out. */
export interface Sheet {
  lines: readonly SheetLine[];
  headings: readonly string[];
  positions: readonly number[];
  /** Every currency that the currency column names. */
  codes: readonly string[];
  mark: Mark;
}

const AMOUNT_HEADING = /total|amount|sum|net|gross|value|price|betrag|gesamt|montant|import|^$/i;
const hasDigit = (cell: string) => /\p{Nd}/u.test(cell);
const quietly = <T>(read: () => T) => attempt(read, () => {});
const codesIn = (cells: readonly string[]) => cells.flatMap(wordsOf).map((word) => word.toUpperCase());

/** A row that has every field of an order line is an order line, whatever it is called. */
export function asTotalRow(
  row: CsvRow,
  positions: readonly number[],
  codes: readonly string[],
): TotalRow | undefined {
  if (positions.every((position) => row.cells[position])) return undefined;
  const label = row.cells.find((cell) => claimOf(cell, codes));
  const item = row.cells[positions[0]!] ?? '';
  if (label === undefined || (/\p{L}/u.test(item) && !claimOf(item, codes))) return undefined;
  // In "Total: 34.50" the figure would go unchecked.
  if (hasDigit(label) && row.cells.filter(hasDigit).length === 1) return undefined;
  return { ...row, label, claim: claimOf(label, codes)! };
}

/** The figures of a total row that can be read, by their columns. */
export function figuresOf(
  { line, cells, label }: TotalRow,
  currencies: readonly Currency[],
): Map<number, Figure> {
  const figures = new Map<number, Figure>();
  cells.forEach((cell, at) => {
    for (const currency of currencies) {
      const figure = quietly(() => readFigure(line, quote(label), cell, currency));
      if (figure) figures.set(at, figure);
    }
  });
  return figures;
}

const plain = (decimal: string) => money(decimal, UNIT);
const count = (decimals: readonly string[]) => sum(decimals.map(plain), plain('0'));

/** A spreadsheet rounds only what it shows, so its sums can be a cent from the receipt's. */
function unrounded({ lines, net: { currency } }: Section): Record<'net' | 'tax' | 'gross', Amount> {
  const nets = lines.map((line) => multiply(line.unitPrice, line.quantity));
  const taxes = nets.map((net, at) => multiply(multiply(net, lines[at]!.taxPercent), '0.01'));
  const [net, tax] = [sum(nets, money('0', currency)), sum(taxes, money('0', currency))];
  return { net, tax, gross: add(net, tax) };
}

/** Every value that the figure in column `at` could rightly have, if it sums up `section`. */
function rightValues(claim: Claim, at: number, section: Section<SheetLine>, sheet: Sheet): Amount[] {
  const { lines, net, total, taxes } = section;
  const exact = unrounded(section);
  const loosely = (amount: Amount) => [amount, round(amount, { rounding: 'halfExpand' })];
  const nets = [net, ...loosely(exact.net)];
  const grosses = [total, ...loosely(exact.gross)];
  const tax = [sum(taxes.map((row) => row.tax)), ...loosely(exact.tax)];
  const rates = taxes.map((row) => plain(row.percent));
  const values = {
    net: nets,
    gross: grosses,
    total: [...nets, ...grosses],
    tax: [...tax, ...taxes.map((row) => row.tax)],
  }[claim];

  const column = NAMES[sheet.positions.indexOf(at)];
  const heading = sheet.headings[at] ?? '';
  if (column === 'quantity') return [...values, count(lines.map((line) => line.quantity))];
  if (column === 'tax percent')
    return [...values, ...tax, ...rates, count(lines.map((line) => line.taxPercent))];
  if (column === 'unit price' && claim === 'total')
    return [...values, sum(lines.map((line) => line.unitPrice))];
  if (column === 'unit price' && claim === 'tax') return [...values, ...taxes.map((row) => row.taxable)];
  if (column) return values;
  if (wordsOf(heading).some((word) => claimOf(word, []) === 'tax')) return [...values, ...tax];
  if (AMOUNT_HEADING.test(heading)) return values;
  // A column of weights or the like need only add up.
  const cells = lines.map(({ row }) => quietly(() => readFigure(row.line, '', row.cells[at] ?? '')));
  return [...values, count(cells.map((figure) => figure?.value[sheet.mark] ?? '0'))];
}

function describe({ net, taxes, total }: Section): string {
  const tax = toDecimal(sum(taxes.map((row) => row.tax)));
  return `${toDecimal(net)} net + ${tax} tax = ${toDecimal(total)} ${total.currency.code}`;
}

/** The first cell of `row` that is no sum of `section`. */
function wrongCell(row: TotalRow, section: Section<SheetLine>, sheet: Sheet): number {
  const figures = figuresOf(row, [section.net.currency]);
  return row.cells.findIndex((cell, at) => {
    if (cell === row.label || !hasDigit(cell) || /[%％]$/.test(cell)) return false;
    const stated = figures.get(at)?.value[sheet.mark];
    const right = rightValues(row.claim, at, section, sheet);
    return !stated || !right.some((value) => equal(plain(toDecimal(value)), plain(stated)));
  });
}

/** Each total row must sum up the lines above it: all of them, or those since the total row before. */
export function checkTotals(
  rows: readonly TotalRow[],
  sheet: Sheet,
): { notes: string[]; problems: Problem[] } {
  const notes: string[] = [];
  const problems: Problem[] = [];
  const between = (from: number, to: number) =>
    sheet.lines.filter(({ row }) => row.line > from && row.line < to);
  const codes = new Set(sheet.codes);

  for (const row of rows) {
    const { line, label, cells } = row;
    const above = between(0, line);
    const lastLine = above.at(-1)?.row.line;
    const start = rows.findLast((other) => other.line < (lastLine ?? 0))?.line;
    const groups = lastLine ? [above, ...(start ? [between(start, line)] : [])] : [sheet.lines];
    const named = codesIn(cells).find((code) => codes.has(code));
    const sections = groups
      .flatMap((group) => priceLines(group))
      .filter(({ net }) => !named || net.currency.code === named);
    const agreeing = sections.find((section) => wrongCell(row, section, sheet) < 0);
    const stated = cells.filter((cell) => cell !== label && hasDigit(cell)).join(', ');

    if (agreeing) {
      const why = stated ? `(${stated}) agrees with the lines` : 'has no figure';
      notes.push(`Skipped line ${line}: ${quote(label)} ${why}.`);
      continue;
    }
    const at = sections[0] ? wrongCell(row, sections[0], sheet) : -1;
    const sums = sections.map(describe).join(', or ') || `nothing in ${named}`;
    const units =
      sections[0] && NAMES[sheet.positions.indexOf(at)] === 'quantity'
        ? `, and their quantities to ${toDecimal(count(sections[0].lines.map((each) => each.quantity)))}`
        : '';
    const cause =
      `${quote(label)} says ${quote(cells[at] ?? stated)}, but the lines come to ${sums}${units}: ` +
      'correct the sheet or remove this row. If it is an item, fill in all its fields';
    problems.push({ line, cause });
  }

  sheet.lines.forEach(({ item, unitPrice, row: { line } }, index) => {
    const claim = index > 0 && claimOf(item, [...codes]);
    const repeats = (section: Section<SheetLine>) =>
      claim &&
      section.net.currency.code === unitPrice.currency.code &&
      rightValues(claim, sheet.positions[2]!, section, sheet).some((value) => equal(value, unitPrice));
    if (claim && priceLines(sheet.lines.slice(0, index)).some(repeats)) {
      const cause = `${quote(item)} is filled in like an item, but its price sums up the lines above: empty its tax percent if it is a total, or rename it if it is an item`;
      problems.push({ line, cause });
    } else if (mentionsTotal(item)) notes.push(`Line ${line}, ${quote(item)}, was priced as an item.`);
  });
  return { notes, problems };
}
