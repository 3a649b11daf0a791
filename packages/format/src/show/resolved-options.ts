import type { Currency } from '@exactmoney/core';
import { checkOptionNames, checkOptions, fail, invalid } from '@exactmoney/core/internal';
import { cached } from '../locale/cache.js';
import { numberFormat } from '../locale/intl.js';
import { layoutFor, type Layout } from '../locale/layout.js';
import { OPTION_NAMES, type FormatOptions } from './options.js';
import { readChoice, readCount, readPrecision, type Precision } from './precision.js';

/** All that a set of options means for one currency. */
export interface Plan {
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

function makePlan(options: FormatOptions, { code, base, exponent }: Currency): Plan {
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

/** The plans of one set of options, made as currencies turn up. */
export class Planner {
  readonly #options: Readonly<Record<string, unknown>> & FormatOptions;
  readonly #count: number;
  readonly #plans = new Map<Currency, Plan>();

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

  planFor(currency: Currency): Plan {
    return this.#plans.get(currency) ?? this.#add(currency);
  }

  /** Throws now for options that would fail on any amount. */
  check(): void {
    makePlan(this.#options, { code: 'XXX', base: 10, exponent: 4 });
  }

  #add(currency: Currency): Plan {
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
    return cached(this.#plans, currency, () => makePlan(this.#options, currency));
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

const recent: Planner[] = [];

/** The planner for options that are written afresh on each call. */
export function plannerFor(options: FormatOptions | undefined): Planner {
  checkOptions(options);
  for (const planner of recent) if (planner.matches(options)) return planner;
  if (recent.unshift(new Planner(options)) > 16) recent.pop();
  return recent[0]!;
}
