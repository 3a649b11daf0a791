import { format } from 'oxfmt';

/** A comment's text without its line breaks, which keeps its paragraphs. */
export const prose = (text: string): string => text.replace(/(?<!\n)\n(?!\n)/g, ' ');

export const fenced = (code: string): string => `\`\`\`ts\n${code.trim()}\n\`\`\``;

export function table(head: string[], rows: string[][]): string {
  const cell = (text: string) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}

const WIDTH = 80;

function fill(text: string, prefix: string): string {
  const line = new RegExp(`\\S.{0,${WIDTH - prefix.length - 1}}(?= |$)|\\S+`, 'g');
  return (text.replace(/\s+/g, ' ').match(line) ?? []).map((words) => prefix + words.trim()).join('\n');
}

/** The formatter leaves comments as they are, so those that are too wide are filled anew. */
function wrapComments(code: string): string {
  const fits = (comment: string) => comment.split('\n').every((line) => line.length <= WIDTH);
  return code
    .replace(/^( *)\/\*\*([^]*?)\*\//gm, (comment, indent: string, body: string) => {
      if (fits(comment)) return comment;
      const paragraphs = body.replace(/^ *\* ?/gm, '').split(/\n\n|\n(?=@|- )/);
      const lines = paragraphs.map((text) => fill(text, `${indent} * `));
      return [`${indent}/**`, ...lines, `${indent} */`].join('\n');
    })
    .replace(/^\/\/ .*(?:\n\/\/ .*)*/gm, (comment) => fill(comment.replace(/^\/\/ /gm, ''), '// '));
}

/** Declarations as a block of code that needs no scrolling sideways. */
export async function declarations(code: string): Promise<string> {
  const result = await format('code.d.ts', code, { singleQuote: true, printWidth: WIDTH });
  if (result.errors.length > 0) throw new Error(`${result.errors[0]!.message} in:\n${code}`);
  return fenced(wrapComments(result.code));
}

export const page = (...blocks: (string | false)[]): string =>
  `${['<!-- Generated from the doc comments by `npm run api`. -->', ...blocks].filter(Boolean).join('\n\n')}\n`;
