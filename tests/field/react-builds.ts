// Bundles JSX against either version of React, in its development build.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import { root } from '../../tooling/repository.js';

export function bundle(contents: string, version: number, platform: 'browser' | 'node' = 'browser'): string {
  const folder = join(root, 'tests');
  return buildSync({
    stdin: { contents, resolveDir: folder, loader: 'tsx' },
    absWorkingDir: folder,
    alias: version === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    jsx: 'automatic',
    platform,
    write: false,
  }).outputFiles[0]!.text;
}

/** The exports of `contents`, run in Node, where there is no DOM. */
export function onServer(contents: string, version: number) {
  const module = { exports: {} };
  compileFunction(bundle(contents, version, 'node'), ['module', 'require'])(
    module,
    createRequire(import.meta.url),
  );
  return module.exports;
}
