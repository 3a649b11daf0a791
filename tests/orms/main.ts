// Writes out the recipes of the storage guide, type-checks them, and runs them on the real libraries.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
rmSync('.cache', { recursive: true, force: true });
mkdirSync('.cache');

// A recipe is a block whose first line names its file.
for (const orm of ['prisma', 'kysely', 'typeorm', 'sequelize', 'mongoose']) {
  const page = readFileSync(`../../docs/guides/storage/${orm}.md`, 'utf8');
  for (const [, name, code] of page.matchAll(/^```(?:tsx|prisma)\n\/\/ (\S+)\n(.*?)^```/gms)) {
    if (/\bas (?!const\b)|\bany\b|@ts-/.test(code))
      throw new Error(`The recipe ${name} gets around its types.`);
    writeFileSync(`.cache/${name}`, code);
  }
}
writeFileSync(
  '.cache/schema.prisma',
  `generator client {
  provider = "prisma-client"
  output = "generated"
}
datasource db {
  provider = "postgresql"
}
`,
);

const env = {
  ...process.env,
  CHECKPOINT_DISABLE: '1',
  // Generating a client does not use the schema engine, but downloads it unless this names a file.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};
const node = (...args: string[]) => execFileSync(process.execPath, args, { env, stdio: 'inherit' });

node('node_modules/prisma/build/index.js', 'generate', '--schema', '.cache', '--no-hints');
node('../../node_modules/typescript/bin/tsc', '-p', '.');
node('--import', 'tsx', '--test-reporter=spec', 'checks/all.ts');
