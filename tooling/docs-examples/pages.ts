import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { filesIn, foldersIn, root } from '../repository.js';
import type { Example } from './run.js';

type Tree = ReturnType<typeof fromMarkdown>;
export type MarkdownNode = Tree | Tree['children'][number];

/** The pages written by hand. docs/api/ is generated from doc comments, whose examples run on their own. */
export function findPages(): string[] {
  return [
    'README.md',
    'CONTRIBUTING.md',
    ...filesIn('docs').filter((file) => file.endsWith('.md') && !file.startsWith('docs/api/')),
    ...foldersIn('examples').map((folder) => `${folder}/README.md`),
  ].filter((file) => existsSync(join(root, file)));
}

/** A page's TypeScript blocks as one module, each line where it stands on the page. */
export function pageExample(file: string, markdown: string): Example {
  const lines = markdown.split(/\r?\n/).map(() => '');
  const visit = (node: MarkdownNode): void => {
    if ('children' in node) node.children.forEach(visit);
    if (node.type !== 'code' || !/^(ts|typescript)\b/i.test(node.lang ?? '')) return;
    const code = node.value.split(/\r?\n/);
    lines.splice(node.position!.start.line, code.length, ...code);
  };
  visit(fromMarkdown(markdown));
  return { file, code: lines.join('\n') };
}
