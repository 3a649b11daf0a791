import { getCurrency } from 'exactmoney/currencies';
import { InputError, quote } from './input-error';

export type Currency = ReturnType<typeof getCurrency>;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/;
// Keeps the product of any two figures inside the library's limits.
const LONGEST = 1000;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** Plain decimal text in its shortest spelling, so that equal values are equal text. */
export function readDecimal(name: string, text: string): string {
  if (text === '') throw new InputError(`${name} is empty`);
  if (text.length > LONGEST) throw new InputError(`${name} is longer than ${LONGEST} characters`);
  const match = DECIMAL.exec(text);
  if (!match) {
    const hint = text.includes(',')
      ? 'use a point for decimals and no grouping, as in 1234.5'
      : 'write it like 2 or 19.99';
    throw new InputError(`${name} ${quote(text)} is not a plain number: ${hint}`);
  }
  const [, sign, whole = '', fraction = ''] = match;
  const decimals = fraction.replace(/0+$/, '');
  const digits = (whole.replace(/^0+/, '') || '0') + (decimals && `.${decimals}`);
  return sign === '-' && digits !== '0' ? `-${digits}` : digits;
}

export function readCurrency(name: string, text: string): Currency {
  if (text === '') throw new InputError(`${name} is empty`);
  try {
    return getCurrency(text);
  } catch {
    throw new InputError(`${name} ${quote(text)} is not a known currency code, such as EUR or USD`);
  }
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

/** `2026-04-13` or `13 April 2026` as the former; undefined for anything else, and for a day that does not exist. */
export function readDate(text: string): string | undefined {
  const [, day, month = '', year] = /^(\d\d?) ([a-z]+) (\d{4})$/.exec(text.toLowerCase()) ?? [];
  const iso = day
    ? `${year}-${String(MONTHS.indexOf(month) + 1).padStart(2, '0')}-${day.padStart(2, '0')}`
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
