// Uses an installed `exactmoney` as a user's project would.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoint } from '../entries/list.js';
import type { Probe } from '../entries/types.js';
import { entryPoints, readManifest, root } from '../repository.js';
import { npmInstall, run } from './shell.js';

const tsc = join(root, 'node_modules/typescript/bin/tsc');
const STRICT = ['--strict', '--target', 'es2022', '--lib', 'es2022'];
const ONE_CORE = 'one-core.cjs';

// Where Node can `require` an ES module, it never loads the CommonJS build unless told to.
const canRequireModules = process.allowedNodeEnvironmentFlags.has('--experimental-require-module');
const NODE_MODES = canRequireModules
  ? [['--experimental-require-module'], ['--no-experimental-require-module']]
  : [[]];

export function checkConsumer(project: string): void {
  const entries = entryPoints(readManifest(join(project, 'node_modules/exactmoney')));
  const peersOf = (entry: string) => entryPoint(entry).peers ?? [];
  const peers = [...new Set(entries.flatMap(peersOf))];
  for (const peer of peers) {
    assert(!existsSync(join(project, 'node_modules', peer)), `${peer} is optional, yet was installed`);
  }
  const standalone = entries.filter((entry) => peersOf(entry).length === 0);
  useEntries(project, standalone);

  npmInstall(project, ...peers.map(pinned));
  const others = entries.filter((entry) => !standalone.includes(entry));
  for (const entry of others) useEntries(project, [entry]);
  if (canRequireModules) checkOneCore(project, entries, standalone);
}

/** After `checkConsumer`: each of its apps gives the same output with only the files that are traced for it. */
export function checkTraced(project: string, destination: string): void {
  const entries = entryPoints(readManifest(join(project, 'node_modules/exactmoney')));
  const apps = entries.flatMap((entry) => [appOf(entry, 'cjs'), appOf(entry, 'mjs')]);
  const mixed = canRequireModules ? [ONE_CORE] : [];
  run(project, process.execPath, join(root, 'tooling/install/deploy.js'), destination, ...apps, ...mixed);
  for (const app of apps) {
    const expected = run(project, process.execPath, app);
    for (const flags of NODE_MODES) {
      assert.equal(run(join(destination, app), process.execPath, ...flags, app), expected);
    }
  }
  for (const app of mixed)
    run(join(destination, app), process.execPath, '--experimental-require-module', app);
}

/** A third-party package at the version that the workspace tests. */
export function pinned(name: string): string {
  const version = [root, join(root, 'tests')]
    .map((folder) => readManifest(folder).devDependencies?.[name])
    .find(Boolean);
  assert(version, `Neither package.json nor tests/package.json pins ${name}`);
  return `${name}@${version}`;
}

const appOf = (entry: string, extension: string) => `use-${entry.replaceAll('/', '-')}.${extension}`;

function useEntries(project: string, entries: string[]): void {
  const files = entries.flatMap((entry) =>
    (['mts', 'cts'] as const).map((extension) => {
      const name = appOf(entry, extension);
      const { probe } = entryPoint(entry);
      const results = [...probe.results, ...(extension === 'cts' ? (probe.required ?? []) : [])];
      writeFileSync(join(project, name), consumerSource(entry, { ...probe, results }, extension));
      return { results, name };
    }),
  );
  // The declarations of Drizzle and of Arrow do not compile without skipLibCheck.
  const skip = entries.some((entry) =>
    entryPoint(entry).peers?.some((peer) => ['drizzle-orm', 'apache-arrow'].includes(peer)),
  );
  const options = [...STRICT, '--skipLibCheck', String(skip)];
  // Those of zod name `URL`, which the language alone does not declare.
  if (entries.includes('exactmoney/zod')) options.push('--lib', 'es2022,dom');
  const compile = (...flags: string[]) =>
    run(project, process.execPath, tsc, ...options, ...flags, ...files.map(({ name }) => name));
  compile('--module', 'preserve', '--moduleResolution', 'bundler', '--noEmit');
  compile('--module', 'nodenext');

  for (const { results, name } of files) {
    for (const flags of NODE_MODES) {
      const printed = run(project, process.execPath, ...flags, name.replace(/ts$/, 'js'));
      assert.deepEqual([name, flags, JSON.parse(printed)], [name, flags, results]);
    }
  }
}

function consumerSource(
  entry: string,
  { imports = {}, results, rejected }: Probe,
  extension: 'mts' | 'cts',
): string {
  const load = (name: string, from: string) =>
    extension === 'mts' ? `import * as ${name} from '${from}';` : `import ${name} = require('${from}');`;
  return [
    load('entry', entry),
    load('main', 'exactmoney'),
    load('currencies', 'exactmoney/currencies'),
    ...Object.entries(imports).map(([name, from]) => load(name, from)),
    'const thrown = (call: () => unknown) => { try { call(); } catch (error) { return error; } };',
    'declare const console: { log(text: string): void };',
    'const { USD, EUR } = currencies;',
    'console.log(JSON.stringify([',
    ...results.map(([expression]) => `[${JSON.stringify(expression)}, ${expression}],`),
    ']));',
    ...rejected.map((expression) => `// @ts-expect-error\nvoid (() => ${expression});`),
  ].join('\n');
}

/** An entry with a peer has its own functions under `require`, but nothing from the CommonJS build. */
function checkOneCore(project: string, entries: string[], standalone: string[]): void {
  // Each name is written out, so that a tracer can follow it.
  const loads = entries.map((entry) => `['${entry}', require('${entry}'), await import('${entry}')]`);
  const script = `
    const assert = require('node:assert/strict');
    (async () => {
      for (const [entry, required, imported] of [${loads.join(', ')}]) {
        for (const [name, value] of Object.entries(imported)) {
          assert.equal(typeof required[name], typeof value, entry + ': ' + name);
          if (!${JSON.stringify(standalone)}.includes(entry) && name !== 'MoneyError') continue;
          assert(required[name] === value, entry + ': import and require each have their own ' + name);
        }
      }
      assert.deepEqual(Object.keys(require.cache).filter((file) => /exactmoney.dist.cjs/.test(file)), []);
      const { USD } = require('exactmoney/currencies');
      const [one, other] = [require('exactmoney/bigjs'), await import('exactmoney/bigjs')];
      assert.equal(String(one.add(one.money('0.10', USD), other.money('0.20', USD))), '0.30');
    })();`;
  writeFileSync(join(project, ONE_CORE), script);
  run(project, process.execPath, '--experimental-require-module', ONE_CORE);
}

/** Loads each of `entries` under `import` and `require`, in each of Node's modes, then runs `script`. */
export function checkLoads(project: string, entries: string[], script: string): void {
  const loads = `
    import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    for (const entry of ${JSON.stringify(entries)}) {
      const imported = await import(entry);
      // What \`require\` gives of a callable entry is the function itself, with its own fields.
      const own = typeof require(entry) === 'function' ? Object.keys(imported.default) : [];
      const names = [...new Set([...Object.keys(imported), ...own])].sort();
      assert(names.length > 0, entry + ' exports nothing');
      assert.deepEqual(Object.keys(require(entry)).filter((name) => name !== '__esModule').sort(), names);
    }`;
  writeFileSync(join(project, 'loads.mjs'), `${loads}\n${script}`);
  for (const flags of NODE_MODES) run(project, process.execPath, ...flags, 'loads.mjs');
}
