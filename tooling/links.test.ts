import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, test } from 'vitest';
import { findPages } from './docs-examples/pages.js';
import { filesIn, root } from './repository.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const textOf = (node) => node.value ?? (node.children ?? []).map(textOf).join('');

const pages = new Map(
  [...findPages(), ...filesIn('docs/api')].map((page) => [page, nodesOf(fromMarkdown(read(page)))]),
);

function anchorsOf(page) {
  const slugger = new GithubSlugger();
  const headings = (pages.get(page) ?? []).filter(({ type }) => type === 'heading');
  return headings.map((heading) => slugger.slug(textOf(heading)));
}

const links = [...pages].flatMap(([page, nodes]) =>
  nodes
    .filter(({ url }) => url !== undefined && !/^https?:/.test(url))
    .map(({ url }) => {
      const [path, anchor] = url.split('#');
      return { page, file: path ? posix.join(posix.dirname(page), path) : page, anchor };
    }),
);

test('every link leads to a file and a heading', () => {
  const works = ({ file, anchor }) =>
    existsSync(join(root, file)) && (!anchor || anchorsOf(file).includes(anchor));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !works(link))).toEqual([]);
});

test('a page in the package links only to files in the package', () => {
  const { files } = JSON.parse(read('package.json'));
  const ships = (file) => file === 'README.md' || files.includes(file.split('/')[0]);
  expect(links.filter(({ page, file }) => ships(page) && !ships(file))).toEqual([]);
});
