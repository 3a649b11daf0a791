// The `exports` and `typesVersions` of every package, as the list of entry points has them.
import { basename, join } from 'node:path';
import { foldersIn, readManifest, root } from '../repository.js';
import { ENTRY_POINTS, needsPeer, PACKAGE_ENTRIES, specifierOf } from './list.js';
import type { EntryPoint } from './types.js';

type Entry = Pick<EntryPoint, 'name' | 'callable'>;

/**
 * `module-sync` makes `import` and `require` load one core, where Node can require an ES module. It follows
 * `import`, so only `require` meets it. It is not nested, so that a tracer which knows it keeps both builds.
 */
function conditions(packageName: string, { name, callable }: Entry): object {
  const extension = callable || needsPeer(specifierOf(packageName, name)) ? 'cjs' : 'js';
  return {
    import: { types: `./dist/types/${name}.d.ts`, default: `./dist/esm/${name}.js` },
    'module-sync': `./dist/esm/${name}.${extension}`,
    require: { types: `./dist/types/${name}.d.cts`, default: `./dist/cjs/${name}.cjs` },
  };
}

function entriesOf(folder: string): Entry[] {
  const name = basename(folder);
  if (name === '.' || name === 'exactmoney') return ENTRY_POINTS;
  if (name === 'eslint-plugin') return [{ name: 'index', callable: true }];
  if (name !== 'compat') return ['index', ...(PACKAGE_ENTRIES[name] ?? [])].map((each) => ({ name: each }));
  return ENTRY_POINTS.filter((entry) => entry.name.startsWith('compat/')).map((entry) => ({
    ...entry,
    name: entry.name.slice('compat/'.length),
  }));
}

/** The text that each package.json should have, by its path. */
export function manifests(): Map<string, string> {
  return new Map(
    ['.', ...foldersIn('packages')].map((folder) => {
      const current = readManifest(join(root, folder));
      const entries = entriesOf(folder);
      const exports = entries.map((entry) => [
        entry.name === 'index' ? '.' : `./${entry.name}`,
        conditions(current.name, entry),
      ]);
      const types = entries.flatMap(({ name }) =>
        name === 'index' ? [] : [[name, [`./dist/types/${name}.d.cts`]]],
      );
      const manifest = {
        ...current,
        exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
        typesVersions: types.length > 0 ? { '*': Object.fromEntries(types) } : undefined,
      };
      return [join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`];
    }),
  );
}
