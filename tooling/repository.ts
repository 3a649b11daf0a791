import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export interface Manifest {
  name: string;
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  packageManager?: string;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** What a user can import from a package: `exactmoney`, `exactmoney/bigint` … */
export function entryPoints({ name, exports = {} }: Manifest): string[] {
  return Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => name + path.slice(1));
}

/** The folders directly inside `folder`, as paths from `base`. None when it does not exist. */
export function foldersIn(folder: string, base = root): string[] {
  if (!existsSync(join(base, folder))) return [];
  return readdirSync(join(base, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'))
    .map((entry) => `${folder}/${entry.name}`);
}

/** The files at any depth in `folder`, as paths from `base`. None when it does not exist. */
export function filesIn(folder: string, base = root): string[] {
  if (!existsSync(join(base, folder))) return [];
  const files = readdirSync(join(base, folder), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => `${folder}/${entry.name}`);
  return [...files, ...foldersIn(folder, base).flatMap((inner) => filesIn(inner, base))];
}

/** The source that a package such as `packages/core` ships, which leaves its tests out. */
export function sourceFiles(folder: string, base = root): string[] {
  return filesIn(`${folder}/src`, base).filter(
    (file) => file.endsWith('.ts') && !/\.test(-d)?\.ts$/.test(file),
  );
}
