import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import iconv from 'iconv-lite';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { InputError, quote } from './input-error';

export type Warn = (message: string) => void;

/** A tree, since `JSON.parse` would round a long number and drop the first of two equal keys. */
export interface Json {
  file: string;
  root: Node;
  place: (node: Node) => string;
  source: (node: Node) => string;
  entries: (node: Node) => [string, Node][];
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is damaged UTF-16',
};

export function onDisk<T>(failure: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${failure}: ${FILE_FAULTS[code] ?? message}.`);
  }
}

/** Notepad and PowerShell write byte-order marks and UTF-16. JSON starts with ASCII, so a zero shows it too. */
function decode(bytes: Buffer, file: string, warn: Warn): string {
  const start = bytes.toString('hex', 0, 2);
  const encoding = /^(fffe|..00)/.test(start) ? 'utf-16le' : /^(feff|00)/.test(start) ? 'utf-16be' : 'utf-8';
  if (encoding !== 'utf-8' || isUtf8(bytes)) return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  // Figures and addresses are ASCII, so a wrong guess can change only a note or a ticker.
  warn(`${file} is not UTF-8, and was read as Windows-1252.`);
  return iconv.decode(bytes, 'windows-1252');
}

export function parseJson(text: string, file: string): Json {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  function place({ offset }: { offset: number }): string {
    let [line, end] = [1, starts.length];
    while (line < end) {
      const middle = (line + end) >> 1;
      if (starts[middle]! <= offset) line = middle + 1;
      else end = middle;
    }
    return `${file}, line ${line}`;
  }
  const source = ({ offset, length }: Node) => text.slice(offset, offset + length);

  function entries(node: Node): [string, Node][] {
    if (node.type !== 'object')
      throw new InputError(`${place(node)}: expected an object, not ${quote(source(node))}`);
    const found = new Map<string, Node>();
    for (const property of node.children ?? []) {
      const [{ value: key }, value] = property.children as [Node, Node];
      if (found.has(key)) throw new InputError(`${place(property)}: ${quote(key)} is given twice`);
      found.set(key, value);
    }
    return [...found];
  }

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error || !root) {
    const cause = error ? printParseErrorCode(error.error).replace(/\B(?=[A-Z])/g, ' ') : 'no content';
    throw new InputError(`${place(error ?? { offset: 0 })}: damaged, or not JSON (${cause.toLowerCase()})`);
  }
  return { file, root, place, source, entries };
}

export function readJson(path: string, warn: Warn): Json {
  const file = basename(path);
  const text = onDisk(`Cannot read ${path}`, () => decode(readFileSync(path), file, warn));
  return parseJson(text.replace(/^\ufeff+/, ''), file);
}
