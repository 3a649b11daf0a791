// `require('financial-number')` gives the default export itself, with the other exports as its properties.
// These Rollup plugins give that shape to each entry that has a default export.
import { posix } from 'node:path';

/** @param {import('rollup').OutputBundle} bundle */
const entriesIn = (bundle) =>
  Object.values(bundle)
    .filter((file) => file.type === 'chunk')
    .filter((chunk) => chunk.isEntry && chunk.exports.includes('default'));

/**
 * @param {(entry: string) => boolean} hasTwin Whether an entry has a CommonJS file in dist/esm already.
 * @returns {import('rollup').Plugin}
 */
export const callableExports = (hasTwin) => ({
  name: 'callable-exports',
  outputOptions: (options) => ({ ...options, exports: 'named' }),
  generateBundle({ format }, bundle) {
    for (const chunk of entriesIn(bundle)) {
      const names = chunk.exports.join(', ').replace(/\bdefault\b/, 'default: main');
      /** @param {string} source */
      const callable = (source) =>
        `const { ${names} } = ${source};\nmodule.exports = Object.assign(main, { ${names} });\n`;
      if (format === 'cjs') {
        chunk.code += `{\n${callable('exports')}}\n`;
      } else if (!hasTwin(chunk.name)) {
        // Where Node can require an ES module, this file does so, and the program keeps one core.
        const source = callable(`require('./${posix.basename(chunk.fileName)}')`);
        this.emitFile({ type: 'asset', fileName: `${chunk.name}.cjs`, source });
      }
    }
  },
});

/** @type {import('rollup').Plugin} */
export const callableTypes = {
  name: 'callable-types',
  generateBundle(_, bundle) {
    for (const chunk of entriesIn(bundle).filter(({ fileName }) => fileName.endsWith('.d.cts'))) {
      // Only types have a capital.
      const types = chunk.exports.filter((name) => /^[A-Z]/.test(name));
      this.emitFile({ type: 'asset', fileName: `${chunk.name}-named.d.cts`, source: chunk.code });
      chunk.code = [
        `import named = require('./${posix.basename(chunk.name)}-named.cjs');`,
        'declare const main: typeof named.default & typeof named;',
        'declare namespace main {',
        ...types.map((name) => `  type ${name} = named.${name};`),
        '}',
        'export = main;\n',
      ].join('\n');
    }
  },
};
