// Installs the packed package beside each line of ESLint, and lints the cases under each form of config.
// Then it lints examples/, which needs the workspace built and next-shop set up.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newProject, run } from '../../tooling/install/shell.js';
import { filesIn, foldersIn, readManifest, root } from '../../tooling/repository.js';
import { GUIDE_CONFIG, outcomes, type Result, writeProject } from './cases.js';

const pinned = readManifest(join(root, 'tests')).devDependencies!;
const ESLINTS = [pinned.eslint!, '10.17.0'];
const TOOLS = [
  `typescript-eslint@${pinned['@typescript-eslint/parser']}`,
  `typescript@${readManifest(root).devDependencies!.typescript}`,
  'jiti@2',
];
const required = GUIDE_CONFIG.replace(/import (.+) from (.+);/g, 'const $1 = require($2);').replace(
  'export default',
  'module.exports =',
);
const CONFIGS = {
  'eslint.config.mjs': GUIDE_CONFIG,
  'eslint.config.cjs': required,
  'eslint.config.ts': GUIDE_CONFIG,
};
const TYPED = `import type { ESLint, Linter } from 'eslint';
import exactmoney from 'exactmoney/eslint';
import tseslint from 'typescript-eslint';
exactmoney satisfies ESLint.Plugin;
exactmoney.configs.recommended satisfies Linter.Config;
tseslint.config(exactmoney.configs.recommended, { plugins: { exactmoney } });`;

function checkCases(project: string): void {
  writeProject(project);
  for (const [name, text] of Object.entries(CONFIGS)) writeFileSync(join(project, name), text);
  for (const name of Object.keys(CONFIGS)) {
    const args = ['node_modules/eslint/bin/eslint.js', '--config', name, '--format', 'json', '*.ts'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
    assert.equal(status, 1, stderr);
    const all = outcomes(JSON.parse(stdout));
    for (const [code, found, expected] of all) assert.deepEqual({ code, found }, { code, found: expected });
    console.log(`  ${name}: ${all.length} cases`);
  }
  const typed = ['typed.mts', 'typed.cts'];
  for (const name of typed) writeFileSync(join(project, name), TYPED);
  const options =
    '--ignoreConfig --noEmit --strict --exactOptionalPropertyTypes --skipLibCheck --module nodenext';
  run(project, 'npx', 'tsc', ...options.split(' '), 'eslint.config.ts', ...typed);
}

async function checkExample(project: string, example: string): Promise<void> {
  const load = createRequire(join(project, 'package.json'));
  const files = filesIn(example).filter((file) => /(?<!\.d)\.tsx?$/.test(file) && !file.includes('/dist/'));
  const tsconfig = join(project, `tsconfig.${example.replace('/', '-')}.json`);
  const base = example.endsWith('next-shop') ? `${example}/tsconfig.json` : 'tsconfig.tools.json';
  const settings = {
    compilerOptions: { types: [] },
    include: [],
    files: files.map((file) => join(root, file)),
  };
  writeFileSync(tsconfig, JSON.stringify({ extends: join(root, base), ...settings }));

  const parserOptions = {
    project: tsconfig,
    tsconfigRootDir: root,
    disallowAutomaticSingleRunInference: true,
  };
  const languageOptions = { parser: load('typescript-eslint').parser, parserOptions };
  const eslint = new (load('eslint').ESLint)({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [
      load('exactmoney/eslint').configs.recommended,
      { files: ['**/*.{ts,tsx}'], languageOptions },
    ],
  });
  const results: Result[] = await eslint.lintFiles(files);
  const problems = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, message }) => `${filePath}:${line} ${message}`),
  );
  console.log([`${example}: ${problems.length} problems in ${files.length} files`, ...problems].join('\n'));
  if (problems.length > 0) process.exitCode = 1;

  // If the example's imports did not resolve, everything would be `any`, and pass.
  const mistake = `import type { Money } from 'exactmoney'; export const same = (a: Money) => a === a;`;
  const [planted]: Result[] = await eslint.lintText(mistake, { filePath: files[0] });
  assert.equal(planted!.messages[0]?.ruleId, 'exactmoney/no-operators', `${example} is not set up.`);
}

const work = mkdtempSync(join(tmpdir(), 'exactmoney-lint-'));
try {
  const packed = run(work, 'npm', 'pack', root, '--ignore-scripts', '--silent').trim();
  let project = '';
  for (const version of ESLINTS) {
    console.log(`ESLint ${version}`);
    project = newProject(join(work, version), join(work, packed), `eslint@${version}`, ...TOOLS);
    checkCases(project);
  }
  for (const example of foldersIn('examples')) await checkExample(project, example);
} finally {
  rmSync(work, { recursive: true });
}
