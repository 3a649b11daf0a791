// Hermes has no `formatToParts` on iOS, and on Android 7 one that takes a group separator for digits.
// There the parts are found in the text that Intl writes.
import type { IntlOptions } from './intl.js';

type Part = Intl.NumberFormatPart;

/** The separator before the last digits counts as `decimal` only where the options ask for decimals. */
export function partsFromText(numberFormat: (options: IntlOptions) => Intl.NumberFormat, options: IntlOptions, value: number): Part[] {
  const { locale, numberingSystem, notation, style } = options;
  const format = numberFormat(options);
  const text = format.format(value);
  const named = options.currencyDisplay === 'name';
  const digit = `[${numberFormat({ locale, numberingSystem, useGrouping: false }).format(9876543210)}]`;
  const numbers = new RegExp(`${digit}+(?:[.,'’$\\s\u060c\u066b\u066c\u2e41]${digit}+)*`, 'gu');
  // A name may hold years, and has them around NaN as well.
  const years: string[] = format.format(NaN).match(numbers) ?? [];
  const found = [...text.matchAll(numbers)];
  const number = found.find(([run]) => !years.includes(run)) ?? found[0];

  // Where a compact word meets a currency, a simpler format shows one of them alone.
  const known =
    notation === 'compact' && style
      ? partsFromText(numberFormat, { ...options, ...(named ? { style: undefined } : { notation: undefined }) }, value).find(
          ({ type }) => type === 'compact' || type === 'currency',
        )
      : undefined;
  const parts: Part[] = [];
  const add = (type: string, piece: string | undefined): unknown =>
    piece && parts.push({ type, value: piece } as Part);
  const addSigns = (signs: string, minus = 'minusSign'): void =>
    signs
      .split(/([-−+])/)
      .forEach((piece, index) => add(index % 2 ? (piece === '+' ? 'plusSign' : minus) : 'literal', piece));
  const edge = `([-−+\\s\u061c\u200e\u200f${named ? '' : '()'}]*)`;
  const addWords = (words: string): void => {
    const at = known ? words[named ? 'indexOf' : 'lastIndexOf'](known.value) : -1;
    if (at >= 0) {
      addWords(words.slice(0, at));
      parts.push(known!);
      return addWords(words.slice(at + known!.value.length));
    }
    const [, before, word, after] = new RegExp(`^${edge}(.*?)${edge}$`).exec(words)!;
    addSigns(before!);
    add(style && known?.type !== 'currency' ? 'currency' : 'compact', word);
    addSigns(after!);
  };

  let rest = text;
  if (number) {
    addWords(text.slice(0, number.index));
    const pieces = number[0].split(new RegExp(`(${digit}+)`, 'u'));
    const point = options.minimumFractionDigits ? pieces.length - 3 : Infinity;
    pieces.forEach((piece, index) =>
      add((index < point ? ['group', 'integer'] : ['decimal', 'fraction'])[index % 2]!, piece),
    );
    rest = text.slice(number.index + number[0].length);
    // Some locales write `×10^` for `E`, and ICU tears the surrogate pairs of a long exponent.
    const exponent =
      (notation === 'scientific' || notation === 'engineering') &&
      new RegExp(`^(.*\\^|.+?)${edge}((?:${digit}|[\\ud800-\\udfff])+)(.*)`, 'u').exec(rest);
    if (exponent) {
      add('exponentSeparator', exponent[1]);
      addSigns(exponent[2]!, 'exponentMinusSign');
      add('exponentInteger', exponent[3]);
      rest = exponent[4]!;
    }
  }
  addWords(rest);
  return parts;
}
