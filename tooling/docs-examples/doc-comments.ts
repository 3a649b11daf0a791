import ts from 'typescript';
import type { Example } from './run.js';

export interface DocExample extends Example {
  /** The line of the `@example` tag. */
  line: number;
  /** Which of the file's top-level statements the comment belongs to. */
  statement: number;
}

/** Every `@example` in a source file, each line where it stands in that file. */
export function docExamples(file: string, text: string): DocExample[] {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const seen = new Set<number>();
  const examples: DocExample[] = [];

  const visit = (node: ts.Node, statement: number): void => {
    for (const { pos, end } of ts.getLeadingCommentRanges(text, node.pos) ?? []) {
      if (seen.has(pos) || !text.startsWith('/**', pos)) continue;
      seen.add(pos);
      const firstLine = source.getLineAndCharacterOfPosition(pos).line;
      for (const { offset, lines } of exampleTags(text.slice(pos + 3, end - 2))) {
        const above = firstLine + offset;
        examples.push({ file, line: above + 1, statement, code: '\n'.repeat(above) + lines.join('\n') });
      }
    }
    ts.forEachChild(node, (child) => visit(child, statement));
  };
  [...source.statements, source.endOfFileToken].forEach(visit);
  return examples;
}

// TypeScript's own tag parser would end an example at a compiler directive inside it.
function exampleTags(comment: string): { offset: number; lines: string[] }[] {
  const tags: { name: string; offset: number; lines: string[] }[] = [];
  comment.split(/\r?\n/).forEach((raw, offset) => {
    const line = raw.replace(/^\s*\* ?/, '');
    const [, name, rest = ''] = /^\s*@(\w+)(.*)/.exec(line) ?? /\s@(example)\b(.*)/.exec(line) ?? [];
    if (name) tags.push({ name, offset, lines: [rest] });
    else tags.at(-1)?.lines.push(/^\s*```/.test(line) ? '' : line);
  });
  return tags.filter(({ name }) => name === 'example');
}
