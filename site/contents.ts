// The order of the manual, for the sidebar and for llms.txt.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { conceptFile, CONCEPTS } from '../tooling/api/concepts.js';
import { filesIn } from '../tooling/repository.js';

export const docs = fileURLToPath(new URL('../docs/', import.meta.url));

export interface Page {
  /** The path from docs/. */
  file: string;
  title: string;
  /** The other pages of its folder, if it is a folder's index, or the concepts of the main entry. */
  children: Page[];
}

const ORDER = {
  'Start here': ['getting-started', 'recipes', 'playground'],
  Guides: [
    'checkout',
    'refunds',
    'order-fields',
    'payments',
    'wallet',
    'forms',
    'frameworks',
    'apis',
    'storage/index',
    'large-totals',
    'lint',
    'migration',
    'migration-dinero',
    'migration-dinero1',
  ].map((name) => `guides/${name}`),
  Concepts: [
    'money',
    'factors',
    'rounding',
    'currencies',
    'allocation',
    'exchange',
    'text',
    'calculators',
    'decimals',
  ].map((name) => `concepts/${name}`),
  Reference: ['api/README', 'errors', 'upgrading', 'engines', 'performance', 'architecture'],
};

export const files = filesIn('docs')
  .filter((file) => file.endsWith('.md'))
  .map((file) => file.slice('docs/'.length));

export const read = (file: string): string => readFileSync(docs + file, 'utf8');

function page(file: string): Page {
  const title = /^# (.+)$/m.exec(read(file))?.[1]?.replaceAll('`', '') ?? file;
  return { file, title, children: childrenOf(file).map(page) };
}

const MAIN_ENTRY = 'api/exactmoney.md';
const concepts = CONCEPTS.map((concept) => `api/${conceptFile(concept)}`);

function childrenOf(file: string): string[] {
  if (file === MAIN_ENTRY) return concepts;
  const folder = /^(.+\/)(?:index|README)\.md$/.exec(file)?.[1];
  if (!folder) return [];
  return files
    .filter((other) => other.startsWith(folder) && other !== file && !concepts.includes(other))
    .sort((a, b) => Number(b === MAIN_ENTRY) - Number(a === MAIN_ENTRY));
}

export const sections = Object.entries(ORDER).map(([title, names]) => ({
  title,
  pages: names.map((name) => page(`${name}.md`)),
}));

export const withChildren = (pages: Page[]): Page[] =>
  pages.flatMap((each) => [each, ...withChildren(each.children)]);

const listed = sections.flatMap(({ pages }) => withChildren(pages)).map(({ file }) => file);
const unlisted = files.filter((file) => file !== 'index.md' && !listed.includes(file));
if (unlisted.length) throw new Error(`Add ${unlisted.join(', ')} to a section in site/contents.ts.`);
