import { safeParse, toDecimal } from 'exactmoney/bigint';
import { defineCurrency } from 'exactmoney/currencies';
import type { Currency } from './fields';
import { InputError, quote } from './input-error';

export type Mark = 'point' | 'comma';

/** A number in a file, read without knowing the file's decimal mark. */
export interface Figure {
  line: number;
  /** Its column and text, for messages. */
  label: string;
  /** Plain decimal text under each mark. The two differ only for a figure such as `1.250`. */
  value: Record<Mark, string>;
  /** The decimal mark that its spelling proves, if any. */
  proves: Mark | undefined;
}

/** What quantities, percentages and rates are counted in, so that they are read and shown as money is. */
export const UNIT: Currency = defineCurrency({ code: 'UNIT', exponent: 0 });

// Keeps the product of any two figures inside the library's limits.
const LONGEST = 1000;
// Room for a spreadsheet's 1.5E-12, which has more decimals than characters.
const SPARE_DECIMALS = 20;
// Needs no parser, which matters for the 290,000 rates in the bank's history.
const PLAIN = /^(0|[1-9]\d*)(\.(\d\d?|\d{4,}))?$/;
// The point in "Rs.500" belongs to the symbol.
const SEPARATORS = /(?<![\p{L}\p{M}])[.,](?=\p{Nd})|(?<=\p{Nd})[.,](?=[-–—])/gu;

/** The shortest spelling, so that equal values are equal text. */
const shortest = (decimal: string) => (decimal.includes('.') ? decimal.replace(/\.?0*$/, '') : decimal);

function provenMark(separators: readonly string[]): Mark | undefined {
  const last = separators.at(-1);
  if (last === undefined) return undefined;
  // Only a group separator can come twice.
  const groups = separators.indexOf(last) < separators.length - 1;
  return (last === '.') === groups ? 'comma' : 'point';
}

/** Reads a price, which may carry the symbol or code of its `currency`, or else a bare number. */
export function readFigure(line: number, name: string, text: string, currency: Currency = UNIT): Figure {
  if (text === '') throw new InputError(`${name} is empty`);
  if (text.length > LONGEST) throw new InputError(`${name} is longer than ${LONGEST} characters`);
  const label = `${name} ${quote(text)}`;
  const certain = (decimal: string, proves: Mark | undefined): Figure => {
    const value = shortest(decimal);
    if (value.length > LONGEST) throw new InputError(`${label} has more than ${LONGEST} digits`);
    return { line, label, value: { point: value, comma: value }, proves };
  };
  if (PLAIN.test(text)) return certain(text, text.includes('.') ? 'point' : undefined);

  const options = { currency, scale: text.length + SPARE_DECIMALS };
  const narrow = text.replace(/[，．]/g, (char) => char.normalize('NFKC'));
  const separators = narrow.match(SEPARATORS) ?? [];
  const result = safeParse(text, options);
  if (result.ok) return certain(toDecimal(result.value), provenMark(separators));

  if (result.error.code === 'AMBIGUOUS_AMOUNT' && separators.length === 1) {
    const grouped = safeParse(narrow.replace(SEPARATORS, ''), options);
    const whole = grouped.ok ? shortest(toDecimal(grouped.value)) : '';
    if (/^-?\d{4,6}$/.test(whole)) {
      const fraction = shortest(`${whole.slice(0, -3)}.${whole.slice(-3)}`);
      const [point, comma] = separators[0] === '.' ? [fraction, whole] : [whole, fraction];
      return { line, label, value: { point, comma }, proves: undefined };
    }
  }
  if (result.error.code === 'CURRENCY_MISMATCH' && currency !== UNIT)
    throw new InputError(`${label} is not in ${currency.code}, the currency of its row`);
  throw new InputError(`${label} is not a number: write it like 2, 19.99 or 1.234,50`);
}
