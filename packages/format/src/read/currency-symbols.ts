// The words and signs that can stand for a currency in text.
import type { Currency } from '@exactmoney/core';
import { fold, foldCase } from './fold-characters.js';
import { hasIntl, valuesOf } from '../locale/intl.js';
import type { Locale } from '../options/locale.js';
import { labelOf } from '../locale/label.js';
import type { TextOptions } from '../options/text-options.js';

/** What a mark may mean. */
export interface Meaning {
  readonly currencies: Set<Currency>;
  /** Those of them that the reader's locale itself writes so: `$` is USD in en-US, and CAD in en-CA. */
  readonly native: Set<Currency>;
  /** Whether the caller named it, as a code or as `symbol`. */
  declared: boolean;
}

/** Markets write a minor unit with a small last letter: `GBp` is pence, and `USd` cents. */
export const MINOR_UNIT: RegExp = /\b[A-Z]{2}[a-z]\b/;

/** One value for each plural form of any language. */
const PLURALS = [0, 1, 2, 3, 5, 6, 7, 10, 11, 20, 21, 22, 100, 1000, 1e6, 0.1, 0.5, 1.5, 2.2];

/**
 * Marks in everyday use that `Intl` does not print, each row after its code. One is listed with a point where
 * that is its own even before a digit: `Rs.50` is fifty, while `KD.500` may be a half.
 */
const INFORMAL =
  'AED dh. dhs.,BDT tk.,BHD bd,BTC ₿,CAD c$,CHF fr. sfr.,CNY 元 rmb,CZK kc,DZD da,EGP le l.e,ETH Ξ,HKD 元,' +
  'IDR rp.,ILS nis ש"ח,INR rs. ₨,JOD jd,JPY 円,KES ksh.,KRW 원,KWD kd,KZT тг,LKR rs.,MAD dh dhs,MMK ks,' +
  'MXN mex$,NGN n,NOK kr.,NPR rs.,OMR ro,PEN s/.,PHP p,PKR rs. ₨,PLN zl,QAR qr ريال,RSD din дин,RUB руб р,' +
  'SAR sr ريال,SEK kr.,SGD s$,THB บาท,TND dt,TRY tl,TWD 元 nt,UAH грн,USD us\u00a0$ u$s,VND đ vnđ,BGN лв';

/** What a locale writes for a currency: its one symbol, or its name in each plural form. */
function spell(locale: Locale, currency: string, currencyDisplay: string): string[] {
  const named = currencyDisplay === 'name';
  const written = (named ? [0, 2] : [0]).flatMap((minimumFractionDigits) => {
    const options = {
      locale,
      style: 'currency',
      currency,
      currencyDisplay,
      minimumFractionDigits,
      maximumFractionDigits: 2,
    };
    return (named ? PLURALS : [1]).flatMap((value) => valuesOf(options, String(value), 'currency'));
  });
  return [...new Set(written)];
}

/** An ISO code begins with its country, whose locale knows the sign in use there: PLN is `zł`. */
function homeOf(code: string): string[] {
  const home =
    typeof Intl.Locale === 'function' ? new Intl.Locale(`und-${code.slice(0, 2)}`).maximize().baseName : 'en';
  return [home, 'en'];
}

/** Every folded mark of the currencies, from the locale, from English and from each one's own country. */
export function symbolsOf(
  currencies: readonly Currency[],
  { locale, symbol, currencyDisplay }: TextOptions,
  tag: string | undefined,
): Map<string, Meaning> {
  const marks = new Map<string, Meaning>();
  for (const currency of currencies) {
    const note = (text: string, native: boolean, declared = false): void => {
      for (const form of [text, text.normalize('NFD')]) {
        const mark = foldCase(fold(form)).trim();
        if (!mark) continue;
        const meaning = marks.get(mark) ?? { currencies: new Set(), native: new Set(), declared };
        marks.set(mark, meaning);
        meaning.declared ||= declared;
        meaning.currencies.add(currency);
        if (native) meaning.native.add(currency);
      }
    };
    const { code } = currency;
    for (const own of [code, labelOf(code), symbol ?? '']) note(own, true, true);
    if (!/^[A-Z]{3}$/.test(code)) continue;
    const noteWithAndWithoutPoint = (text: string, native: boolean): void => {
      note(text, native);
      note(text.replace(/\.\p{Cf}*$/u, ''), native);
    };
    const informal = INFORMAL.split(',').find((row) => row.startsWith(code));
    for (const each of informal?.split(' ').slice(1) ?? [])
      noteWithAndWithoutPoint(each, !!tag?.includes(`-${code.slice(0, 2)}`));
    if (!hasIntl()) continue;
    for (const source of [locale, 'en', homeOf(code)]) {
      if (source === undefined) continue;
      const [usual = code] = spell(source, code, 'symbol');
      const [narrow = code] = spell(source, code, 'narrowSymbol');
      noteWithAndWithoutPoint(usual, source === locale);
      // Under this option `format` writes `$` for every dollar, so the locale no longer settles which.
      note(narrow, source === locale && currencyDisplay === 'narrowSymbol');
      // People also set the country or the code before a shared sign: AU$, USD$.
      const qualified = /^\p{Sc}$/u.test(narrow)
        ? [code.slice(0, 2) + narrow, code + narrow, narrow + code]
        : [];
      for (const other of [...qualified, ...spell(source, code, 'name')]) {
        note(other, false);
        // An English name ends in its unit: `5 dollars`.
        if (source === 'en') note(/ ([a-z]+)$/.exec(other)?.[1] ?? '', false);
      }
    }
  }
  return marks;
}

/** Whether text that is no mark of the expected currencies looks like another's. */
export function isForeignMark(word: string, text: string): boolean {
  if (/^\p{L}{0,3}\p{Sc}\p{L}{0,3}$/u.test(word)) return true;
  if (!/^[a-z]{3,5}$/.test(word)) return false;
  const code = word.toUpperCase();
  if (!hasIntl() || typeof Intl.supportedValuesOf !== 'function') return text.includes(code);
  return Intl.supportedValuesOf('currency').includes(code) || /^(BTC|ETH|SOL|DAI|USD[CT])$/.test(code);
}
