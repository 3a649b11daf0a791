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

const GAP = '  ';
const WIDEST_LABEL = 48;

/** Aligns the first column left and the others right. A very long label gets a line to itself. */
export function table(rows: readonly Row[]): string {
  const lines = rows.flatMap((row): Row[] => {
    if (row === RULE) return [row];
    if (typeof row === 'string') return [printable(row)];
    const [label = '', ...figures] = row.map(printable);
    return stringWidth(label) > WIDEST_LABEL ? [label, ['', ...figures]] : [[label, ...figures]];
  });

  const widths: number[] = [];
  for (const line of lines) {
    if (typeof line !== 'object') continue;
    line.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, stringWidth(cell))));
  }
  const pad = (cell: string, column: number) => {
    const space = ' '.repeat((widths[column] ?? 0) - stringWidth(cell));
    return column === 0 ? cell + space : space + cell;
  };
  const rule = widths.map((width) => '-'.repeat(width)).join('-'.repeat(GAP.length));

  return lines
    .map((line) => (line === RULE ? rule : typeof line === 'string' ? line : line.map(pad).join(GAP)))
    .join('\n');
}
