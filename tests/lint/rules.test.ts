import { createRequire } from 'node:module';
import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint, Linter } from 'eslint';
import exactmoney from 'exactmoney/eslint';
import { expect, test } from 'vitest';
import { readManifest, root } from '../../tooling/repository.js';
import { outcomes, writeProject } from './cases.js';

const cwd = join(root, 'tests/.cache/lint');
const { recommended } = exactmoney.configs;
writeProject(cwd);

const parserOptions = { project: true, tsconfigRootDir: cwd };
const overrideConfig = [recommended, { files: ['*.ts'], languageOptions: { parser, parserOptions } }];
const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles('*.ts');

test.each(outcomes(results))('%s', (_, found, expected) => expect(found).toEqual(expected));

test.each([
  ["ESLint's parser", {}],
  ["typescript-eslint's parser", { parser }],
])('with %s and no types, a file is told once what to set up', (_, languageOptions) => {
  const linter = new Linter();
  for (const code of ['a === b; a.amount;', '']) {
    const messages = linter.verify(code, [recommended, { languageOptions }]);
    expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining('projectService')]);
  }
});

test('the plugin may be registered beside its own config, under import and require', () => {
  for (const plugin of [exactmoney, createRequire(import.meta.url)('exactmoney/eslint')]) {
    const config = [{ plugins: { exactmoney: plugin } }, plugin.configs.recommended];
    expect(new Linter().verify('', config)).toHaveLength(1);
  }
});

test("the plugin has the package's version", () => {
  expect(exactmoney.meta.version).toBe(readManifest(root).version);
});
