import type { Currency } from '@exactmoney/core';
import { checkOptionNames, checkOptions, fail, invalid } from '@exactmoney/core/internal';
import { cached } from '../locale/cache.js';
import { numberFormat } from '../locale/intl.js';
import { layoutFor, type Layout } from '../locale/layout.js';
import { OPTION_NAMES, type FormatOptions } from './options.js';
import { readChoice, readCount, readPrecision, type Precision } from './precision.js';

/** All that a set of options means for one currency. */
export interface Display {
  readonly layout: Layout;
  readonly precision: Precision;
  readonly leastWhole: number;
  readonly dust: boolean;
  /** Whether the words around the number depend on its value. */
  readonly worded: boolean;
  /** Up to this scale the digits are shown as they are, with nothing to round. */
  readonly plainScale: number;
}

export function checkSymbol(symbol: unknown): void {
  if (symbol !== undefined && (typeof symbol !== 'string' || !symbol)) invalid('symbol', symbol, 'text');
}

function resolveDisplay(options: FormatOptions, { code, base, exponent }: Currency): Display {
  const { locale, currencyDisplay, currencySign, signDisplay, useGrouping, symbol } = options;
  const { notation = 'standard', compactDisplay, numberingSystem, localeMatcher } = options;
  const bare = readChoice('style', options.style, ['currency', 'decimal']) === 'decimal';
  checkSymbol(symbol);
  const layout = layoutFor(
    {
      locale,
      currencyDisplay,
      currencySign,
      signDisplay,
      useGrouping,
      notation,
      compactDisplay,
      numberingSystem,
      localeMatcher,
    },
    bare ? undefined : code,
    symbol,
  );

  let least = exponent > 4 ? 0 : exponent;
  let most = Infinity;
  if (notation === 'compact') {
    // Engines differ on the decimals of a compact amount, so this one is asked.
    least = numberFormat({ ...layout.intl, maximumFractionDigits: 20 }).resolvedOptions()
      .minimumFractionDigits!;
    most = numberFormat({ ...layout.intl, minimumFractionDigits: 0 }).resolvedOptions()
      .maximumFractionDigits!;
  }
  const precision = readPrecision(options, least, most);
  const plain =
    base === 10 && notation === 'standard' && !precision.leastSignificant && precision.increment === 1;
  return {
    layout,
    precision,
    leastWhole: readCount(options, 'minimumIntegerDigits', 1) ?? 1,
    dust: !!options.dust,
    worded: notation !== 'standard' || (currencyDisplay === 'name' && !bare),
    plainScale: plain ? precision.mostDecimals : -1,
  };
}

/** One set of options, with its displays, which are made as currencies turn up. */
export class ResolvedOptions {
  readonly #options: Readonly<Record<string, unknown>> & FormatOptions;
  readonly #count: number;
  readonly #displays = new Map<Currency, Display>();

  constructor(options: FormatOptions | undefined) {
    checkOptionNames(options, OPTION_NAMES);
    const copy: Record<string, unknown> = {};
    for (const name in options) {
      const value = options[name as keyof FormatOptions];
      copy[name] = Array.isArray(value) ? [...value] : value;
    }
    this.#options = copy;
    this.#count = Object.keys(copy).length;
  }

  /** Whether these options are the same, in content, as the ones it was made from. */
  matches(options: FormatOptions | undefined): boolean {
    let count = 0;
    for (const name in options) {
      const given = options[name as keyof FormatOptions];
      const own = this.#options[name];
      if (given !== own && !sameList(given, own)) return false;
      if (given !== undefined || name in this.#options) count++;
    }
    return count === this.#count;
  }

  displayOf(currency: Currency): Display {
    return this.#displays.get(currency) ?? this.#add(currency);
  }

  /** Throws now for options that would fail on any amount. */
  check(): void {
    resolveDisplay(this.#options, { code: 'XXX', base: 10, exponent: 4 });
  }

  #add(currency: Currency): Display {
    const named = this.#options.currency;
    if (
      named !== undefined &&
      named !== currency.code &&
      (named as Currency | null)?.code !== currency.code
    ) {
      fail('CURRENCY_MISMATCH', 'The amount is in {code}, but the options say {named}. Use convert().', {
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

const recent: ResolvedOptions[] = [];

/** The same for options that are written afresh on each call. */
export function resolveOptions(options: FormatOptions | undefined): ResolvedOptions {
  checkOptions(options);
  for (const resolved of recent) if (resolved.matches(options)) return resolved;
  if (recent.unshift(new ResolvedOptions(options)) > 16) recent.pop();
  return recent[0]!;
}
