import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { foldersIn, root, sourceFiles } from '../repository.js';
import { docExamples } from './doc-comments.js';
import { findPages } from './pages.js';
import { longLines, longLinesOnPage } from './width.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const inComments = (file, text) => docExamples(file, text).flatMap((example) => longLines(example));
const [fits, long] = ['x'.repeat(80), 'x'.repeat(81)];

test('code on a page has at most 80 characters a line', () => {
  expect(findPages().flatMap((file) => longLinesOnPage(file, read(file)))).toEqual([]);
});

test('an @example has at most 80 characters a line', () => {
  const files = foldersIn('packages').flatMap((folder) => sourceFiles(folder));
  expect(files.flatMap((file) => inComments(file, read(file)))).toEqual([]);
});

test('a long line is found in a block of any language, and prose is left alone', () => {
  const page = [long, '', '```sql', fits, long, '```'].join('\n');
  expect(longLinesOnPage('a.md', page)).toEqual(['a.md:5 has 81 characters, over 80.']);
});

test("a doc comment's margin and prose are not counted", () => {
  const source = ['/**', long, '@example', fits, long].join('\n * ') + '\n */\nexport const a = 1;';
  expect(inComments('a.ts', source)).toEqual(['a.ts:5 has 81 characters, over 80.']);
});
