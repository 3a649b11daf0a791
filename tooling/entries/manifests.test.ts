import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../repository.js';
import { manifests } from './manifests.js';

test.each([...manifests()])('%s follows the list of entry points', (file, text) => {
  expect(JSON.parse(readFileSync(join(root, file), 'utf8')), 'Run `npm run api`').toEqual(JSON.parse(text));
});
