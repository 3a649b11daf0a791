import type { Currency } from '@exactmoney/core';
import { invalid } from '@exactmoney/core/internal';
import { cached } from '../locale/cache.js';
import { keyOf, numberFormat, valuesOf } from '../locale/intl.js';
import type { IntlOptions, Locale } from '../options/locale.js';
import { layoutFor } from '../locale/layout.js';
import { checkSharedOptions, readChoice } from '../options/option-checks.js';
import type { TextOptions } from '../options/text-options.js';
import { compactWordsOf, type CompactWord } from './compact-words.js';
import { symbolsOf, type Meaning } from './currency-symbols.js';
import { fold, foldCase } from './fold-characters.js';
import { ARABIC_DECIMAL, ARABIC_GROUP, type Convention } from './separators.js';
import { shortcutFor, type Shortcut } from './usual-forms.js';

/** All that is known, before seeing the text, about how it may be written. */
export interface Reader {
  readonly locale: string | undefined;
  readonly currencies: readonly Currency[];
  readonly marks: ReadonlyMap<string, Meaning>;
  /** The marks, longest first. */
  readonly spellings: readonly string[];
  /**
   * The ways in which each currency may be written. With a locale, the first is the one that `format` uses: a
   * few locales write one currency unlike their other numbers.
   */
  readonly conventions: ReadonlyMap<Currency | undefined, readonly Convention[]>;
  /** Every character that may stand between digits. */
  readonly separators: string;
  /** The locale's digits, where Unicode does not count them as digits: 〇一二. */
  readonly letterDigits: readonly string[] | undefined;
  readonly exponentMarks: readonly string[];
  /** Empty unless the notation is compact. */
  readonly compactWords: readonly CompactWord[];
  readonly debit?: TextOptions['debit'];
  readonly zeros?: TextOptions['zeros'];
  readonly symbol?: TextOptions['symbol'];
  /** The types of the parts that the locale puts after a negative amount, such as `currency` and `minusSign`. */
  readonly trailing: readonly string[];
  /** For each of the currencies. */
  readonly shortcuts: readonly (Shortcut | undefined)[];
}

const NO_LOCALE: Convention[] = [
  { decimal: '.', group: ',', lastGroup: 3 },
  { decimal: ',', group: '.', lastGroup: 3 },
];

function conventionsOf(
  intl: IntlOptions,
  code: string | undefined,
  symbol: string | undefined,
): Convention[] {
  // People type ASCII digits and their separators also where the locale prints others.
  const latin = { ...intl, numberingSystem: 'latn' };
  const layouts = [
    layoutFor(intl, code, symbol),
    layoutFor(intl, code),
    layoutFor(intl),
    layoutFor(latin, code),
    layoutFor(latin),
  ];
  const all = layouts.map(({ decimal, group, lastGroup }) => ({
    decimal: fold(decimal),
    group: fold(group),
    lastGroup,
  }));
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
}

/** Intl falls back to the engine's locale, whose separators may mean the opposite. */
function isSupported(locale: Locale, tag: string): boolean {
  if (typeof Intl.NumberFormat.supportedLocalesOf === 'function')
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  return [locale].flat().some((each) => String(each).toLowerCase().split('-')[0] === tag.split('-')[0]);
}

function makeReader(currencies: readonly Currency[], options: TextOptions): Reader {
  const { locale, symbol, numberingSystem, notation } = options;
  if (symbol && currencies.length !== 1) invalid('symbol', symbol, 'given with a single currency');
  const conventions = new Map<Currency | undefined, Convention[]>();
  const intl = { locale, numberingSystem };
  let tag, letterDigits;
  const exponentMarks = ['e'];
  if (locale !== undefined) {
    tag = numberFormat(intl).resolvedOptions().locale;
    if (!isSupported(locale, tag)) invalid('locale', locale, 'one that this engine has');
    letterDigits = layoutFor(intl).digits;
    if (letterDigits && fold(letterDigits[0]!) === '0') letterDigits = undefined;
    const [mark] = valuesOf({ ...intl, notation: 'scientific' }, '1', 'exponentSeparator');
    if (mark) exponentMarks.push(foldCase(fold(mark)));
  }
  for (const currency of currencies.length ? currencies : [undefined]) {
    // Before a symbol that is placed after it, the number is written as a plain one.
    const code = options.symbolPosition ? undefined : currency?.code;
    conventions.set(currency, tag ? conventionsOf(intl, code, symbol) : NO_LOCALE);
  }
  const used = [...conventions.values()].flat().map(({ decimal, group }) => decimal + group);
  const marks = symbolsOf(currencies, options, tag);
  const spellings = [...marks.keys()].sort((a, b) => b.length - a.length);
  const alone = currencies.length === 1;
  // A mark with a digit in it could take part of another currency's number.
  const distinct = !/\d/.test(spellings.join());
  const shortcuts = currencies.map((currency) => {
    // Without a locale there are two.
    if (conventions.get(currency)!.length > 1 || options.symbolPosition) return undefined;
    const layout = layoutFor(intl, currency.code, symbol);
    const { prefix, suffix } = layout.frames[0]!;
    const native = marks.get(foldCase(fold(prefix + suffix)).trim())?.native;
    return alone || (distinct && native?.size === 1 && native.has(currency))
      ? shortcutFor(layout, currency, alone)
      : undefined;
  });
  return {
    ...options,
    locale: tag,
    currencies,
    marks,
    spellings,
    conventions,
    separators: `., '${ARABIC_DECIMAL}${ARABIC_GROUP}${used.join('')}`,
    letterDigits,
    exponentMarks,
    compactWords: notation === 'compact' ? compactWordsOf(intl, tag) : [],
    trailing: tag ? layoutFor(intl, 'XTS').frames[1]!.after.map(({ type }) => type) : [],
    shortcuts,
  };
}

const readers = /* @__PURE__ */ new Map<string, Reader>();

/** The options that a reader depends on, each read once. */
export function textOptions(given: TextOptions): TextOptions {
  const { locale, symbol, symbolPosition, numberingSystem, notation, currencyDisplay, style, debit, zeros } =
    given;
  return { locale, symbol, symbolPosition, numberingSystem, notation, currencyDisplay, style, debit, zeros };
}

/** The reader for amounts of these currencies or, with none, for plain numbers. It takes `textOptions`. */
export function readerFor(currencies: readonly Currency[], options: TextOptions): Reader {
  checkSharedOptions(options);
  for (const name of ['numberingSystem', 'currencyDisplay'] as const)
    if (typeof options[name] === 'object') invalid(name, options[name], 'text');
  readChoice('notation', options.notation, ['standard', 'compact', 'scientific', 'engineering']);
  readChoice('debit', options.debit, ['negative', 'positive']);
  return cached(readers, keyOf({ ...options, currencies }), () => makeReader(currencies, options));
}
