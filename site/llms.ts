import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { docs, read, sections, withChildren } from './contents.js';

/** Writes llms.txt, and the Markdown pages that it links to. */
export function writeLlmsText(folder: string): void {
  cpSync(docs, folder, { recursive: true });
  const summary = read('index.md').split('\n\n')[1];
  const lists = sections.map(({ title, pages }) => {
    const links = withChildren(pages).map((page) => `- [${page.title}](${page.file})`);
    return `## ${title}\n\n${links.join('\n')}`;
  });
  writeFileSync(join(folder, 'llms.txt'), `# exactmoney\n\n> ${summary}\n\n${lists.join('\n\n')}\n`);
}
