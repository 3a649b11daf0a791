// The suite is handed the library, so that one suite tests both the modules and the <script> build.
import type { Money, MoneyFactory } from 'exactmoney';

/** An entry point, whichever calculator it has. */
export type Entry = Omit<
  typeof import('exactmoney'),
  'money' | 'fromNumber' | 'calculator' | 'parse' | 'safeParse'
> & {
  readonly money: MoneyFactory<unknown>;
  readonly parse: (...given: Parameters<typeof import('exactmoney').parse>) => Money<unknown>;
};

/** The shape of the `exactmoney` global. Only the modules have `bigjs` and `display`. */
export type Library = Entry & {
  readonly bigint: Entry;
  readonly bigjs?: Entry;
  readonly display?: typeof import('exactmoney/display');
  readonly currencies: typeof import('exactmoney/currencies');
  readonly checkout: typeof import('exactmoney/checkout');
  readonly payments: typeof import('exactmoney/payments');
  readonly storage: typeof import('exactmoney/storage');
  readonly decimal: typeof import('exactmoney/decimal');
  readonly float: typeof import('exactmoney/float');
};
