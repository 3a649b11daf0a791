// Code in the docs must fit the site's column, and an editor's hover, without wrapping.
import { fromMarkdown } from 'mdast-util-from-markdown';
import type { MarkdownNode } from './pages.js';
import type { Example } from './run.js';

const WIDTH = 80;

/** Names each line that is too long. `firstLine` is where the code starts in its file. */
export function longLines({ file, code }: Example, firstLine = 1): string[] {
  return code.split(/\r?\n/).flatMap((text, index) => {
    const { length } = Array.from(text);
    return length > WIDTH ? [`${file}:${firstLine + index} has ${length} characters, over ${WIDTH}.`] : [];
  });
}

/** The same for a page's code blocks, in any language. */
export function longLinesOnPage(file: string, markdown: string): string[] {
  const visit = (node: MarkdownNode): string[] => {
    if ('children' in node) return node.children.flatMap(visit);
    return node.type === 'code' ? longLines({ file, code: node.value }, node.position!.start.line + 1) : [];
  };
  return visit(fromMarkdown(markdown));
}
