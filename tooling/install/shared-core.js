// Where Node can require an ES module, `require` shares the ES build with `import`, so a program has one
// core. These Rollup plugins keep that from misleading a peer, or a tracer of files.
import { posix } from 'node:path';

/**
 * A peer has two builds too, and neither takes the other's objects. So each module that leads to a peer gets
 * a CommonJS twin in dist/esm, which requires the peer as the program does, and all else from the ES build.
 *
 * @param {(specifier: string) => boolean} isPeer Whether an import that is left as it is leads to a peer.
 * @param {(entry: string) => boolean} isListed Whether the list of entry points says that an entry needs one.
 */
export function peerTwins(isPeer, isListed) {
  /** @type {Set<string>} */
  const twins = new Set();
  return {
    /** @param {string | null} id */
    has: (id) => id !== null && twins.has(id),
    /** @type {import('rollup').Plugin} For the build. */
    find: {
      name: 'find-peer-twins',
      buildEnd() {
        for (const id of this.getModuleIds()) {
          if (this.getModuleInfo(id)?.isExternal && isPeer(id)) twins.add(id);
        }
        for (const id of twins) {
          for (const importer of this.getModuleInfo(id)?.importers ?? []) twins.add(importer);
        }
      },
    },
    /** @type {import('rollup').Plugin} For the output of the twins. */
    keep: {
      name: 'keep-peer-twins',
      generateBundle(_, bundle) {
        for (const [file, chunk] of Object.entries(bundle)) {
          if (chunk.type !== 'chunk') continue;
          if (!file.endsWith('.cjs')) delete bundle[file];
          else if (chunk.isEntry && !isListed(chunk.name)) {
            this.error(`The entry ${chunk.name} imports a peer. Say so in tooling/entries/list.js.`);
          }
        }
      },
    },
  };
}

/**
 * Run on Node 20, `@vercel/nft` ignores `module-sync`, and would deploy only the build that Node then passes
 * over. So each CommonJS entry names the other in a line that never runs. The tracer follows that line;
 * bundlers drop it as dead, or do not know `module.require`.
 *
 * @param {(entry: string) => string} sharedFile The path of an entry's `module-sync` file in its package.
 * @returns {import('rollup').Plugin}
 */
export const tracerHints = (sharedFile) => ({
  name: 'tracer-hints',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.isEntry) continue;
      const path = posix.relative(posix.dirname(`dist/cjs/${chunk.fileName}`), sharedFile(chunk.name));
      chunk.code += `// For tracers of files: Node may load this in its place.\n0 && module.require('${path}');\n`;
    }
  },
});
