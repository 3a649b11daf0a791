// Builds the package in the current folder. A workspace package leaves its siblings as imports;
// the root takes them all in, so that core stands once in each format.
import { readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import { NAMESPACES, needsPeer, specifierOf } from './tooling/entries/list.js';
import { callableExports, callableTypes } from './tooling/install/callable-entry.js';
import { peerTwins, tracerHints } from './tooling/install/shared-core.js';

const root = fileURLToPath(new URL('.', import.meta.url));
const tsconfig = join(root, 'tsconfig.json');
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const isRoot = manifest.name === 'exactmoney';
const source = isRoot ? 'packages/exactmoney/src' : 'src';

const input = Object.fromEntries(
  Object.keys(manifest.exports)
    .filter((path) => manifest.exports[path].import)
    .map((path) => (path === '.' ? 'index' : path.slice(2)))
    .map((name) => [name, `${source}/${name}.ts`]),
);

/** @type {import('rollup').Plugin} */
const workspace = {
  name: 'workspace',
  resolveId(id, importer) {
    const [, name, entry = 'index'] = /^@exactmoney\/([^/]+)(?:\/(.+))?$/.exec(id) ?? [];
    if (name && isRoot) return join(root, 'packages', name, 'src', `${entry}.ts`);
    return importer && /^[@a-z][^:]*$/.test(id) ? { id, external: true } : null;
  },
};

const CLIENT = "'use client';";

/**
 * Rollup drops a module's directives, and React needs this one.
 *
 * @param {import('rollup').RenderedChunk} chunk
 */
const directive = ({ facadeModuleId }) =>
  facadeModuleId?.endsWith('.ts') && readFileSync(facadeModuleId, 'utf8').startsWith(CLIENT) ? CLIENT : '';

/**
 * One output file for each source file, so that a bundler drops what a page does not import.
 *
 * @param {'esm' | 'cjs'} format
 * @param {(chunk: import('rollup').PreRenderedChunk) => string} extensionOf
 * @returns {import('rollup').OutputOptions}
 */
const modules = (format, extensionOf) => ({
  dir: `dist/${format}`,
  format,
  preserveModules: true,
  generatedCode: 'es2015',
  banner: directive,
  entryFileNames: (chunk) => {
    const { name, facadeModuleId } = chunk;
    const extension = extensionOf(chunk);
    return name in input || !facadeModuleId
      ? `${name}.${extension}`
      : relative(isRoot ? 'packages' : source, facadeModuleId)
          .replaceAll('\\', '/')
          .replace(/^([^/]+)\/src\//, 'lib/$1/')
          .replace(/\.ts$/, `.${extension}`);
  },
});

/** @param {string} entry */
const hasPeers = (entry) => entry in input && needsPeer(specifierOf(manifest.name, entry));
const twins = peerTwins(
  (id) => (id.startsWith('@exactmoney/') ? needsPeer(id) : !id.startsWith('node:')),
  hasPeers,
);
const hints = tracerHints((entry) => manifest.exports[specifierOf('.', entry)]['module-sync']);

/**
 * @param {string} extension
 * @returns {import('rollup').OutputOptions}
 */
const types = (extension) => ({
  dir: 'dist/types',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `lib/[name]-[hash].${extension}`,
});

/**
 * The entry of the build for a `<script>` tag, and its minifier.
 *
 * @type {import('rollup').Plugin}
 */
const script = {
  name: 'script',
  resolveId: (id) => (id === '\0script' ? id : null),
  load(id) {
    if (id !== '\0script') return null;
    const from = (/** @type {string} */ name) => JSON.stringify(join(root, source, `${name}.ts`));
    const namespaces = NAMESPACES.map((name) => `export * as ${name} from ${from(name)};`);
    return [`export * from ${from('index')};`, ...namespaces].join('\n');
  },
  async renderChunk(text) {
    const { code } = await transform(text, { minify: true, target: 'es2022' });
    // esbuild escapes strings but not regular expressions, which a page's charset would then garble.
    const ascii = code.replace(
      /[\u0080-\uffff]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    return `/*! exactmoney ${manifest.version} | ${manifest.license} */\n${ascii}`;
  },
};

rmSync('dist', { recursive: true, force: true });

/** @type {import('rollup').RollupOptions[]} */
const builds = [
  {
    input,
    plugins: [workspace, esbuild({ target: 'es2022', tsconfig }), callableExports(hasPeers), twins.find],
    output: [
      modules('esm', () => 'js'),
      { ...modules('cjs', () => 'cjs'), plugins: [hints] },
      {
        ...modules('cjs', ({ name, facadeModuleId }) =>
          hasPeers(name) || twins.has(facadeModuleId) ? 'cjs' : 'js',
        ),
        dir: 'dist/esm',
        plugins: [twins.keep],
      },
    ],
  },
  { input, plugins: [workspace, dts({ tsconfig }), callableTypes], output: [types('d.ts'), types('d.cts')] },
];

if (isRoot) {
  builds.push({
    input: '\0script',
    plugins: [script, workspace, esbuild({ target: 'es2022', tsconfig })],
    output: { file: 'dist/exactmoney.min.js', format: 'iife', name: 'exactmoney' },
  });
}

export default builds;
