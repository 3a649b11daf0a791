import { readFileSync } from 'node:fs';
import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from './input-error';

/** A record and the line it starts on. One that is not valid CSV has a `fault` and no cells. */
export interface CsvRow {
  line: number;
  cells: string[];
  fault?: string;
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
};

/** Reads UTF-8, or the UTF-16 that spreadsheets write with a byte order mark. */
export function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${FILE_FAULTS[code] ?? message}.`);
  }
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`Cannot read ${path}: it is not UTF-8 text. Save it as "CSV UTF-8".`);
  }
}

function delimiterOf(text: string): string {
  const first = /\S.*/.exec(text)?.[0].replace(/"[^"]*"/g, '') ?? '';
  return [',', ';', '\t'].reduce((a, b) => (first.split(b).length > first.split(a).length ? b : a));
}

/** Every record that is not blank. Reading goes on after a broken one, so that all faults are found. */
export function readRows(text: string): CsvRow[] {
  const source = text.replace(/\r\n?/g, '\n');
  const options = {
    delimiter: delimiterOf(source),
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
