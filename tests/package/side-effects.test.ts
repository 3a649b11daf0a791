import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, root } from '../../tooling/repository.js';

// Rollup imports a module for its own sake when it runs code on loading, and a user's bundler then warns.
test('no built module imports another for a side effect', () => {
  const modules = filesIn('dist/esm').filter((file) => file.endsWith('.js'));
  expect(modules).toContain('dist/esm/index.js');
  expect(modules.filter((file) => /^import '\./m.test(readFileSync(join(root, file), 'utf8')))).toEqual([]);
});
