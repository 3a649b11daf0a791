import {
  MoneyError,
  type Calculator,
  type Currency,
  type Money,
  type RoundingOptions,
} from '@exactmoney/core';
import {
  attempt,
  checkLength,
  checkOptionNames,
  engineFor,
  fail,
  fromText,
  invalid,
  parseDecimal,
  readCurrency,
  readScale,
  sameCurrency,
  type Engine,
} from '@exactmoney/core/internal';
import { readChoice } from '../options/option-checks.js';
import { OPTION_NAMES } from '../options/options.js';
import { chooseCurrency, chooseValue } from './interpret.js';
import { readerFor, textOptions, type Reader } from './reader.js';
import type { TextOptions } from '../options/text-options.js';
import { withReason } from './reasons.js';
import { readNumeral } from './separators.js';
import { tokenize } from './tokens.js';

/** The options of `parse`, which include those of `format`. `scale` or `rounding` admits digits past the currency's exponent. */
export interface ParseOptions<Code extends string = string> extends TextOptions, RoundingOptions {
  /** The currency, or those that the text chooses among. */
  readonly currency: Currency<Code> | readonly Currency<Code>[];
}

/** What `safeParse` returns. */
export type ParseResult<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly error: MoneyError };

export type Parse<T> = <Code extends string>(text: string, options: ParseOptions<Code>) => Money<T, Code>;
export type SafeParse<T> = <Code extends string>(
  text: string,
  options: ParseOptions<Code>,
) => ParseResult<Money<T, Code>>;

function checkText(text: string): void {
  if (typeof text !== 'string') invalid('The text of an amount', text, 'a string', 'INVALID_AMOUNT');
  checkLength(text);
}

const NAMES = /* @__PURE__ */ ['scale', 'rounding'].concat(OPTION_NAMES);

/** `1,000` in Germany has the value 1, but was most likely meant as a thousand, unless three decimals are expected. */
function looksLikeThousands(plain: string, options: NumberOptions): boolean {
  const { scale = 0, rounding, minimumFractionDigits, minimumSignificantDigits } = options;
  const whole = /^-?([1-9]\d{0,2})\.\d{3}$/.exec(plain)?.[1];
  const reaches = (count: unknown, least: number): boolean => typeof count === 'number' && count >= least;
  return (
    !!whole &&
    rounding === undefined &&
    readScale(scale, 'scale') < 3 &&
    !reaches(minimumFractionDigits, 3) &&
    !reaches(minimumSignificantDigits, whole.length + 3)
  );
}

function refuseDecimals(text: string, value: string, code?: string): never {
  return fail(
    'ROUNDING_REQUIRED',
    `{text} reads as {value}, which has more decimals than ${code ? '{code}' : 'scale'}. Check the separators, or pass scale or rounding.`,
    { text, value, code },
  );
}

type NumberOptions = TextOptions & RoundingOptions;

/** Reads a typed number that has no currency, and gives its plain decimal text to `make`. */
export function parseNumber<Value>(
  text: string,
  options: NumberOptions,
  make: (plain: string) => Value,
): Value {
  checkOptionNames(
    options,
    NAMES.filter((name) => !/^(currency|symbol)/.test(name)),
  );
  readChoice('style', options.style, ['decimal']);
  try {
    checkText(text);
    const reader = readerFor([], textOptions(options));
    const plain = chooseValue(text, tokenize(text, reader), reader.conventions.get(undefined)!, reader);
    if (options.scale !== undefined && looksLikeThousands(plain, options)) refuseDecimals(text, plain);
    return make(plain);
  } catch (error) {
    throw withReason(error, text);
  }
}

function readCurrencies(options: ParseOptions): Currency[] {
  const given = [options.currency].flat().map((currency) => readCurrency(currency));
  if (!given.length) invalid('currency', options.currency, 'at least one currency');
  return given.filter(
    (currency, index) => given.findIndex((other) => sameCurrency(currency, other)) === index,
  );
}

interface SetUp {
  readonly options: TextOptions;
  readonly currencies: readonly Currency[];
  readonly reader: Reader;
}

let last: SetUp | undefined;

/** The caller's list may have changed since it was read, but a currency that has been read is frozen. */
function areSame(read: readonly Currency[], given: unknown): boolean {
  return Array.isArray(given)
    ? read.length === given.length && read.every((currency, at) => currency === given[at])
    : read.length === 1 && read[0] === given;
}

/** A form or a file parses with one set of options again and again, so the last set is kept at hand. */
function setUp(given: ParseOptions): SetUp {
  if (typeof given !== 'object' || !given) invalid('options', given, 'an object with a currency');
  // The usual two names need no search.
  for (const name in given) {
    if (name === 'currency' || name === 'locale') continue;
    checkOptionNames(given, NAMES);
    break;
  }
  const options = textOptions(given);
  const same =
    last &&
    areSame(last.currencies, given.currency) &&
    typeof options.locale !== 'object' &&
    last.options.locale === options.locale &&
    last.options.symbol === options.symbol &&
    last.options.symbolPosition === options.symbolPosition &&
    last.options.numberingSystem === options.numberingSystem &&
    last.options.notation === options.notation &&
    last.options.currencyDisplay === options.currencyDisplay &&
    last.options.style === options.style &&
    last.options.debit === options.debit &&
    last.options.zeros === options.zeros;
  if (same) return last!;
  const currencies = readCurrencies(given);
  return (last = { options, currencies, reader: readerFor(currencies, options) });
}

function parseMoney<T>(engine: Engine<T>, text: string, options: ParseOptions): Money<T> {
  checkText(text);
  const { currencies, reader } = setUp(options);
  const { scale, rounding } = options;
  const usual = scale === undefined && rounding === undefined;
  for (let at = 0; usual && at < currencies.length; at++) {
    const quick = reader.shortcuts[at]?.(text);
    if (quick !== undefined) return attempt(engine, fromText, quick, currencies[at]!, undefined);
  }

  const tokens = tokenize(text, reader);
  const chosen = chooseCurrency(text, tokens, reader);
  const all = reader.conventions.get(chosen)!;
  const own = all[0]!;
  // The symbol of the escudo is a space of no width, after a `$` for its decimal mark.
  const marked = tokens.meanings.length > 0 || (own.decimal === '$' && text.includes('\u200b'));
  const printed = marked && reader.locale && 'plain' in readNumeral(tokens.numerals[0]!, own);
  const plain = chooseValue(text, tokens, printed ? [own] : all, reader, chosen);

  const currency = currencies[reader.currencies.indexOf(chosen)]!;
  const tooFine = usual && currency.base === 10 && parseDecimal(plain, 0)!.scale > currency.exponent;
  if (tooFine || (currency.exponent < 3 && looksLikeThousands(plain, options)))
    refuseDecimals(text, plain, currency.code);
  return attempt(
    engine,
    fromText,
    plain,
    currency,
    usual ? { scale: currency.exponent } : { scale, rounding },
  );
}

export function bindParse<T>(calculator: Calculator<T>): Parse<T> {
  const engine = engineFor(calculator);
  return ((text: string, options: ParseOptions) => {
    try {
      return parseMoney(engine, text, options);
    } catch (error) {
      throw withReason(error, text);
    }
  }) as Parse<T>;
}

export function bindSafeParse<T>(calculator: Calculator<T>): SafeParse<T> {
  const parse = bindParse(calculator);
  return (text, options) => {
    try {
      return { ok: true, value: parse(text, options) };
    } catch (error) {
      if (error instanceof MoneyError) return { ok: false, error };
      throw error;
    }
  };
}
