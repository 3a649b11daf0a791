import { CsvError, parse } from 'csv-parse/sync';

/** A record and the line it starts on. One that is not valid CSV has a `fault` and no cells. */
export interface CsvRow {
  line: number;
  cells: string[];
  fault?: string;
}

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLED_LINES = 100;
const EXCEL_HINT = /^"?sep=(.)"?[,;\t ]*(?=\n)/i;

/** Counting characters would not do: titles, names and decimal commas are full of them. */
function delimiterOf(text: string, fits: (cells: string[]) => boolean): string {
  const sample = text.trimStart().split(/\n+/, SAMPLED_LINES).join('\n');
  const trials = DELIMITERS.map((delimiter) => {
    const rows = splitRows(sample, delimiter).map((row) => row.cells);
    return { delimiter, fitting: rows.filter(fits).length, cells: rows.flat().length };
  });
  return trials.reduce((a, b) => ((b.fitting - a.fitting || b.cells - a.cells) > 0 ? b : a)).delimiter;
}

/** Every record that is not blank, split at the delimiter that the file declares, or under which most rows fit. */
export function readRows(
  text: string,
  fits: (cells: string[]) => boolean,
): { rows: CsvRow[]; delimiter: string } {
  const source = text.replace(/\r\n?/g, '\n');
  const delimiter = EXCEL_HINT.exec(source)?.[1] ?? delimiterOf(source, fits);
  return { rows: splitRows(source.replace(EXCEL_HINT, ''), delimiter), delimiter };
}

/** Reading goes on after a broken record, so that all faults are found. */
function splitRows(source: string, delimiter: string): CsvRow[] {
  const options = {
    delimiter,
    record_delimiter: '\n',
    trim: true,
    relax_column_count: true,
  };
  const bytes = Buffer.from(source);
  const rows: CsvRow[] = [];
  let line = 1;
  let offset = 0;

  const endOfLine = () => bytes.indexOf('\n', offset) + 1 || bytes.length;
  const take = (cells: string[], end: number) => {
    if (cells.some((cell) => cell.trim() !== ''))
      rows.push({ line, cells: cells.map((cell) => cell.trim()) });
    for (; offset < end; line++) offset = endOfLine();
  };

  while (offset < bytes.length) {
    const start = offset;
    try {
      parse(bytes.subarray(start), {
        ...options,
        on_record: (cells: string[], info) => {
          take(cells, start + info.bytes);
          return null;
        },
      });
      break;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      // Quotes are relaxed for one line only: across lines, a stray one would swallow whole rows.
      const end = endOfLine();
      const cells =
        error.code === 'INVALID_OPENING_QUOTE' ? relaxed(bytes.subarray(offset, end), options) : undefined;
      if (!cells)
        rows.push({
          line,
          cells: [],
          fault: 'a quoted field is not closed, or text follows its closing quote',
        });
      take(cells ?? [], end);
    }
  }
  return rows;
}

/** Reads a line with a quote inside a bare field, such as `12" pizza`. */
function relaxed(line: Buffer, options: { delimiter: string }): string[] | undefined {
  try {
    return parse(line, { ...options, relax_quotes: true })[0];
  } catch {
    return undefined;
  }
}
