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
  engineFor,
  fail,
  fromText,
  invalid,
  parseDecimal,
  readCurrency,
  sameCurrency,
  type Engine,
} from '@exactmoney/core/internal';
import { chooseCurrency, chooseValue } from './interpret.js';
import { readNumeral } from './separators.js';
import { format } from '../show/format.js';
import { readerFor, type Reader, type TextOptions } from './reader.js';
import { tokenize } from './tokens.js';

/** The options of `parse`. `scale` or `rounding` admits digits past the currency's exponent. */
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

/** Reads a typed number that has no currency, as plain decimal text. */
export function parseNumber(text: string, options: TextOptions): string {
  checkText(text);
  const reader = readerFor([], options);
  return chooseValue(text, tokenize(text, reader), reader.conventions.get(undefined)!.all, reader);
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

/** A form or a file parses with one set of options again and again, so the last set is kept at hand. */
function setUp(given: ParseOptions): SetUp {
  if (typeof given !== 'object' || !given) invalid('options', given, 'an object with a currency');
  const { locale, symbol, numberingSystem } = given;
  // A list may have changed since, but a currency that has been read is frozen.
  const same =
    last?.currencies.length === 1 &&
    last.currencies[0] === given.currency &&
    typeof locale !== 'object' &&
    last.options.locale === locale &&
    last.options.symbol === symbol &&
    last.options.numberingSystem === numberingSystem;
  if (same) return last!;
  const options = { locale, symbol, numberingSystem };
  const currencies = readCurrencies(given);
  return (last = { options, currencies, reader: readerFor(currencies, options) });
}

/** Whether the text is just what `format` prints for this value when asked for three decimals. */
function isPrinted<T>(
  text: string,
  plain: string,
  currency: Currency,
  engine: Engine<T>,
  options: TextOptions,
): boolean {
  const { locale, symbol, numberingSystem } = options;
  if (locale === undefined) return false;
  const value = fromText(engine, plain, { ...currency, base: 10 }, undefined);
  const shared = { locale, symbol, numberingSystem, minimumFractionDigits: 3 };
  return (['symbol', 'narrowSymbol', 'code', 'name'] as const).some((currencyDisplay) =>
    (['standard', 'accounting'] as const).some((currencySign) =>
      (['auto', 'always'] as const).some(
        (signDisplay) => format(value, { ...shared, currencyDisplay, currencySign, signDisplay }) === text,
      ),
    ),
  );
}

function parseMoney<T>(engine: Engine<T>, text: string, options: ParseOptions): Money<T> {
  checkText(text);
  const { currencies, reader } = setUp(options);
  const { scale, rounding } = options;
  const usual = scale === undefined && rounding === undefined;
  const quick = usual ? reader.shortcut?.(text) : undefined;
  if (quick !== undefined) return attempt(engine, fromText, quick, currencies[0]!, undefined);

  const tokens = tokenize(text, reader);
  const chosen = chooseCurrency(text, tokens, reader);
  const { own, all } = reader.conventions.get(chosen)!;
  // The symbol of the escudo is a space of no width, after a `$` for its decimal mark.
  const marked = tokens.meanings.length > 0 || (own?.decimal === '$' && text.includes('\u200b'));
  const printed = marked && own && 'plain' in readNumeral(tokens.numerals[0]!, own);
  const plain = chooseValue(text, tokens, printed ? [own] : all, reader);

  const currency = currencies[reader.currencies.indexOf(chosen)]!;
  if (!usual) return attempt(engine, fromText, plain, currency, { scale, rounding });
  // `1,000` in Germany has the value 1, but was most likely meant as a thousand.
  const likeThousands =
    currency.exponent < 3 &&
    /^-?[1-9]\d{0,2}\.\d{3}$/.test(plain) &&
    !(marked && isPrinted(text, plain, currency, engine, options));
  if (likeThousands || (currency.base === 10 && parseDecimal(plain, 0)!.scale > currency.exponent)) {
    fail(
      'ROUNDING_REQUIRED',
      '{text} reads as {value}, which has more decimals than {code}. Check the separators, or pass scale or rounding.',
      {
        text,
        value: plain,
        code: currency.code,
      },
    );
  }
  return attempt(engine, fromText, plain, currency, { scale: currency.exponent });
}

export function bindParse<T>(calculator: Calculator<T>): Parse<T> {
  const engine = engineFor(calculator);
  return ((text: string, options: ParseOptions) => parseMoney(engine, text, options)) as Parse<T>;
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
