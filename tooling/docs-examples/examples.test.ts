// Runs every example against the built package.
// One page or source file: npx vitest run tooling/docs-examples -t docs/concepts/allocation.md
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { foldersIn, root, sourceFiles } from '../repository.js';
import { docExamples } from './doc-comments.js';
import { findPages, pageExample } from './pages.js';
import { runExample } from './run.js';
import { readEntries, scopeOf, withImports } from './scope.js';
import { typeChecker } from './typecheck.js';

const read = (file) => readFileSync(join(root, file), 'utf8');

function expectNone(failures) {
  if (failures.length > 0) expect.fail(failures.join('\n'));
}

const pages = findPages()
  .map((file) => pageExample(file, read(file)))
  .filter(({ code }) => code.trim());
const typeErrors = typeChecker(pages);

for (const page of pages) {
  test(`${page.file} runs as shown`, async () => expectNone(await runExample(page)));
  test(`${page.file} type-checks`, () => expectNone(typeErrors(page)));
}

const examples = foldersIn('packages')
  .flatMap((folder) => sourceFiles(folder))
  .flatMap((file) => docExamples(file, read(file)));
let entries;

for (const example of examples) {
  test(`${example.file}:${example.line} @example runs as shown`, async () => {
    entries ??= readEntries(root);
    const code = withImports(example.code, scopeOf(example, entries));
    expectNone(await runExample({ ...example, code }));
  });
}

test('examples are found in the README and in doc comments', () => {
  expect(pages.map(({ file }) => file)).toContain('README.md');
  expect(examples).not.toHaveLength(0);
});
