import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { foldersIn, readManifest, root, sourceFiles } from '../../tooling/repository.js';

// A package imports only from the layers before its own.
const LAYERS = [
  /^core$/,
  /^(calculator-.+|currencies|allocate|format|snapshot)$/,
  /^(decimal|input|payments)$/,
  /^(checkout|compat|eslint-plugin)$/,
  /^exactmoney$/,
];
// The bigint calculator is the `wider` of the other two.
// Snapshots and stored forms are read before the caller picks a calculator, so they are worked out in bigint.
const SAME_LAYER = [
  'calculator-number > calculator-bigint',
  'calculator-bigjs > calculator-bigint',
  'snapshot > calculator-bigint',
  'format > calculator-bigint',
];

const layerOf = (name) => LAYERS.findIndex((pattern) => pattern.test(name));
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const rootManifest = readManifest(root);

/** Every module that `text` names: in imports, re-exports, `import()`, `require()` and types. */
function importsOf(text) {
  const { importedFiles, typeReferenceDirectives } = ts.preProcessFile(text, true, true);
  return [...importedFiles, ...typeReferenceDirectives].map(({ fileName }) => fileName);
}

function importFault(name, manifest, file, specifier) {
  if (specifier.startsWith('.')) {
    const inside = posix.join(posix.dirname(file), specifier).startsWith(`packages/${name}/`);
    return inside ? undefined : 'leaves its package';
  }
  const target = packageOf(specifier);
  if (!target.startsWith('@exactmoney/')) {
    const isPeer = manifest.peerDependencies?.[target] && rootManifest.peerDependenciesMeta[target]?.optional;
    return isPeer ? undefined : 'is no declared optional peer';
  }
  const sibling = target.slice('@exactmoney/'.length);
  const isBelow = layerOf(sibling) >= 0 && layerOf(sibling) < layerOf(name);
  if (!isBelow && !SAME_LAYER.includes(`${name} > ${sibling}`)) return 'is not in a lower layer';
  return manifest.dependencies?.[target] ? undefined : 'is missing from dependencies';
}

function faults(name, manifest, sources) {
  const found = layerOf(name) < 0 ? [`${name} is in no layer`] : [];
  const unused = new Set(Object.keys(manifest.dependencies ?? {}));
  for (const [file, text] of sources) {
    for (const specifier of importsOf(text)) {
      if (specifier.startsWith('@exactmoney/')) unused.delete(packageOf(specifier));
      const fault = importFault(name, manifest, file, specifier);
      if (fault) found.push(`${file}: ${specifier} ${fault}`);
    }
  }
  return [...found, ...[...unused].map((dependency) => `${dependency} does not belong in dependencies`)];
}

test.each(foldersIn('packages'))('%s imports one way, and declares what it imports', (folder) => {
  const sources = sourceFiles(folder).map((file) => [file, readFileSync(join(root, file), 'utf8')]);
  expect(sources).not.toHaveLength(0);
  expect(faults(posix.basename(folder), readManifest(join(root, folder)), sources)).toEqual([]);
});

/** The names of a circle of imports, if there is one. */
function circleIn(edges) {
  const cleared = new Set();
  function follow(path) {
    const name = path.at(-1);
    if (path.indexOf(name) < path.length - 1) return path.slice(path.indexOf(name));
    if (cleared.has(name)) return undefined;
    for (const [from, to] of edges) {
      const circle = from === name && to !== name && follow([...path, to]);
      if (circle) return circle;
    }
    cleared.add(name);
    return undefined;
  }
  return edges.map(([from]) => follow([from])).find(Boolean);
}

/** Circles among files, and among folders. Types count. A file that stands beside folders counts by itself. */
function circles(sources) {
  const edges = sources.flatMap(([file, text]) =>
    importsOf(text)
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => [file, posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts')]),
  );
  const folders = sources.map(([file]) => posix.dirname(file));
  const roomOf = (file) =>
    folders.some((other) => other.startsWith(`${posix.dirname(file)}/`)) ? file : posix.dirname(file);
  return [circleIn(edges), circleIn(edges.map((edge) => edge.map(roomOf)))].filter(Boolean);
}

test.each(foldersIn('packages'))('the files and the folders of %s import one way', (folder) => {
  const sources = sourceFiles(folder).map((file) => [file, readFileSync(join(root, file), 'utf8')]);
  expect(circles(sources)).toEqual([]);
});

test('the published package has no runtime dependency', () => {
  expect(rootManifest.dependencies).toBeUndefined();
  for (const peer of Object.keys(rootManifest.peerDependencies)) {
    expect(rootManifest.peerDependenciesMeta[peer], peer).toEqual({ optional: true });
  }
});

describe('the check finds', () => {
  test('a circle of folders, though their files make none', () => {
    const sources = [
      ['src/a/one.ts', `import type { B } from '../b/two.js';`],
      ['src/b/two.ts', `import { a } from '../a/three.js';`],
      ['src/a/three.ts', ''],
    ];
    expect(circles(sources)).toEqual([['src/a', 'src/b', 'src/a']]);
  });

  test('a circle of files in one folder', () => {
    const sources = [
      ['src/one.ts', `import type { B } from './two.js';`],
      ['src/two.ts', `export * from './one.js';`],
    ];
    expect(circles(sources)).toEqual([['src/one.ts', 'src/two.ts', 'src/one.ts']]);
  });

  test.each([
    ['core', `import type { A } from '@exactmoney/format';`, {}, 'is not in a lower layer'],
    ['format', `export * from '@exactmoney/allocate';`, {}, 'is not in a lower layer'],
    ['payments', `import '@exactmoney/checkout';`, {}, 'is not in a lower layer'],
    ['calculator-bigint', `import '@exactmoney/calculator-number';`, {}, 'is not in a lower layer'],
    ['format', `await import('../../core/src/index.js');`, {}, 'leaves its package'],
    ['format', `import { a } from 'node:fs';`, {}, 'is no declared optional peer'],
    ['format', `type A = import('big.js').Big;`, {}, 'is no declared optional peer'],
    ['format', `import { a } from '@exactmoney/core/internal';`, {}, 'is missing from dependencies'],
    ['format', `// import '@exactmoney/core';`, { '@exactmoney/core': '*' }, 'does not belong'],
    ['extras', '', {}, 'is in no layer'],
  ])('in %s: %s', (name, text, dependencies, fault) => {
    const sources = [[`packages/${name}/src/index.ts`, text]];
    expect(faults(name, { dependencies }, sources)).toEqual([expect.stringContaining(fault)]);
  });
});
