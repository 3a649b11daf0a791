import { fail } from '@exactmoney/core/internal';
import { ARABIC_DECIMAL, type Numeral } from './separators.js';
import { fold, foldCase } from './fold-characters.js';
import { isForeignMark, type Meaning } from './currency-symbols.js';
import type { Reader } from './reader.js';

/** The pieces of a typed amount. Every character of the text is in one of them, or is white space. */
export interface Tokens {
  readonly negative: boolean;
  readonly meanings: readonly Meaning[];
  /** The number, and its other reading where a point may end an abbreviation: `Rs.50`. */
  readonly numerals: readonly Numeral[];
  /** A mark of some other currency. */
  readonly foreign: string | undefined;
}

const POINTS = `.,${ARABIC_DECIMAL}`;
const WORD = /[\p{L}\p{M}\p{Sc}]+|./suy;
const WORD_CHARACTER = /^[\p{L}\p{M}\p{Sc}]/u;
const NO_CENTS = /([.,:/])--?(?!\d)/y;
const EXPONENT = /[+-]?\d+/y;

function isDigit(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code >= 48 && code <= 57;
}

/** Whether a point here may close an abbreviation, as in `Rs.` and `S/.`. */
function endsWord(text: string, at: number): boolean {
  return /[\p{L}\p{M}/]/u.test(text[at - 1] ?? '');
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Reads the number that starts at `at`, with a digit or with a point before one. */
function scanNumeral(text: string, at: number, reader: Reader): { numeral: Numeral; end: number } {
  const runs: string[] = [];
  const separators: string[] = [];
  for (;;) {
    const start = at;
    while (isDigit(text, at)) at++;
    runs.push(text.slice(start, at));
    if (!isDigit(text, at + 1) || !reader.separators.includes(text[at]!)) break;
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
  return { numeral: { runs, separators, exponent }, end: at };
}

function markAt(text: string, at: number, reader: Reader): string | undefined {
  return reader.spellings.find(
    (mark) =>
      text.startsWith(mark, at) && !WORD_CHARACTER.test(text.slice(at + mark.length, at + mark.length + 2)),
  );
}

/** Splits typed text into a number, its sign and its currency marks, or says what it cannot read. */
export function tokenize(typed: string, reader: Reader): Tokens {
  const refuse = (cause: string, part?: string): never =>
    fail(
      'INVALID_AMOUNT',
      `{text} is no amount: ${cause}.`,
      part === undefined ? { text: typed } : { text: typed, part },
    );
  const cased = fold(typed);
  let text = foldCase(cased);
  const meanings: Meaning[] = [];
  const numerals: Numeral[] = [];
  // What was met, in order: `#` for the number, and each sign and parenthesis.
  let shape = '';
  let foreign;

  if (reader.letterDigits) text = spellDigits(text, reader);
  if (!/\d/.test(text)) refuse('it has no digits');
  for (let at = 0; at < text.length;) {
    const character = text[at]!;
    if (/\s/.test(character)) {
      at++;
      continue;
    }
    const mark = markAt(text, at, reader);
    if (mark !== undefined) {
      if (meanings.push(reader.marks.get(mark)!) > 2) refuse('it names a currency three times');
      at += mark.length;
    } else if (isDigit(text, at) || (POINTS.includes(character) && isDigit(text, at + 1))) {
      if (numerals.length) refuse('it holds more than one number');
      const { numeral, end } = scanNumeral(text, at, reader);
      numerals.push(numeral);
      if (character === '.' && endsWord(text, at)) {
        numerals.push(scanNumeral(text, at + 1, reader).numeral);
      }
      shape += '#';
      at = end;
    } else if ('+-()'.includes(character)) {
      shape += character;
      at++;
    } else if (character === '.' && meanings.length && endsWord(text, at)) {
      // The point of an abbreviation: `5 kr.`
      at++;
    } else {
      const word = matchAt(WORD, text, at)![0];
      if (foreign !== undefined || !reader.currencies.length || !isForeignMark(word, cased))
        refuse('{part} is not understood', word);
      foreign = word.toUpperCase();
      at += word.length;
    }
  }
  if (!numerals.length) refuse('it has no number');
  if (!/^([+-]?#|#[+-]|\(#\))$/.test(shape)) refuse('it needs one sign, or one pair of parentheses, at most');
  return { negative: /[-(]/.test(shape), meanings, numerals, foreign };
}

function spellDigits(text: string, { letterDigits }: Reader): string {
  return letterDigits!.reduce((spelt, digit, value) => spelt.replaceAll(digit, String(value)), text);
}
