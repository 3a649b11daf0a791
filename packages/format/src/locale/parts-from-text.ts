// Hermes has no `formatToParts` on iOS, and on Android 7 one that takes a group separator for digits.
// There the parts are found in the text that Intl writes.
import type { IntlOptions } from '../options/locale.js';

type Part = Intl.NumberFormatPart;

/** The last separator counts as `decimal` only where the options have a minimum of decimals. */
export function partsFromText(
  write: (options: IntlOptions, value: number) => string,
  options: IntlOptions,
  value: number,
): Part[] {
  const { locale, numberingSystem, notation = 'standard', style } = options;
  const named = options.currencyDisplay === 'name';
  const text = write(options, value);
  const digits = Array.from(write({ locale, numberingSystem, useGrouping: false }, 9876543210));
  // ICU tears the surrogate pairs of a long exponent.
  const run = `([${digits.slice(-10).join('')}\\ud800-\\udfff]+)`;
  const edge = `([-−+\\s\u061c\u200e\u200f${named ? '' : '()'}]*)`;
  const parts: Part[] = [];
  const add = (type: string, piece: string | undefined): unknown =>
    piece && parts.push({ type, value: piece } as Part);
  const addSigns = (signs: string, minus = 'minusSign'): void =>
    signs
      .split(/([-−+])/)
      .forEach((piece, index) => add(index % 2 ? (piece === '+' ? 'plusSign' : minus) : 'literal', piece));
  const addWord = (padded: string, type: string): void => {
    const [, before, word, after] = new RegExp(`^${edge}(.*?)${edge}$`).exec(padded)!;
    addSigns(before!);
    add(type, word);
    addSigns(after!);
  };

  // Standard notation shows which of the words around a compact number are the currency.
  const isCompact = notation === 'compact';
  const currency =
    isCompact &&
    partsFromText(write, { ...options, notation: undefined }, value).find(({ type }) => type === 'currency')
      ?.value;
  const addWords = (words: string): void =>
    (currency ? words.split(currency) : [words]).forEach((word, index) => {
      if (index) add('currency', currency as string);
      addWord(word, style && !isCompact ? 'currency' : 'compact');
    });

  const numbers = new RegExp(`${run}(?:[.,'’$\\s\u060c\u066b\u066c\u2e41]${run})*`, 'gu');
  // A currency's name may hold years, which it has beside NaN as well.
  const years: string[] = write(options, NaN).match(numbers) ?? [];
  const found = [...text.matchAll(numbers)];
  const { 0: number, index: start } = found.find(([each]) => !years.includes(each)) ??
    found[0] ?? { 0: '', index: 0 };

  addWords(text.slice(0, start));
  number.split(new RegExp(run, 'u')).forEach((piece, index, { length }) => {
    const isDecimal = options.minimumFractionDigits && index > length - 4;
    add((isDecimal ? ['decimal', 'fraction'] : ['group', 'integer'])[index % 2]!, piece);
  });
  let rest = text.slice(start + number.length);
  // Some locales write `×10^` for `E`.
  const exponent =
    notation !== 'standard' && !isCompact && new RegExp(`^(.*\\^|.+?)${edge}${run}(.*)`, 'u').exec(rest);
  if (exponent) {
    add('exponentSeparator', exponent[1]);
    addSigns(exponent[2]!, 'exponentMinusSign');
    add('exponentInteger', exponent[3]);
    rest = exponent[4]!;
  }
  addWords(rest);
  return parts;
}
