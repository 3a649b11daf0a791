// The currencies that an API takes.
import type { Currency } from '@exactmoney/core';
import { invalid, readCurrency, sameCurrency, show } from '@exactmoney/core/internal';
import type { CurrencySource } from '../fields/stored-currency.js';
import { mustBe } from './issues.js';

export interface Currencies {
  /** All of them, unless they come from a look-up. */
  readonly list: readonly Currency[] | undefined;
  readonly byCode: (code: unknown) => Currency;
  /** Our own definition of a currency that the sender has described. */
  readonly match: (given: Currency) => Currency;
}

function lookUp(source: (code: string) => Currency | undefined, code: string): Currency[] {
  try {
    return [readCurrency(source(code)!)];
  } catch {
    // A look-up may throw, give nothing, or find `constructor` in a plain object.
    return [];
  }
}

export function readCurrencies(source: CurrencySource | readonly Currency[]): Currencies {
  const list = typeof source === 'function' ? undefined : [source].flat().map((each) => readCurrency(each));
  if (list?.length === 0) invalid('currency', source, 'at least one currency');
  const expected =
    list && list.length <= 20 ? `one of ${list.map(({ code }) => code).join(', ')}` : 'a supported code';

  function named(code: unknown): readonly Currency[] {
    if (typeof code !== 'string') return mustBe('currency', `${expected}, as a string`, code);
    const candidates = typeof source === 'function' ? lookUp(source, code) : list!;
    const found = candidates.filter((each) => each.code === code);
    if (found.length > 0) return found;
    const alike = candidates.find((each) => each.code.toLowerCase() === code.toLowerCase());
    return mustBe('currency', alike ? `written ${show(alike.code)}` : expected, code);
  }

  function match(given: Currency): Currency {
    for (let at = 0; list && at < list.length; at++) if (sameCurrency(list[at]!, given)) return list[at]!;
    const found = named(given.code);
    return found.find((each) => sameCurrency(each, given)) ?? mustBe('currency', show(found[0]), given);
  }
  return { list, byCode: (code) => named(code)[0]!, match };
}
