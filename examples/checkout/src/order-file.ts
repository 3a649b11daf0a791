import { money } from 'exactmoney/bigint';
import { type CsvRow, readRows } from './csv';
import { attempt, isDecimal, readCurrency, readDecimal } from './fields';
import { InputError, quote } from './input-error';
import type { OrderLine } from './pricing';

export interface Order {
  lines: OrderLine[];
  unusedColumns: string[];
}

/** In the order of a file with no header. Of a column's names, the earliest that the header has wins. */
const COLUMNS = {
  item: ['item', 'itemname', 'product', 'productname', 'description', 'name', 'article'],
  quantity: ['quantity', 'qty', 'count', 'units'],
  'unit price': ['unitprice', 'priceperunit', 'priceeach', 'unitcost', 'netprice', 'price'],
  'tax percent': ['taxpercent', 'taxpercentage', 'taxpct', 'taxrate', 'vatpercent', 'vatrate', 'tax', 'vat'],
  currency: ['currency', 'currencycode', 'ccy', 'curr'],
};
type Column = keyof typeof COLUMNS;
const NAMES = Object.keys(COLUMNS) as Column[];

const loosely = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function isHeader({ cells }: CsvRow): boolean {
  const known = Object.values(COLUMNS).flat();
  return !cells.some(isDecimal) && cells.some((cell) => known.includes(loosely(cell)));
}

/** Where each of `NAMES` stands in the header. */
function locate(header: CsvRow, file: string): number[] {
  const names = header.cells.map(loosely);
  const problems: string[] = [];
  const positions = NAMES.map((column) => {
    const name = COLUMNS[column].find((candidate) => names.includes(candidate));
    if (name === undefined) problems.push(`the header has no "${column}" column`);
    else if (names.indexOf(name) !== names.lastIndexOf(name))
      problems.push(`the header has "${column}" twice`);
    return name === undefined ? -1 : names.indexOf(name);
  });
  if (problems.length > 0)
    throw new InputError(problems.map((cause) => `${file}, line ${header.line}: ${cause}`));
  return positions;
}

function readTaxPercent(text: string): string {
  const value = readDecimal('tax percent', text.replace(/(?<=\d) ?%$/, ''));
  if (value.startsWith('-')) throw new InputError(`tax percent ${quote(text)} is negative`);
  return value;
}

function readLine({ cells, fault }: CsvRow, positions: number[], width: number): OrderLine {
  if (fault) throw new InputError(fault);
  if (cells.slice(width).some(Boolean)) {
    throw new InputError(
      `has ${cells.length} fields, not ${width}: put quotes round a field that holds a separator`,
    );
  }
  if (positions.some((position) => position >= cells.length)) {
    throw new InputError(`has only ${cells.length} of ${width} fields`);
  }

  const cell = (column: Column) => cells[positions[NAMES.indexOf(column)] ?? -1] ?? '';
  const problems: string[] = [];
  const report = (problem: string) => problems.push(problem);
  const item = cell('item');
  if (!item) report('item is empty');
  const quantity = attempt(() => readDecimal('quantity', cell('quantity')), report);
  const price = attempt(() => readDecimal('unit price', cell('unit price')), report);
  const taxPercent = attempt(() => readTaxPercent(cell('tax percent')), report);
  const currency = attempt(() => readCurrency('currency', cell('currency')), report);
  if (!item || !quantity || !price || !taxPercent || !currency) throw new InputError(problems);
  return { item, quantity, unitPrice: money(price, currency), taxPercent };
}

/** Reads an order, or throws an `InputError` that lists every bad row. `file` names it in messages. */
export function parseOrder(text: string, file: string): Order {
  const rows = readRows(text);
  const header = rows[0] && isHeader(rows[0]) ? rows.shift() : undefined;
  const positions = header ? locate(header, file) : NAMES.map((_, position) => position);
  if (rows.length === 0)
    throw new InputError(`${file} has no order lines. Its columns are: ${NAMES.join(', ')}.`);

  const width = header ? header.cells.findLastIndex(Boolean) + 1 : NAMES.length;
  const problems: string[] = [];
  const lines = rows.flatMap(
    (row) =>
      attempt(
        () => readLine(row, positions, width),
        (cause) => problems.push(`${file}, line ${row.line}: ${cause}`),
      ) ?? [],
  );
  if (problems.length > 0) throw new InputError(problems);
  return { lines, unusedColumns: header?.cells.filter((name, at) => name && !positions.includes(at)) ?? [] };
}
