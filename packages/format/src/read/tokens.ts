import { fail } from '@exactmoney/core/internal';
import { ARABIC_DECIMAL, type Numeral } from './separators.js';
import { fold, foldCase } from './fold-characters.js';
import { isForeignMark, MINOR_UNIT, type Meaning } from './currency-symbols.js';
import type { CompactWord } from './compact-words.js';
import type { Reader } from './reader.js';

/** The pieces of a typed amount. Every character of the text is in one of them, or is white space. */
export interface Tokens {
  /** The text, in the characters that were read. */
  readonly folded: string;
  /** What was met, in order: `#` for the number, each sign and parenthesis, and `D` or `C` for DR or CR. */
  readonly shape: string;
  /** The power of ten of a compact word, as an exponent such as `e3`, or empty. */
  readonly power: string;
  readonly meanings: readonly Meaning[];
  /** The number, and its other reading where a point may end an abbreviation: `USD.50`. */
  readonly numerals: readonly Numeral[];
  /** The words that begin with two capitals, as typed, since letter case tells `GBp` from `GBP`. */
  readonly words: readonly string[];
  /** A mark of some other currency. */
  readonly foreign: string | undefined;
}

const POINTS = `.,${ARABIC_DECIMAL}`;
const WORD = /[\p{L}\p{M}\p{Sc}]+|./suy;
const WORD_CHARACTER = /^[\p{L}\p{M}\p{Sc}]/u;
const NO_CENTS = /\s*([.,:/])(?:\s*[-=])+(?!\d)/y;
const DEBIT_OR_CREDIT = /([dc])r(?![\p{L}\p{M}\p{Sc}])\.?|\(([dc])r\.?\)/uy;
/** What people write for a thousand, a lakh, a million and more, and some currencies have for a symbol. */
const MAGNITUDE = /^([klmbt]|[mbt]n|mm|cr)\.?$/;
/** Digits after a point that no one would write for cents: padded to three or more, or closed with `/-`. */
const NOT_CENTS = /.([1-9]\d+0(?!\d)|\d+\s*\/)/y;
/** From 4 to 9999 zeros. With the next digit they are too long for a group, so they fit only as decimals. */
const COUNTED_ZEROS = /0([₁-₉][₀-₉]{1,3}|[₄-₉])(?=[1-9])/y;
const EXPONENT = /[+-]?\d+/y;

