import { type CsvRow, readRows } from './csv';
import { type MarkHints, settleMark } from './decimal-mark';
import { attempt, readDate } from './fields';
import { type Figure, readFigure } from './figures';
import { InputError, type Problem, quote, refuse } from './input-error';

/** One day's rates, in units for one euro. A currency that is `N/A` that day has null. */
export interface DayRates {
  file: string;
  date: string;
  perEuro: ReadonlyMap<string, string | null>;
}

// Long enough to reach across a weekend joined to Easter or Christmas.
const OLDEST_DAYS = 5;
const DAY = 86_400_000;

function readRate(line: number, code: string, text: string): Figure | undefined {
  if (text === '' || /^#?N\/A$/i.test(text)) return undefined;
  const rate = readFigure(line, `the ${code} rate`, text);
  if (/^(0$|-)/.test(rate.value.point)) throw new InputError(`${rate.label} is not positive`);
  return rate;
}

const isDate = (name: string) => name.toUpperCase() === 'DATE';
const isCode = (name: string) => /^[A-Z]{3}$/i.test(name);
const isHeader = (cells: readonly string[]) => cells.some(isDate) && cells.some(isCode);

function readDay({ line, cells, fault }: CsvRow, names: readonly string[]) {
  if (fault) throw new InputError(fault);
  const needed = names.findLastIndex((name) => isDate(name) || isCode(name)) + 1;
  if (cells.length < needed || cells.slice(names.length).some(Boolean))
    throw new InputError(`has ${cells.findLastIndex(Boolean) + 1} fields, not ${names.length}`);
  const dateText = cells[names.findIndex(isDate)] ?? '';
  const problems: string[] = [];
  const report = (problem: string) => problems.push(problem);
  const date = readDate(dateText);
  if (!date) report(`${quote(dateText)} is not a date like 2026-04-13 or 13 April 2026`);
  const figures = names.flatMap((name, at) =>
    isCode(name) ? [attempt(() => readRate(line, name, cells[at] ?? ''), report)] : [],
  );
  if (!date || problems.length > 0) throw new InputError(problems);
  return { date, figures };
}

/** Reads the European Central Bank's daily or historical CSV. The newest day comes first. */
export function parseRates(text: string, file: string, hints: MarkHints = {}): DayRates[] {
  const { rows: all, delimiter } = readRows(text, isHeader);
  const start = all.findIndex((row) => isHeader(row.cells));
  const header = all[start];
  if (!header) {
    throw new InputError(
      `${file} is not a European Central Bank rates file: it should start like "Date, USD, JPY".`,
    );
  }
  const names = header.cells
    .slice(0, header.cells.findLastIndex(Boolean) + 1)
    .map((name) => name.toUpperCase());
  const codes = names.filter(isCode);
  const rows = all.slice(start + 1);
  const repeated = names.find((name, at) => (isDate(name) || isCode(name)) && names.indexOf(name) !== at);
  if (repeated) throw new InputError(`${file}, line ${header.line}: the header has ${repeated} twice`);
  if (rows.length === 0) throw new InputError(`${file} has a header but no rates.`);

  const problems: Problem[] = [];
  const days = new Map<string, (Figure | undefined)[]>();
  for (const row of rows) {
    const report = (cause: string) => problems.push({ line: row.line, cause });
    const day = attempt(() => readDay(row, names), report);
    if (day && days.has(day.date)) report(`${day.date} appears twice`);
    else if (day) days.set(day.date, day.figures);
  }
  // The bank writes commas between fields and a decimal point, however the order beside it is written.
  const { mark, problems: unsettled } = settleMark(
    [...days.values()].flat().filter((figure) => figure !== undefined),
    file,
    {
      ...hints,
      decimal: undefined,
      fallback: delimiter === ',' && !text.includes('"') ? 'point' : hints.decimal,
    },
  );
  refuse(file, [...problems, ...unsettled]);

  return [...days]
    .map(([date, figures]) => ({
      file,
      date,
      perEuro: new Map(codes.map((code, at) => [code, figures[at]?.value[mark] ?? null])),
    }))
    .sort((a, b) => (a.date < b.date ? 1 : -1));
}

/** The rates in force on `date`: the latest published on it or shortly before. Without a date, the newest. */
export function ratesOn(days: readonly DayRates[], date?: string): DayRates {
  const day = days.find((candidate) => date === undefined || candidate.date <= date);
  if (!day)
    throw new InputError(`${days[0]?.file} has no rates for ${date}: it starts on ${days.at(-1)?.date}.`);
  if (date !== undefined && Date.parse(date) - Date.parse(day.date) > OLDEST_DAYS * DAY) {
    throw new InputError(
      `${day.file} has no rates for ${date} or the ${OLDEST_DAYS} days before it. The latest earlier date is ${day.date}.`,
    );
  }
  return day;
}

/** The rates for `codes`, or an error that names each one missing. The euro needs none. */
export function ratesFor(
  { file, date, perEuro }: DayRates,
  codes: readonly string[],
): Record<string, string> {
  const found: Record<string, string> = {};
  const problems: string[] = [];
  for (const code of new Set(codes)) {
    if (code === 'EUR') continue;
    const rate = perEuro.get(code);
    if (rate) found[code] = rate;
    else
      problems.push(
        `${file} has no ${code} rate for ${date}: ${rate === null ? 'it is N/A that day' : 'it is not listed'}.`,
      );
  }
  if (problems.length > 0) throw new InputError(problems);
  return found;
}
