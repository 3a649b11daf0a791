// Runs one seeded suite on every engine and compares the answers: tsx tests/engines/check.ts [ENGINE...]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle, inspectScriptBuild, scriptBuild } from './build.js';
import { chromium, firefox } from './hosts/browsers.js';
import type { Host } from './hosts/host.js';
import { bun, deno, hermes, node20, node24, quickjs } from './hosts/runtimes.js';
import type { Report } from './suite/report.js';
import { digestOf, faults, total, weaknesses } from './verdict.js';

function conclude(title: string, problems: string[]): void {
  console.log([`${problems.length ? 'FAIL' : 'ok  '}  ${title}`, ...problems].join('\n        '));
  if (problems.length) process.exitCode = 1;
}

async function run(host: Host, file: string): Promise<Report> {
  return JSON.parse(await host.run(file));
}

async function check(host: Host, running: Promise<Report>, reference: Promise<Report>): Promise<void> {
  const start = Date.now();
  try {
    const report = await running;
    const seconds = Math.round((Date.now() - start) / 1000);
    const problems = faults(report, await reference);
    if (host.hasIntl && report.locales < 50) problems.push('too few locales were tried');
    const columns = [host.name.padEnd(18), (await host.version()).padEnd(14), digestOf(report)];
    conclude(`${columns.join('  ')}  ${report.locales} locales, ${seconds} s`, problems);
  } catch (error) {
    conclude(`${host.name} did not run. Is it installed? See docs/engines.md.`, [String(error)]);
  }
}

function summarize(reference: Report): void {
  const rows = Object.entries(reference.sections).map(([name, { count, errors, overflows }]) => [
    name,
    { operations: count, errors: total(Object.values(errors)), 'overflows on number': overflows },
  ]);
  console.table(Object.fromEntries(rows));
  const tallies = Object.values(reference.sections);
  const codes = [...new Set(tallies.flatMap(({ errors }) => Object.keys(errors)))].sort();
  console.log(
    codes.map((code) => `${code} ${total(tallies.map(({ errors }) => errors[code] ?? 0))}`).join(', '),
  );
  conclude(`${total(tallies.map(({ count }) => count))} operations`, weaknesses(reference));
}

const ENGINES = { quickjs, hermes, node24, bun, deno, chromium: chromium(), firefox: firefox() };
const picked = process.argv.slice(2);
const wanted = (name: string): boolean => !picked.length || picked.includes(name);
const unknown = picked.find((name) => name !== 'node20' && !Object.hasOwn(ENGINES, name));
if (unknown !== undefined) {
  console.error(`There is no engine "${unknown}". Pick from node20, ${Object.keys(ENGINES).join(', ')}.`);
  process.exit(2);
}

const work = mkdtempSync(join(tmpdir(), 'exactmoney-engines-'));
try {
  const main = await bundle('main', work);
  const faulty = await bundle('main-faulty', work);
  const tagged = await bundle('main-script-tag', work);
  const { size, problems } = await inspectScriptBuild();
  conclude(`dist/exactmoney.min.js: ${size}`, problems);

  const reference = run(node20, main);
  // The slowest go first.
  const others = [
    ...Object.entries(ENGINES).map(([name, host]) => [name, host, main] as const),
    ['chromium', chromium(scriptBuild), tagged] as const,
    ['firefox', firefox(scriptBuild), tagged] as const,
  ].filter(([name]) => wanted(name));
  const next = async () => {
    for (let job; (job = others.shift());) await check(job[1], run(job[1], job[2]), reference);
  };
  // Two at a time.
  await Promise.all([next(), check(node20, reference, reference).then(next)]);

  if (wanted('node24')) {
    const named = faults(await run(node24, faulty), await reference);
    const missed = ['section "split" differs', 'add, case'].filter(
      (start) => !named.some((text) => text.startsWith(start)),
    );
    conclude(
      'two planted faults are caught',
      missed.map((start) => `nothing says: ${start}`),
    );
  }
  summarize(await reference);
} finally {
  rmSync(work, { recursive: true, force: true, maxRetries: 5 });
}
