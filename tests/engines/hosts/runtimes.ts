import { execFile } from 'node:child_process';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import manifest from '../package.json' with { type: 'json' };
import { TIME_LIMIT, type Host } from './host.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const installed = (path: string) => join(here, '../node_modules', path);

/** Update checks and crash reports are off. */
const OFFLINE = {
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  BUN_ENABLE_CRASH_REPORTING: '0',
  NO_COLOR: '1',
};

async function output(command: string, args: string[], cwd = here): Promise<string> {
  const options = { cwd, env: { ...process.env, ...OFFLINE }, timeout: TIME_LIMIT, maxBuffer: 1 << 26 };
  return (await promisify(execFile)(command, args, options)).stdout;
}

export async function versionOf(command: string): Promise<string> {
  return /\d+(\.\d+)+/.exec(await output(command, ['--version']))?.[0] ?? 'unknown';
}

function runtime(name: string, command: string, ...args: string[]): Host {
  return {
    name,
    hasIntl: true,
    version: () => versionOf(command),
    run: (file) => output(command, [...args, file], dirname(file)),
  };
}

export const node20 = runtime('Node 20', installed('node20/bin/node'));
export const node24 = runtime('Node 24', installed('node24/bin/node'));
export const bun = runtime('Bun', installed('bun/bin/bun.exe'), 'run', '--no-install');
export const deno = runtime('Deno', installed('deno/deno'), 'run', '--no-remote', '--no-config');
export const hermes: Host = {
  ...runtime('Hermes', process.execPath, join(here, 'hermes.js')),
  hasIntl: false,
  version: () => Promise.resolve(manifest.devDependencies['hermes-engine-cli']),
};
export const quickjs: Host = {
  ...runtime('QuickJS', installed('node24/bin/node'), join(here, 'quickjs.js')),
  hasIntl: false,
  version: () => Promise.resolve(manifest.devDependencies['quickjs-emscripten']),
};
