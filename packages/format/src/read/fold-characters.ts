// Brings the many ways to type one character down to one. Only known forms are mapped: compatibility
// normalisation of the whole text would turn 5² into 52.

/** Marks of direction and of joining. The two overrides are left in, since they change the order shown. */
const INVISIBLE = /[\u061c\u200b-\u200f\u202a-\u202c\u2060\u2066-\u2069\ufeff]/g;
const WIDE = /[\uff01-\uff5e\uffe0-\uffe6\ufe50\ufe52\ufe59\ufe5a\ufe62\ufe63\ufe69]/g;
const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits together and in order, ten at a time. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** ASCII digits, and one form each of space, apostrophe and minus. */
export function fold(text: string): string {
  if (/^[ -_a-~]*$/.test(text)) return text;
  return text
    .replace(INVISIBLE, '')
    .replace(WIDE, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[`\u00b4\u02bc\u2018\u2019\u2032]/g, "'")
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[^\P{Nd}0-9]/gu, digitValue);
}

/** One letter case. Going through upper case first joins ß with ss, and Turkish ı with i. */
export function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase().replaceAll('\u0307', '').replaceAll('ς', 'σ');
}
