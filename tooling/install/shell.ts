import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Runs a command and gives what it printed. Throws, with all its output, when it fails. */
function runForOutput(cwd: string, command: string, args: string[]): { stdout: string; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  });
  if (status === 0) return { stdout, stderr };
  throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${error?.message ?? stdout + stderr}`);
}

export function run(cwd: string, command: string, ...args: string[]): string {
  return runForOutput(cwd, command, args).stdout;
}

/** Gives npm's warnings. */
export function npmInstall(project: string, ...packages: string[]): string {
  return runForOutput(project, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...packages])
    .stderr;
}

/** Makes a project that depends on `packages` alone, and gives its folder. */
export function newProject(folder: string, ...packages: string[]): string {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'consumer', private: true }));
  const warnings = npmInstall(folder, ...packages);
  if (/install.scripts?|allow.?scripts/i.test(warnings))
    throw new Error(`npm warns of a script:\n${warnings}`);
  return folder;
}
