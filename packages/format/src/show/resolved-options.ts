import type { Currency } from '@exactmoney/core';
import { checkOptionNames, checkOptions, fail, invalid } from '@exactmoney/core/internal';
import { cached } from '../locale/cache.js';
import { layoutFor, type Frame, type Layout } from '../locale/layout.js';
import { checkSharedOptions } from '../options/option-checks.js';
import { countDigits, withSymbol } from './notation.js';
import { OPTION_NAMES, type FormatOptions } from '../options/options.js';
import { readCount, readPrecision, type Precision } from './precision.js';

/** All that a set of options means for one currency. */
export interface Display {
  readonly layout: Layout;
  /** Where the symbol goes after a plain number: the layout that has the symbol. */
  readonly symbolFrom: Layout | undefined;
  readonly frames: readonly Frame[];
  readonly precision: Precision;
  readonly leastWhole: number;
  readonly dust: boolean;
  readonly subscript: boolean;
  /** For `signDisplay: 'negative'`, which Hermes refuses: it is `auto` with no sign on zero. */
  readonly unsignedZero: boolean;
  /** Whether the words around the number depend on its value. */
  readonly worded: boolean;
  /** Up to this scale the digits are shown as they are, with nothing to round. */
  readonly plainScale: number;
}

function resolveDisplay(options: FormatOptions, { code, base, exponent }: Currency): Display {
  const { locale, currencyDisplay, currencySign, signDisplay, useGrouping, symbol } = options;
  const { notation = 'standard', compactDisplay, numberingSystem, localeMatcher } = options;
  const bare = options.style === 'decimal';
  const unsignedZero = signDisplay === 'negative';
  checkSharedOptions(options);
  const intl = {
    locale,
    currencyDisplay,
    currencySign,
    signDisplay: unsignedZero ? 'auto' : signDisplay,
    useGrouping,
    notation,
    compactDisplay,
    numberingSystem,
    localeMatcher,
  };
  const own = layoutFor(intl, bare ? undefined : code, symbol);
  const symbolFrom = options.symbolPosition && !bare ? own : undefined;
  const layout = symbolFrom ? layoutFor(intl) : own;

  // Hermes on Android ignores compact notation for a currency, and writes every digit.
  if (notation !== 'standard' && countDigits(layout.intl, '2e14') > 14)
    invalid('notation', notation, 'standard, since this engine lacks that one here');

  let least = exponent > 4 ? 0 : exponent;
  let most = Infinity;
  if (notation === 'compact') {
    // Engines differ on the decimals of a compact amount, so this one is asked.
    least = countDigits({ ...layout.intl, maximumFractionDigits: 20 }, '1') - 1;
    most = countDigits({ ...layout.intl, minimumFractionDigits: 0 }, '1.111111') - 1;
  }
  const precision = readPrecision(options, least, most);
  const plain =
    base === 10 && notation === 'standard' && !precision.leastSignificant && precision.increment === 1;
  return {
    layout,
    symbolFrom,
    frames: symbolFrom ? layout.frames.map((frame) => withSymbol(frame, own.frames[0]!)) : layout.frames,
    precision,
    leastWhole: readCount(options, 'minimumIntegerDigits', 1) ?? 1,
    dust: !!options.dust,
    subscript: !!options.zeros,
    unsignedZero,
    worded: notation !== 'standard' || (currencyDisplay === 'name' && !bare),
    plainScale: plain ? precision.mostDecimals : -1,
  };
}

/** The options as plain fields, whether they were own or inherited, values or getters. */
export function plainOptions(options: FormatOptions | undefined): Record<string, unknown> {
  checkOptionNames(options, OPTION_NAMES);
  const copy: Record<string, unknown> = {};
  for (const name of OPTION_NAMES) {
    const value = options?.[name as keyof FormatOptions];
    if (value !== undefined || (options && name in options))
      copy[name] = Array.isArray(value) ? [...value] : value;
  }
  return copy;
}

/** One set of options, with its displays, which are made as currencies turn up. */
export class ResolvedOptions {
  readonly #options: Readonly<Record<string, unknown>> & FormatOptions;
  readonly #count: number;
  readonly #displays = new Map<Currency, Display>();
  #lastCurrency: Currency | undefined;
  #lastDisplay: Display | undefined;

  constructor(options: FormatOptions | undefined) {
    this.#options = plainOptions(options);
    this.#count = Object.keys(this.#options).length;
  }

  /** Whether plain options, with `count` own fields, have the content of those it was made from. */
  matches(options: FormatOptions | undefined, count: number): boolean {
    if (count !== this.#count) return false;
    for (const name in options) {
      const given = options[name as keyof FormatOptions];
      const own = this.#options[name];
      if (given !== own && !sameList(given, own)) return false;
      if (given !== undefined || name in this.#options) count--;
    }
    return !count;
  }

  displayOf(currency: Currency): Display {
    if (currency !== this.#lastCurrency) {
      this.#lastDisplay = this.#displays.get(currency) ?? this.#add(currency);
      this.#lastCurrency = currency;
    }
    return this.#lastDisplay!;
  }

  #add(currency: Currency): Display {
    const named = this.#options.currency;
    if (
      named !== undefined &&
      named !== currency.code &&
      (named as Currency | null)?.code !== currency.code
    ) {
      fail('CURRENCY_MISMATCH', 'The amount is in {code}, not {named}. Leave the currency option out.', {
        code: currency.code,
        named,
      });
    }
    return cached(this.#displays, currency, () => resolveDisplay(this.#options, currency));
  }
}

function sameList(a: unknown, b: unknown): boolean {
  return (
    Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((item, index) => item === b[index])
  );
}

/** Throws now for options that would fail on any amount. */
export function checkDisplay(options: FormatOptions | undefined): void {
  resolveDisplay(plainOptions(options), { code: 'XXX', base: 10, exponent: 4 });
}

const recent: ResolvedOptions[] = [];

/** The same for options that are written afresh on each call. */
export function resolveOptions(options: FormatOptions | undefined): ResolvedOptions {
  checkOptions(options);
  const count = options ? Object.getOwnPropertyNames(options).length : 0;
  // Once a field has been read, V8 knows the prototype at no cost.
  if (!options || (options.constructor === Object && Object.getPrototypeOf(options) === Object.prototype))
    for (const resolved of recent) if (resolved.matches(options, count)) return resolved;
  // A loop over the fields misses a class's getters and whatever else is not enumerable.
  options = plainOptions(options);
  for (const resolved of recent) if (resolved.matches(options, Object.keys(options).length)) return resolved;
  if (recent.unshift(new ResolvedOptions(options)) > 16) recent.pop();
  return recent[0]!;
}
