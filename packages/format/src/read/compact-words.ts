// The words that stand for a power of ten: the K of `$54K`, the 万 of `5万円`.
import { digitsIn, partsOf, valuesIn } from '../locale/intl.js';
import type { IntlOptions } from '../options/locale.js';
import { fold, foldCase } from './fold-characters.js';

export interface CompactWord {
  /** Folded, and without a closing point. */
  readonly word: string;
  /** Swahili puts it before the number. */
  readonly leads: boolean;
  readonly power: number;
}

const ENGLISH = { k: 3, m: 6, mn: 6, b: 9, bn: 9, t: 12 };

/** Enough to bring out each plural form of each word. */
const MANTISSAS = [1, 1.5, 2, 3, 5, 7, 1.1, 2.1];

/** The locale's words and English's short ones, longest first. One that is in doubt is listed with two powers. */
export function compactWordsOf(intl: IntlOptions, tag: string | undefined): CompactWord[] {
  const words = new Map<string, CompactWord>();
  // Where Intl gives one word two powers, the first is the word's own and the other a slip in its data.
  const note = (key: string, word: string, leads: boolean, power: number): unknown =>
    words.has(key + leads) || words.set(key + leads, { word, leads, power });
  const styles = [{}, { compactDisplay: 'long' }, { style: 'currency', currency: 'USD' }];
  for (const style of tag ? styles : []) {
    const options = { ...intl, ...style, notation: 'compact', maximumSignificantDigits: 2 };
    for (let magnitude = 3; magnitude < 20; magnitude++) {
      for (const mantissa of MANTISSAS) {
        const parts = partsOf(options, `${mantissa}e${magnitude}`);
        const word = fold(valuesIn(parts, 'compact').join(' ')).replace(/\.$/, '');
        const shown = digitsIn(parts, 'integer');
        const first = parts.find(({ type }) => type === 'compact' || type === 'integer');
        if (word && shown) note(word, foldCase(word), first!.type === 'compact', magnitude + 1 - shown);
      }
    }
  }
  const english = !tag || /^en\b/.test(tag);
  // An engine that knows no words of the locale cannot tell that its M is a billion, so only K is safe.
  for (const [word, power] of Object.entries(english || words.size ? ENGLISH : { k: 3 })) {
    // German's T is a thousand, and its B a million millions, though Intl lists neither. A word of
    // the locale's own has taken the key already.
    if (!english && /^[bt]$/.test(word)) note(word.toUpperCase(), word, false, 0);
    note(word + power, word, false, power);
  }
  return [...words.values()].sort((a, b) => b.word.length - a.word.length);
}
