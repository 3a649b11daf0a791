// Checks every way to install the library, outside the checkout: tsx tooling/check-install.ts
// Tarballs are made from the working tree; the install from git sees only what is committed.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkConsumer, checkLoads, checkTraced, pinned } from './install/consumer.js';
import { newProject, run } from './install/shell.js';
import { entryPoints, foldersIn, readManifest, root } from './repository.js';

const work = mkdtempSync(join(tmpdir(), 'exactmoney-install-'));
const clone = join(work, 'clone');
const tool = (name: string) => join(root, 'tooling/node_modules/.bin', name);

function step<Result>(title: string, action: () => Result): Result {
  const start = Date.now();
  try {
    const result = action();
    console.log(`ok    ${title} (${Math.round((Date.now() - start) / 1000)} s)`);
    return result;
  } catch (error) {
    console.error(`FAIL  ${title}\n${error instanceof Error ? error.message : String(error)}`);
    console.error(`The files are kept in ${work}`);
    process.exit(1);
  }
}

/** Gives the tarballs that `pack` writes into the folder it is handed. */
function tarballs(name: string, pack: (destination: string) => void): string[] {
  const folder = join(work, name);
  mkdirSync(folder);
  pack(folder);
  return readdirSync(folder).map((file) => join(folder, file));
}

const tarball = step('npm pack, on a fresh copy with no node_modules', () => {
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(clone, file));
  }
  return tarballs('root', (folder) => run(clone, 'npm', 'pack', '--pack-destination', folder))[0]!;
});

step('publint', () => run(work, tool('publint'), 'run', tarball, '--strict'));
step('attw', () => run(work, tool('attw'), tarball));
step('install from the tarball', () => checkConsumer(newProject(join(work, 'from-tarball'), tarball)));
step('apps traced by @vercel/nft', () => checkTraced(join(work, 'from-tarball'), join(work, 'traced')));

step('install from git', () => {
  const url = `git+${pathToFileURL(join(root, '.git')).href}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`;
  checkConsumer(newProject(join(work, 'from-git'), url));
});

const packages = foldersIn('packages', clone).map((folder) => join(clone, folder));
const pnpm = (cwd: string, ...args: string[]) =>
  run(cwd, 'npx', '--yes', readManifest(root).packageManager!, ...args);

step('each workspace package builds', () => {
  pnpm(
    clone,
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--filter=exactmoney',
    '--filter=./packages/*',
  );
  pnpm(clone, 'exec', 'turbo', 'run', 'build', '--filter=./packages/*');
});

const parts = step('each workspace package packs by itself', () =>
  tarballs('parts', (folder) => {
    for (const cwd of packages) pnpm(cwd, 'pack', '--pack-destination', folder);
  }),
);

step('the workspace packages install together', () => {
  const manifests = packages.map(readManifest);
  const peers = new Set(manifests.flatMap(({ peerDependencies = {} }) => Object.keys(peerDependencies)));
  const project = newProject(join(work, 'from-parts'), ...parts, ...[...peers].map(pinned));
  const together = `
    import { split } from '@exactmoney/allocate';
    import { USD } from '@exactmoney/currencies';
    import { money, toDecimal } from '@exactmoney/exactmoney';
    assert.deepEqual(split(money('100.53', USD), 2).map(toDecimal), ['50.27', '50.26']);
    for (const load of [require, (entry) => import(entry)]) {
      const [{ toArrow }, { Vector }] = [await load('@exactmoney/exactmoney/storage/arrow'), await load('apache-arrow')];
      assert.equal(toArrow([], { currency: USD, precision: 18 }).constructor, Vector);
    }`;
  checkLoads(project, manifests.flatMap(entryPoints), together);
});

rmSync(work, { recursive: true });
