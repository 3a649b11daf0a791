import { markdownTable } from 'markdown-table';
import stringWidth from 'string-width';

/** Spells out whatever could move the cursor, recolour the screen or reorder a line. */
export function printable(text: string): string {
  return text
    .replace(/[\t\n\r\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(
      /[\p{Cc}\p{Bidi_Control}]/gu,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

/** Cells; a line of text that stands outside the columns; or `RULE`. */
export type Row = readonly string[] | string | typeof RULE;
export const RULE: unique symbol = Symbol('rule');

const WIDEST_LABEL = 48;
// Stands for a "|" of the user's while the package's own bars are taken out. Printable text never holds it.
const BAR = '\0';

/**
 * Aligns the first column left and the others right. A very long label gets a line to itself.
 * The user's text must be `printable` already: amounts keep the direction marks of their locale.
 */
export function table(rows: readonly Row[]): string {
  const lines = rows.flatMap((row): Row[] => {
    if (typeof row !== 'object') return [row];
    const [label = '', ...figures] = row;
    return stringWidth(label) > WIDEST_LABEL ? [label, ['', ...figures]] : [row];
  });
  const cells = lines
    .filter((line) => typeof line === 'object')
    .map((line) => line.map((cell) => cell.replaceAll('|', BAR)));

  // This package takes our measure of width. Others miscount direction marks, Thai or joined emoji.
  const [head = '', , ...body] = markdownTable(cells, {
    align: cells[0]?.map((_, column) => (column === 0 ? 'left' : 'right')),
    delimiterStart: false,
    delimiterEnd: false,
    stringLength: (cell) => stringWidth(cell.replaceAll(BAR, '|')),
  })
    .replaceAll(' | ', '  ')
    .replaceAll(BAR, '|')
    .split('\n');
  const aligned = [head, ...body].values();
  const rule = '-'.repeat(stringWidth(head));

  return lines
    .map((line) => (line === RULE ? rule : typeof line === 'string' ? line : aligned.next().value))
    .join('\n');
}
