// Installs and builds what a command needs, with nothing but Node and npm at hand.
// The argument names one workspace package; without it, everything is set up.
// It is silent unless a step fails, so that the command's own output stands alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const only = process.argv[2];

/** @param {string[]} args */
function pnpm(...args) {
  const { status, stdout, stderr, error } = spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    encoding: 'utf8',
    shell: process.platform === 'win32',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  });
  if (status === 0) return;
  console.error(`Set-up failed at: pnpm ${args.join(' ')}\n${error?.message ?? stdout + stderr}`);
  process.exit(1);
}

if (!existsSync(new URL('node_modules', root))) console.error('Installing and building…');

const filters = only ? ['--filter=exactmoney', `--filter=${only}`] : [];
// The build tools are devDependencies, which NODE_ENV=production would leave out.
pnpm('install', '--frozen-lockfile', '--ignore-scripts', '--prod=false', ...filters);
if (only !== 'exactmoney') {
  pnpm('exec', 'turbo', 'run', '//#bundle', 'compile', ...(only ? [`--filter=${only}`] : []));
}
