import type { CsvRow } from './csv';
import { refuse } from './input-error';

/** In the order of a file with no header. Of a column's names, the earliest that the header has wins. */
const COLUMNS = {
  item: ['item', 'itemname', 'product', 'productname', 'description', 'name', 'article'],
  quantity: ['quantity', 'qty', 'count', 'units'],
  'unit price': ['unitprice', 'priceperunit', 'priceeach', 'unitcost', 'netprice', 'price'],
  'tax percent': ['taxpercent', 'taxpercentage', 'taxpct', 'taxrate', 'vatpercent', 'vatrate', 'tax', 'vat'],
  currency: ['currency', 'currencycode', 'ccy', 'curr'],
};
export type Column = keyof typeof COLUMNS;
export const NAMES = Object.keys(COLUMNS) as Column[];

const loosely = (name: string) =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

function namedColumns(cells: readonly string[]): number {
  const names = cells.map(loosely);
  return NAMES.filter((column) => COLUMNS[column].some((name) => names.includes(name))).length;
}

/** Loose on purpose: a faulty order line must be reported, never dropped as a title. */
function resemblesLine(cells: readonly string[]): boolean {
  const figures = cells.filter((cell) => /^\P{Nd}{0,5}\p{Nd}[\p{Nd}.,'’\s]*\P{Nd}{0,5}$/u.test(cell)).length;
  return figures >= 3 || (figures === 2 && cells.some((cell) => /^[A-Z]{3}$/.test(cell)));
}

/** Whether a row was split at the right delimiter. */
export function isOrderRow(cells: readonly string[]): boolean {
  return namedColumns(cells) >= 3 || (resemblesLine(cells) && cells.some((cell) => /^[a-z]{3}$/i.test(cell)));
}

/** Parts the header, if there is one, from the order lines. Titles above it and repeats of it are dropped. */
export function findHeader(
  rows: readonly CsvRow[],
  file: string,
): { header?: CsvRow; body: readonly CsvRow[] } {
  let header: CsvRow | undefined;
  let most = 1;
  for (const row of rows) {
    const named = namedColumns(row.cells);
    if (named > most && !resemblesLine(row.cells)) [header, most] = [row, named];
    if (most === NAMES.length) break;
  }
  if (!header) return { body: rows };

  const at = rows.indexOf(header);
  const cause = `looks like an order line, but stands above the header on line ${header.line}`;
  refuse(
    file,
    rows.slice(0, at).flatMap(({ line, cells }) => (resemblesLine(cells) ? [{ line, cause }] : [])),
  );
  const heading = header.cells.join('\n');
  return { header, body: rows.slice(at + 1).filter((row) => row.cells.join('\n') !== heading) };
}

/** Where each of `NAMES` stands in the header. */
export function locate({ line, cells }: CsvRow, file: string): number[] {
  const names = cells.map(loosely);
  const causes: string[] = [];
  const positions = NAMES.map((column) => {
    const name = COLUMNS[column].find((candidate) => names.includes(candidate));
    if (name === undefined) causes.push(`the header has no "${column}" column`);
    else if (names.indexOf(name) !== names.lastIndexOf(name)) causes.push(`the header has "${column}" twice`);
    return name === undefined ? -1 : names.indexOf(name);
  });
  refuse(
    file,
    causes.map((cause) => ({ line, cause })),
  );
  return positions;
}
