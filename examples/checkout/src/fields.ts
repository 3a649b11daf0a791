import { getCurrency } from 'exactmoney/currencies';
import { InputError, quote } from './input-error';

export type Currency = ReturnType<typeof getCurrency>;

export function readCurrency(name: string, text: string): Currency {
  if (text === '') throw new InputError(`${name} is empty`);
  try {
    return getCurrency(text.normalize('NFKC'));
  } catch {
    throw new InputError(`${name} ${quote(text)} is not a known currency code, such as EUR or USD`);
  }
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

/**
 * `2026-04-13`, `13 April 2026`, or a spreadsheet's `13-Apr-26` or `13.04.2026`, as the first. Undefined for a day that
 * does not exist and for anything else, such as `04/05/2026`, which could be two days.
 */
export function readDate(text: string): string | undefined {
  const [, day, name = '', year = ''] =
    /^(\d\d?)[\s-]+([a-z]{3,})[\s-]+(\d{4}|\d\d)$/.exec(text.toLowerCase()) ??
    /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text) ??
    [];
  const month = Number(name) || MONTHS.findIndex((full) => full.startsWith(name)) + 1;
  // The euro's rates begin in 1999.
  const century = year === '99' ? '19' : '20';
  const iso = day
    ? `${year.padStart(4, century)}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`
    : text;
  const time = /^\d{4}-\d\d-\d\d$/.test(iso) ? Date.parse(iso) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(iso) ? iso : undefined;
}

/** Runs `read`; a fault in the input goes to `report`, so that the caller can go on and find the rest. */
export function attempt<T>(read: () => T, report: (problem: string) => void): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const problem of error.problems) report(problem);
    return undefined;
  }
}
