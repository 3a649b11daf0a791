// The one reader behind `moneySchema` and zod's codec.
import { isMoney, type Currency, type Money, type MoneyFactory } from '@exactmoney/core';
import { checkFactory, checkOptionNames, fail, invalid, sameCurrency, show } from '@exactmoney/core/internal';
import type { CurrencySource } from '../fields/stored-currency.js';
import type { JsonSchema } from '../json/json-schema.js';
import { readCurrencies } from './currencies.js';
import { describeForm } from './describe.js';
import { readForm, writeForm, type Form, type WireForms } from './forms.js';
import { refuse, validation, type Validation } from './issues.js';
import { exact, readLimits, withinLimits, type Limit } from './limits.js';

/** What an API takes as money. */
export interface WireOptions<Code extends string, Name extends Form> {
  /** One, a list, or a look-up such as `getCurrency`. */
  readonly currency: CurrencySource<Code> | readonly Currency<Code>[];
  /** `'snapshot'`, the default; `'decimal'`, as `{ amount: '19.99', currency: 'USD' }`; or `'minor'`, with `1999`. */
  readonly form?: Name | undefined;
  /** The least amount: money, a snapshot, or decimal text, which holds in every currency. */
  readonly min?: Limit | undefined;
  /** The greatest amount, in the same forms. */
  readonly max?: Limit | undefined;
  /** The most decimals. Padding zeros pass, and are dropped. */
  readonly scale?: number | 'exponent' | undefined;
}

export type ReaderOptions<T> = Omit<WireOptions<string, Form>, 'currency'> & {
  readonly currency?: WireOptions<string, Form>['currency'] | undefined;
  readonly money?: MoneyFactory<T> | undefined;
};

export interface Reader<T> {
  readonly read: (value: unknown) => Validation<Money<T>>;
  /** Holds money to the same rules, and to what the form can carry. */
  readonly admit: (value: unknown) => Validation<Money<T>>;
  /** For money that was admitted. */
  readonly write: (value: Money<T>) => WireForms[Form];
  /** Money's own JSON is a snapshot, whichever form it came in. */
  readonly describe: (side: 'input' | 'output') => JsonSchema;
}

function checkCodesDiffer(list: readonly Currency[]): void {
  const byCode = new Map(list.map((each) => [each.code, each]));
  const twin = list.find((each) => !sameCurrency(each, byCode.get(each.code)!));
  if (!twin) return;
  const message = 'currency has two definitions of {code}, and this form sends only the code. Keep one.';
  fail('INVALID_ARGUMENT', message, { field: 'currency', code: twin.code });
}

/** `snapshotScale` is the default of `scale` for snapshots. */
export function readerOf<T>(options: ReaderOptions<T>, snapshotScale?: 'exponent'): Reader<T> {
  checkOptionNames(options, ['money', 'currency', 'form', 'min', 'max', 'scale']);
  const money = checkFactory(options?.money);
  const { currency, form = 'snapshot', scale = form === 'snapshot' ? snapshotScale : 'exponent' } = options;
  if (!['snapshot', 'decimal', 'minor'].includes(form)) invalid('form', form, 'snapshot, decimal or minor');
  const needsCurrency = (['form', 'min', 'max', 'scale'] as const).find(
    (name) => options[name] !== undefined,
  );
  if (currency === undefined && (needsCurrency || snapshotScale)) {
    const reason = needsCurrency ? ` with ${needsCurrency}` : '';
    invalid('currency', currency, `given${reason}: one, a list, or a look-up such as getCurrency`);
  }
  const currencies = currency === undefined ? undefined : readCurrencies(currency);
  const list = currencies?.list;
  if (list && form !== 'snapshot') checkCodesDiffer(list);
  const limits = readLimits(options, scale, list);

  function admit(value: unknown): Money<T> {
    if (!isMoney(value)) refuse([], `An amount of money is required, not ${show(value)}.`);
    currencies?.match(value.currency);
    const admitted = withinLimits(exact(value), limits, money);
    writeForm(form, exact(admitted));
    return admitted;
  }
  const read = (value: unknown): Money<T> => withinLimits(readForm(form, value, currencies), limits, money);
  return {
    read: (value) => validation(read, value),
    admit: (value) => validation(admit, value),
    write: (value) => writeForm(form, exact(value)),
    describe: (side) => describeForm(side === 'input' ? form : 'snapshot', limits, list),
  };
}
