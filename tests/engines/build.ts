import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { NAMESPACES } from '../../tooling/entries/list.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

export const scriptBuild = join(root, manifest.unpkg);

/** The file in dist/ that a user's `import` gets. */
function built(id: string): string {
  const path = id.replace('exactmoney', '.') as '.';
  return join(root, manifest.exports[path].import.default);
}

/** Bundles an entry of the suite, with the built package, into one plain script in `folder`. */
export async function bundle(entry: string, folder: string): Promise<string> {
  const outfile = join(folder, `${entry}.js`);
  await build({
    entryPoints: [join(root, 'tests/engines/suite', `${entry}.ts`)],
    outfile,
    bundle: true,
    format: 'iife',
    target: 'es2022',
    plugins: [
      {
        name: 'built',
        setup: (it) => it.onResolve({ filter: /^exactmoney(\/|$)/ }, ({ path }) => ({ path: built(path) })),
      },
    ],
  });
  return outfile;
}

/** The size of the `<script>` build, and where it departs from the modules or from ASCII. */
export async function inspectScriptBuild(): Promise<{ size: string; problems: string[] }> {
  const bytes = readFileSync(scriptBuild);
  const problems = bytes.some((byte) => byte > 127) ? ['it is not ASCII'] : [];
  const global = runInNewContext(`${bytes.toString()};exactmoney`);
  for (const name of ['', ...NAMESPACES]) {
    const exported = Object.keys(await import(built(name ? `exactmoney/${name}` : 'exactmoney')));
    const expected = name ? exported : [...exported, ...NAMESPACES];
    if (
      Object.keys(name ? global[name] : global)
        .sort()
        .join() !== expected.sort().join()
    ) {
      problems.push(`the names in ${name || 'the global'} are not those of the module`);
    }
  }
  return { size: `${bytes.length} bytes, ${gzipSync(bytes, { level: 9 }).length} gzipped`, problems };
}
