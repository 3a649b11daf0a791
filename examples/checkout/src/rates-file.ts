import { type CsvRow, readRows } from './csv';
import { attempt, readDate, readDecimal } from './fields';
import { InputError, quote } from './input-error';

/** One day's rates, in units for one euro. A currency that is `N/A` that day has null. */
export interface DayRates {
  file: string;
  date: string;
  perEuro: ReadonlyMap<string, string | null>;
}

// Long enough to reach across a weekend joined to Easter or Christmas.
const OLDEST_DAYS = 5;
const DAY = 86_400_000;

function readRate(code: string, text: string): string | null {
  if (text === '' || text.toUpperCase() === 'N/A') return null;
  const rate = readDecimal(`the ${code} rate`, text);
  if (rate === '0' || rate.startsWith('-'))
    throw new InputError(`the ${code} rate ${quote(text)} is not positive`);
  return rate;
}

function readDay({ cells, fault }: CsvRow, codes: string[], file: string): DayRates {
  if (fault) throw new InputError(fault);
  const [dateText = '', ...rates] = cells;
  if (rates.length < codes.length || rates.slice(codes.length).some(Boolean)) {
    throw new InputError(`has ${rates.filter(Boolean).length} rates for ${codes.length} currencies`);
  }
  const problems: string[] = [];
  const report = (problem: string) => problems.push(problem);
  const date = readDate(dateText);
  if (!date) report(`${quote(dateText)} is not a date like 2026-04-13 or 13 April 2026`);
  const perEuro = new Map(
    codes.map((code, at) => [code, attempt(() => readRate(code, rates[at] ?? ''), report) ?? null]),
  );
  if (!date || problems.length > 0) throw new InputError(problems);
  return { file, date, perEuro };
}

/** Reads the European Central Bank's daily or historical CSV. The newest day comes first. */
export function parseRates(text: string, file: string): DayRates[] {
  const [header, ...rows] = readRows(text);
  const names = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1) ?? [];
  const [first, ...codes] = names.map((name) => name.toUpperCase());
  if (first !== 'DATE' || codes.length === 0 || !codes.every((code) => /^[A-Z]{3,}$/.test(code))) {
    throw new InputError(
      `${file} is not a European Central Bank rates file: it should start like "Date, USD, JPY".`,
    );
  }
  const repeated = codes.find((code, at) => codes.indexOf(code) !== at);
  if (repeated) throw new InputError(`${file}, line ${header?.line}: the header has ${repeated} twice`);
  if (rows.length === 0) throw new InputError(`${file} has a header but no rates.`);

  const problems: string[] = [];
  const days = new Map<string, DayRates>();
  for (const row of rows) {
    const report = (cause: string) => problems.push(`${file}, line ${row.line}: ${cause}`);
    const day = attempt(() => readDay(row, codes, file), report);
    if (day && days.has(day.date)) report(`${day.date} appears twice`);
    else if (day) days.set(day.date, day);
  }
  if (problems.length > 0) throw new InputError(problems);
  return [...days.values()].sort((a, b) => (a.date < b.date ? 1 : -1));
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