function isDigit(text: string, at: number): boolean {
  return text[at]! >= '0' && text[at]! <= '9';
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Reads the number that starts at `at`, with a digit or with a point before one. */
function scanNumeral(text: string, at: number, reader: Reader): Numeral & { end: number } {
  const runs: string[] = [];
  const separators: string[] = [];
  for (;;) {
    const counted = reader.zeros && runs[0] ? matchAt(COUNTED_ZEROS, text, at) : null;
    const zeros = counted ? '0'.repeat(Number(counted[1]!.normalize('NFKC'))) : '';
    const start = (at += counted?.[0].length ?? 0);
    while (isDigit(text, at)) at++;
    runs.push(zeros + text.slice(start, at));
    if (!isDigit(text, at + 1) || !reader.separators.includes(text[at]!)) break;
    // A code may begin with a digit: `5 1INCH`.
    if (text[at] === ' ' && markAt(text, at + 1, reader)) break;
    separators.push(text[at++]!);
  }

  let exponent = '';
  for (const mark of reader.exponentMarks) {
    const power = !exponent && text.startsWith(mark, at) && matchAt(EXPONENT, text, at + mark.length);
    if (!power) continue;
    exponent = `e${power[0]}`;
    at += mark.length + power[0].length;
  }

  // `12:-` and `12/-` have no cents. `12.` and `12,-` end in a decimal mark. With a dash and no other separator, any locale can read it.
  const ending = exponent ? null : (matchAt(NO_CENTS, text, at) ?? matchAt(/([.,])/y, text, at));
  if (ending) {
    at += ending[0].length;
    const alone = ending[0].length > 1 && separators.every((each) => each === ' ' || each === "'");
    if (POINTS.includes(ending[1]!) && !alone) {
      separators.push(ending[1]!);
      runs.push('');
    }
  }
  return { runs, separators, exponent, end: at };
}

/** The mark that stands at `at`. It is never cut from a longer word, nor from a number: `USD19.99` has no USD1. */
function markAt(text: string, at: number, reader: Reader): string | undefined {
  return reader.spellings.find((mark) => {
    if (!text.startsWith(mark, at)) return false;
    const end = at + mark.length;
    const next = text.slice(end, end + 2);
    return (
      (!WORD_CHARACTER.test(next) || compactWordsAt(text, end, true, reader).length > 0) &&
      !(isDigit(text, end - 1) && /^[.,'\u066b\u066c]?\d/.test(next))
    );
  });
}

/** Whether the point at `at`, between a mark and a digit, may belong to the mark: `USD.50`, `₹.500`. */
function mayEndMark(text: string, at: number, { currencies, conventions }: Reader): boolean {
  const before = text[at] === '.' ? text[at - 1]! : ' ';
  if (/[\p{L}\p{M}/]/u.test(before)) return true;
  if (currencies.every(({ exponent }) => exponent > 2)) return false;
  // `$.50` is a usual way to write cents. Such a point is doubted only where it would be read as decimal.
  return (
    !/[\s.$£€]/.test(before) ||
    (!!matchAt(NOT_CENTS, text, at) &&
      conventions.get(currencies[0])!.some(({ decimal }) => decimal === text[at]))
  );
}

/** The meanings of the longest compact word at `at`. A symbol may follow with no space: `5k€`, `5万円`. */
function compactWordsAt(text: string, at: number, leads: boolean, reader: Reader): CompactWord[] {
  const found = reader.compactWords.filter((each) => {
    const end = at + each.word.length;
    return (
      each.leads === leads &&
      text.startsWith(each.word, at) &&
      !/^\p{LC}{2}/u.test(text.slice(end - 1, end + 1))
    );
  });
  const [first] = found;
  return found.filter((each) => each === first || (each.word === first!.word && each.power !== first!.power));
}

/** Whether a mark such as the kyat's K, after a number, is written as this locale writes the currency. */
function isSurelyCurrency(mark: string, cased: string, reader: Reader): boolean {
  const { declared, native } = reader.marks.get(mark)!;
  // Where L is the currency, nobody counts in lakhs.
  const placed = reader.trailing.includes('currency') || mark === 'l';
  return declared || (native.size > 0 && placed && cased.includes(` ${mark.toUpperCase()}`));
}

/** Splits typed text into a number, its signs and its marks, or says what it cannot read. */
export function tokenize(typed: string, reader: Reader): Tokens {
  const refuse = (cause: string, values?: object): never =>
    fail('INVALID_AMOUNT', `{text} is no amount: ${cause}.`, { text: typed, ...values });
  const doubt = (part: string): never =>
    fail('AMBIGUOUS_AMOUNT', '{part} has two meanings in {text}. Write it in full.', {
      text: typed,
      part,
    });
  const cased = fold(typed);
  let text = foldCase(cased);
  const words: string[] = cased.match(/[A-Z]{2}[A-Za-z]+/g) ?? [];
  const meanings: Meaning[] = [];
  const numerals: Numeral[] = [];
  let shape = '';
  let power = '';
  let previous: 'mark' | 'number' | undefined;
  let foreign;

  if (reader.letterDigits)
    text = reader.letterDigits.reduce((spelt, digit, value) => spelt.replaceAll(digit, String(value)), text);
  if (!/\d/.test(text)) refuse('it has no number');
  for (let at = 0; at < text.length;) {
    const character = text[at]!;
    if (/\s/.test(character)) {
      at++;
      continue;
    }
    const mark = markAt(text, at, reader) ?? '';
    const side = matchAt(DEBIT_OR_CREDIT, text, at);
    const mayBeCompact = !power && (previous === 'number' ? !numerals[0]!.exponent : !numerals.length);
    const [compact, rival] = mayBeCompact ? compactWordsAt(text, at, !numerals.length, reader) : [];
    // What is both a word and a mark is the word if the text has another mark: `K5K`.
    const isWord =
      compact &&
      (compact.word === mark
        ? meanings.length > 0 || /[\p{L}\p{Sc}]/u.test(text.slice(at + mark.length))
        : compact.word.length > mark.length);
    if (side && reader.debit && (isWord || (mark && mark.length <= side[0].length))) doubt(side[0]);

    if (isWord) {
      if (rival) doubt(compact.word);
      power = `e${compact.power}`;
      at += compact.word.length;
      if (text[at] === '.') at++;
      previous = undefined;
    } else if (mark) {
      const mayMultiply = numerals.length > 0 && !power && (compact?.word === mark || MAGNITUDE.test(mark));
      if (mayMultiply && !isSurelyCurrency(mark, cased, reader)) doubt(mark);
      if (meanings.push(reader.marks.get(mark)!) > 2)
        refuse('it names a currency three times', { currency: mark });
      at += mark.length;
      // The point of an abbreviation: `5 kr.`
      if (text[at] === '.' && !isDigit(text, at + 1)) at++;
      previous = 'mark';
    } else if (isDigit(text, at) || (POINTS.includes(character) && isDigit(text, at + 1))) {
      if (numerals.length) refuse('it has two numbers', isDigit(text, at) ? {} : { separator: character });
      const numeral = scanNumeral(text, at, reader);
      numerals.push(numeral);
      if (previous === 'mark' && !numeral.runs[0] && mayEndMark(text, at, reader)) {
        numerals.push(scanNumeral(text, at + 1, reader));
      }
      shape += '#';
      at = numeral.end;
      previous = 'number';
    } else if (side || '+-()'.includes(character)) {
      shape += (side?.[1] ?? side?.[2] ?? character).toUpperCase();
      at += side?.[0].length ?? 1;
      // `Dr.50` may be fifty or a half.
      if (text[at - 1] === '.' && isDigit(text, at)) doubt('.');
      previous = undefined;
    } else {
      const part = matchAt(WORD, text, at)![0];
      const minor = words.find((code) => MINOR_UNIT.test(code) && foldCase(code) === part);
      if (foreign || !reader.currencies.length || !(minor || isForeignMark(part, cased)))
        refuse('{part} is not understood', { part });
      foreign = minor ?? part.toUpperCase();
      at += part.length;
      previous = 'mark';
    }
  }
  if (!numerals.length) refuse('it has no number');
  // Thai shops write the baht as B, so there it is a billion only beside a currency's mark: `฿5B`.
  if (/^th\b/.test(reader.locale ?? '') && power && !meanings.length && /b\b/.test(text)) doubt('b');
  return { folded: text, shape, power, meanings, numerals, words, foreign };
}
