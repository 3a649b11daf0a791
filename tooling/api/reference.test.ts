import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, root } from '../repository.js';
import { readable } from './readable.js';

const read = (file) => readFileSync(join(root, file), 'utf8');

function anchorsOf(file) {
  const anchors = new Set();
  for (const [, heading] of read(file).matchAll(/^#+ (.+)$/gm)) {
    const slug = heading.toLowerCase().replaceAll(' ', '-');
    anchors.add(anchors.has(slug) ? `${slug}-1` : slug);
  }
  return anchors;
}

test('every link in the reference leads to a file and a heading', () => {
  const links = filesIn('docs/api').flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
      page,
      file: path ? posix.join('docs/api', path) : page,
      anchor,
    })),
  );
  const works = ({ file, anchor }) =>
    existsSync(join(root, file)) && (!anchor || anchorsOf(file).has(anchor));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !works(link))).toEqual([]);
});

test.each([
  ['f(b: NoInfer<Pair<T, () => T>>): BaseMoney<T>;', 'f(b: Pair<T, () => T>): Money<T>;'],
  ['list: NoInfer<A | B>[];', 'list: (A | B)[];'],
  ['scale?: number | undefined;', 'scale?: number;'],
  ['number: string | undefined;', 'number: string | undefined;'],
])('%s reads as %s', (code, shown) => expect(readable(code)).toBe(shown));
