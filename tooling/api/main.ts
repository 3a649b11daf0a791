// Writes tests/api/ and docs/api/ from the built package. With --check it writes nothing, and fails if they differ.
// Either way, it fails if a released name has gone.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { filesIn, readManifest, root } from '../repository.js';
import { type Files, listingChanges, staleFiles } from './compare.js';
import { listing } from './listing.js';
import { reference } from './reference.js';
import { lostNames, type Names, namesOf, withNewNames } from './released.js';
import { readSurface } from './surface.js';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;

function read(folder: string): Files {
  const text = (file: string) => readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
  return new Map(filesIn(folder).map((file) => [basename(file), text(file)]));
}

function write(folder: string, files: Files): void {
  mkdirSync(join(root, folder), { recursive: true });
  for (const name of staleFiles(read(folder), files)) {
    const text = files.get(name);
    if (text === undefined) rmSync(join(root, folder, name));
    else writeFileSync(join(root, folder, name), text);
  }
}

const entries = readSurface(root);
const api = listing(entries);
const pages = await reference(entries, async (specifier) => {
  // The package imports itself by name only from within its own folder, which tooling/ is not.
  const { exports } = readManifest(root);
  const conditions = exports![specifier.replace(/^[^/]+/, '.')] as { import: { default: string } };
  return import(pathToFileURL(join(root, conditions.import.default)).href);
});
const changes = listingChanges(read('tests/api'), api);
const stale = staleFiles(read('docs/api'), pages).map((file) => `docs/api/${file} is out of date.`);

const record = join(root, 'tests/fixtures/released-names.json');
const released: Names = JSON.parse(readFileSync(record, 'utf8'));
const lost = lostNames(released, namesOf(entries));
const grown = withNewNames(released, namesOf(entries));
if (lostNames(grown, released).length > 0) stale.push('tests/fixtures/released-names.json lacks new names.');

if (lost.length > 0) {
  console.error([...lost, 'A released name stays for good. Put it back.'].join('\n'));
  process.exitCode = 1;
} else if (!check) {
  writeFileSync(record, `${JSON.stringify(grown, null, 2)}\n`);
  write('tests/api', api);
  write('docs/api', pages);
  for (const change of changes) console.log(change.split('\n', 1)[0]);
  console.log(`Wrote the listing and the reference of ${entries.length} entries.`);
} else if (changes.length + stale.length > 0) {
  const advice = 'If the change is meant, run `npm run api` and commit what it writes.';
  console.error([...changes, stale.join('\n'), advice].filter(Boolean).join('\n\n'));
  process.exitCode = 1;
} else {
  console.log(`The listing and the reference match all ${entries.length} entries.`);
}
