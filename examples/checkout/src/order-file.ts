import { money } from 'exactmoney/bigint';
import { type CsvRow, readRows } from './csv';
import { doubtfulPrices, type MarkHints, settleMark } from './decimal-mark';
import { attempt, readCurrency } from './fields';
import { type Figure, readFigure } from './figures';
import { InputError, type Problem, refuse } from './input-error';
import { type Column, findHeader, isOrderRow, locate, NAMES } from './order-header';
import type { OrderLine } from './pricing';
import { asTotalRow, checkTotals, figuresOf } from './total-rows';

export interface Order {
  lines: OrderLine[];
  unusedColumns: string[];
  /** What became of rows that are called "Total" or the like. */
  notes: string[];
}

function readTaxPercent(line: number, text: string): Figure {
  const figure = readFigure(line, 'tax percent', text.replace(/^%(?=\p{Nd})|(?<=\p{Nd})\s?[%％٪]$/u, ''));
  if (figure.value.point.startsWith('-')) throw new InputError(`${figure.label} is negative`);
  return figure;
}

/** Reads what it can of a row: even a faulty row's figures tell of the file's decimal mark. */
function readFields(
  { line, cells, fault }: CsvRow,
  positions: number[],
  width: number,
  report: (cause: string) => void,
) {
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
  const item = cell('item').normalize();
  if (!item) report('item is empty');
  const currency = attempt(() => readCurrency('currency', cell('currency')), report);
  const quantity = attempt(() => readFigure(line, 'quantity', cell('quantity')), report);
  // Without its currency, a price's symbol cannot be judged.
  const price = attempt(
    () => readFigure(line, 'unit price', cell('unit price'), currency),
    currency || !/[\p{L}\p{Sc}]/u.test(cell('unit price')) ? report : () => {},
  );
  const tax = attempt(() => readTaxPercent(line, cell('tax percent')), report);
  const figures = [quantity, price, tax].filter((figure) => figure !== undefined);
  return { item, currency, quantity, price, tax, figures };
}

/** Reads an order, or throws an `InputError` that lists every bad row. `file` names it in messages. */
export function parseOrder(text: string, file: string, hints: MarkHints = {}): Order {
  const { header, body } = findHeader(readRows(text, isOrderRow).rows, file);
  const positions = header ? locate(header, file) : NAMES.map((_, position) => position);
  const currencyOf = (code = '') =>
    attempt(
      () => readCurrency('currency', code),
      () => {},
    ) ?? [];
  const currencies = [
    ...new Set(body.map(({ cells }) => cells[positions[NAMES.indexOf('currency')]!])),
  ].flatMap(currencyOf);
  const codes = currencies.map(({ code }) => code);
  const totals = body.flatMap((row) => asTotalRow(row, positions, codes) ?? []);
  const totalLines = new Set(totals.map(({ line }) => line));
  if (body.length === totals.length)
    throw new InputError(`${file} has no order lines. Its columns are: ${NAMES.join(', ')}.`);

  const width = header ? header.cells.findLastIndex(Boolean) + 1 : NAMES.length;
  const problems: Problem[] = [];
  const rows = body.flatMap((row) => {
    if (totalLines.has(row.line)) return [];
    const report = (cause: string) => problems.push({ line: row.line, cause });
    return attempt(() => ({ row, ...readFields(row, positions, width, report) }), report) ?? [];
  });
  const figures = [
    ...rows.flatMap((row) => row.figures),
    ...totals.flatMap((row) => [...figuresOf(row, currencies).values()]),
  ];
  const { mark, problems: unsettled } = settleMark(figures, file, hints);
  const doubtful = hints.decimal ? [] : doubtfulPrices(rows, mark);
  refuse(file, [...problems, ...unsettled, ...doubtful]);

  const lines = rows.flatMap(({ row, item, currency, quantity, price, tax }) =>
    currency && quantity && price && tax
      ? {
          row,
          item,
          quantity: quantity.value[mark],
          unitPrice: money(price.value[mark], currency),
          taxPercent: tax.value[mark],
        }
      : [],
  );
  const headings = header?.cells ?? [];
  const { notes, problems: disagreements } = checkTotals(totals, { lines, headings, positions, codes, mark });
  refuse(file, disagreements);
  return {
    lines,
    unusedColumns: headings.filter((name, at) => name && !positions.includes(at)),
    notes,
  };
}
