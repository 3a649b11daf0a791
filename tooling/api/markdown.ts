import { format } from 'oxfmt';

/** A comment's text without its line breaks, which keeps its paragraphs. */
export const prose = (text: string): string => text.replace(/(?<!\n)\n(?!\n)/g, ' ');

export const fenced = (code: string): string => `\`\`\`ts\n${code.trim()}\n\`\`\``;

export function table(head: string[], rows: string[][]): string {
  const cell = (text: string) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}

/** Declarations as a block of code that needs no scrolling sideways. */
export async function declarations(code: string): Promise<string> {
  const result = await format('code.d.ts', code, { singleQuote: true, printWidth: 100 });
  if (result.errors.length > 0) throw new Error(`${result.errors[0]!.message} in:\n${code}`);
  return fenced(result.code);
}

export const page = (...blocks: (string | false)[]): string =>
  `${['<!-- Generated from the doc comments by `npm run api`. -->', ...blocks].filter(Boolean).join('\n\n')}\n`;
