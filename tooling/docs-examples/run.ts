import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../repository.js';
import { instrument } from './instrument.js';
import { describeError, mismatch, type Outcome } from './shown.js';

export interface Example {
  file: string;
  /** TypeScript whose line numbers are those of `file`. */
  code: string;
}

/** From here, `exactmoney` is the built package and other imports are those of tests/package.json. */
export const moduleFolder = join(root, 'tests/.cache/examples');

/** Runs an example as an ES module. Gives its failures, each as `file:line: cause`. */
export async function runExample({ file, code }: Example): Promise<string[]> {
  const { javascript, claims, problems } = instrument(code);
  const unreached = new Set(claims);
  // Until a statement runs, a failure lies in the imports.
  let current = code.slice(0, Math.max(0, code.search(/\S/))).split('\n').length;

  const id = randomUUID();
  const path = join(moduleFolder, `${id}.mjs`);
  Reflect.set(globalThis, id, {
    at: (line: number) => (current = line),
    report(index: number, outcome: Outcome) {
      const claim = claims[index]!;
      unreached.delete(claim);
      const message = mismatch(claim.shown, outcome);
      if (message) problems.push({ line: claim.line, message });
    },
  });
  mkdirSync(moduleFolder, { recursive: true });
  writeFileSync(path, `const __example = globalThis['${id}'];\n${javascript}`);
  try {
    await import(/* @vite-ignore */ pathToFileURL(path).href);
    for (const { line } of unreached) problems.push({ line, message: 'shows a result, but never ran' });
  } catch (error) {
    problems.push({ line: current, message: `throws ${describeError(error)}` });
  } finally {
    Reflect.deleteProperty(globalThis, id);
    rmSync(path);
  }
  return problems.sort((a, b) => a.line - b.line).map(({ line, message }) => `${file}:${line}: ${message}`);
}
