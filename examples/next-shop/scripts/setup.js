// Packs the library and installs it with the shop's other dependencies, as a user would get it.
import { execSync } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// The root's own `npm start` sets up the same way: it builds the library, unless that is up to date.
execSync('node tooling/setup.js @exactmoney/example-checkout', { cwd: '../..', stdio: 'inherit' });
const packed = execSync('npm pack ../.. --ignore-scripts --silent', { encoding: 'utf8' });
renameSync(packed.trim(), 'exactmoney.tgz');

// The version stays the same from one build to the next, so npm would keep the old copy.
rmSync('node_modules/exactmoney', { recursive: true, force: true });
execSync('npm install --include=dev', { stdio: 'inherit' });
