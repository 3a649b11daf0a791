// Installs the built package beside each line of Drizzle, and checks its types and its columns there:
//   .ci/with-mariadb tsx tests/drizzle-versions/check.ts [LINE...]
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const { lines, ...manifest } = JSON.parse(readFileSync(join(here, 'package.json'), 'utf8'));
const types = readFileSync(join(root, 'tests/databases/drizzle.test-d.ts'), 'utf8').replace(
  "'vitest'",
  "'expect-type'",
);
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const work = mkdtempSync(join(tmpdir(), 'exactmoney-drizzle-'));
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, stdio: 'inherit' });

try {
  run(root, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', work);
  for (const line of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(lines)) {
    if (!lines[line]) throw new Error(`There is no line ${line} in package.json.`);
    console.log(`Drizzle ${line}`);
    const project = join(work, line);
    cpSync(join(here, 'project'), project, { recursive: true });
    const dependencies = { ...lines[line], exactmoney: `file:../exactmoney-${version}.tgz` };
    writeFileSync(join(project, 'package.json'), JSON.stringify({ ...manifest, dependencies }));
    // With no flag, so that a peer range which refuses one of these versions fails here.
    run(project, 'npm', 'install');

    const files = ['imported.mts', 'required.cts'];
    for (const file of files) writeFileSync(join(project, file), types);
    const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    run(project, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...options, ...files);
    run(project, process.execPath, 'columns.js');
    cpSync(join(root, 'docs/guides/storage/drizzle.md'), join(project, 'drizzle.md'));
    for (const engine of [process.execPath, join(project, 'node_modules/.bin/bun')])
      run(project, engine, 'drivers.js');
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}
