import { calculator } from '@exactmoney/calculator-bigint';
import {
  greaterThan,
  isMoney,
  type Currency,
  type Money,
  type MoneyError,
  type MoneyFactory,
  type RoundingOptions,
  type Snapshot,
} from '@exactmoney/core';
import {
  checkCurrency,
  checkFactory,
  checkObject,
  checkOptionNames,
  engineFor,
  fail,
  fromSnapshot,
  invalid,
  readCurrency,
} from '@exactmoney/core/internal';
import { formatter, type FormatOptions, type ParseOptions, type ParseResult } from '@exactmoney/format';
import { bindSafeParse } from '@exactmoney/format/internal';

/**
 * How a field reads and writes its text. Of `format`'s options it takes those that hide no digit or sign.
 *
 * @example
 * const price: InputOptions<number> = {
 *   money,
 *   currency: USD,
 *   locale: 'en-US',
 *   min: '0.01',
 * };
 * readInput('0', price).status; // 'invalid'
 */
export interface InputOptions<T = unknown, Code extends string = string>
  extends
    RoundingOptions,
    Pick<
      FormatOptions,
      | 'style'
      | 'symbol'
      | 'symbolPosition'
      | 'currencyDisplay'
      | 'currencySign'
      | 'numberingSystem'
      | 'useGrouping'
      | 'minimumFractionDigits'
      | 'trailingZeroDisplay'
    > {
  /** The `money` function of the calculator that values are to be on. */
  readonly money: MoneyFactory<T>;
  readonly currency: Currency<Code>;
  /** It has no default, because a browser and its server would each take their own. */
  readonly locale: NonNullable<FormatOptions['locale']>;
  /** The least valid amount: money, a snapshot, or plain decimal text such as `'0'`. */
  readonly min?: Money | Snapshot<unknown> | string | undefined;
  /** The greatest valid amount, in the same forms. */
  readonly max?: Money | Snapshot<unknown> | string | undefined;
  /** `compact` admits `5k`. The field still writes every digit. */
  readonly notation?: 'standard' | 'compact' | undefined;
}

const WRITING = [
  'locale',
  'style',
  'symbol',
  'symbolPosition',
  'currencyDisplay',
  'currencySign',
  'numberingSystem',
  'useGrouping',
  'minimumFractionDigits',
  'trailingZeroDisplay',
] as const;
const READING = ['scale', 'rounding', 'notation'] as const;

export function optionNames(): (keyof InputOptions)[] {
  return ['money', 'currency', 'min', 'max', ...WRITING, ...READING];
}

/** A copy, since the caller's object may change while a field lives. */
export function pick<From, Name extends keyof From>(from: From, names: readonly Name[]): Pick<From, Name> {
  return Object.fromEntries(names.map((name) => [name, from[name]])) as Pick<From, Name>;
}

/** Options that have been checked. */
export interface Settings<T> {
  readonly currency: Currency;
  readonly min: Money<T> | undefined;
  readonly max: Money<T> | undefined;
  readonly scale: number | undefined;
  readonly writing: FormatOptions;
  readonly parse: (text: string, changes?: Partial<ParseOptions>) => ParseResult<Money<T>>;
  /** An amount that the program gives, on the field's calculator. It must be in the field's currency. */
  readonly admit: (amount: Money | Snapshot<unknown> | string) => Money<T>;
}

export function readOptions<T>(options: InputOptions<T>): Settings<T> {
  checkOptionNames(checkObject(options, 'options'), optionNames());
  const { locale, notation } = options;
  const money = checkFactory(options.money);
  const currency = readCurrency(options.currency);
  if (locale === undefined) invalid('locale', locale, "a tag such as 'en-US'");
  if (notation !== undefined && notation !== 'standard' && notation !== 'compact')
    invalid('notation', notation, 'standard or compact');

  const writing = pick(options, WRITING);
  const reading = { ...writing, ...pick(options, READING), currency };
  // Text is read on the calculator that holds any amount, and then handed to `money`.
  const safeParse = bindSafeParse(calculator);
  // A bad option is the program's fault, so it throws now and never passes for a typing error.
  formatter(writing);
  const zero = safeParse('0', reading);
  if (!zero.ok) throw zero.error;

  const admit: Settings<T>['admit'] = (amount) => {
    const isSnapshot = typeof amount === 'object' && !isMoney(amount);
    const value =
      typeof amount === 'string'
        ? money(amount, currency)
        : money(isSnapshot ? fromSnapshot(engineFor(calculator), amount) : (amount as Money));
    checkCurrency(value, currency);
    return value;
  };
  const [min, max] = (['min', 'max'] as const).map((name) => {
    const limit = options[name];
    const code = (limit as Partial<Money> | undefined)?.currency?.code;
    if (code && code !== currency.code) {
      const message = `${name} is in {code}, but the field is in {expected}. Give a new ${name} with a new currency.`;
      fail('CURRENCY_MISMATCH', message, { code, expected: currency.code });
    }
    return limit === undefined ? limit : admit(limit);
  });
  if (min && max && greaterThan(min, max))
    fail('INVALID_ARGUMENT', 'min, {min}, is above max, {max}, so no amount could be valid.', { min, max });

  const parse: Settings<T>['parse'] = (text, changes) => {
    const result = safeParse(text, { ...reading, ...changes });
    try {
      return result.ok ? { ok: true, value: money(result.value) } : result;
    } catch (error) {
      // By its code, since `money` may come from another copy of the library.
      if ((error as MoneyError).code !== 'OVERFLOW') throw error;
      return { ok: false, error: Object.assign(error as MoneyError, { reason: 'range' }) };
    }
  };
  return { currency, min, max, scale: options.scale, writing, parse, admit };
}
