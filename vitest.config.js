import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    // `@exactmoney/…` is the source; `exactmoney` is the built package, as a user gets it.
    alias: [
      { find: /^@exactmoney\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@exactmoney\/([^/]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,examples,tests,tooling,benchmarks}/**/*.test.ts'],
    // Node itself loads the built package and the docs examples, as it would for a user.
    server: { deps: { external: [/\/dist\/(esm|cjs)\//, /\/tests\/\.cache\//] } },
    // The default leaves one core free, which is half of a small machine.
    maxWorkers: availableParallelism(),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
