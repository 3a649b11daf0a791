import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** Bytes for one amount, with its slot in an array. */
export function measureMemory(kind: 'number' | 'bigint' | 'dinero'): number {
  const script = fileURLToPath(new URL('hold.js', import.meta.url));
  return Number(execFileSync(process.execPath, ['--expose-gc', script, kind], { encoding: 'utf8' }));
}

export const OUR_PAGE = `export { money, add, multiply, allocate, toDecimal } from 'exactmoney'; export { USD } from 'exactmoney/currencies';`;
export const PARSE_PAGE = `export { parse } from 'exactmoney'; export { USD } from 'exactmoney/currencies';`;
export const FORMAT_PAGE = `export { format } from 'exactmoney'; export { USD } from 'exactmoney/currencies';`;
export const DISPLAY_PAGE = `export { display } from 'exactmoney/display';`;
export const README_PAGE = /```ts\n([^]*?)```/.exec(
  readFileSync(new URL('../../README.md', import.meta.url), 'utf8'),
)![1]!;
export const DINERO_PAGE = `export { dinero, add, multiply, allocate, toDecimal, USD } from 'dinero.js';`;

/** What a page with these exports ships, minified by esbuild. */
export function minified(contents: string): string {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  return buildSync({
    stdin: { contents, resolveDir, loader: 'ts' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0]!.text;
}

export function gzipped(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}

/** The code with every sentence emptied, to weigh the error messages. It is not meant to run. */
export function withoutMessages(code: string): string {
  return code.replace(/"[^"]*"|`[^`]*`/g, (literal) => (literal.includes(' ') ? '""' : literal));
}
