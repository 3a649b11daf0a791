import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import iconv from 'iconv-lite';
import { InputError, quote } from './input-error';

export interface Decoding {
  /** For a file that does not mark its own. */
  encoding?: string | undefined;
  /** Told of anything that had to be assumed. */
  warn?: (message: string) => void;
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
};

// UTF-32 comes first: its little-endian mark starts with UTF-16's.
const BYTE_ORDER_MARKS = {
  fffe0000: 'UTF-32LE',
  '0000feff': 'UTF-32BE',
  efbbbf: 'UTF-8',
  fffe: 'UTF-16LE',
  feff: 'UTF-16BE',
};
const WORKBOOK = /^(504b0304|d0cf11e0)/;

/** What other code pages look like when read as Windows-1252. */
const NOT_WESTERN = new RegExp(
  [
    /\ufffd/, // a byte that it lacks
    /[¡-ÿ]{4}|(?<!\p{L})[À-ÿ]{3}(?!\p{L})/u, // Cyrillic, Greek, Hebrew, Arabic, Chinese, Korean
    /\p{L}[¡£¥¦¨¯±³¶¸¹¼¾¿ˆ˜†‡‚„]\p{Ll}|ƒ/u, // Central European, DOS, Japanese
    /[ÂÃ][\u00a0-\u00bf]|â[‚€]/, // UTF-8 with a damaged byte elsewhere
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'u',
);

export function readEncoding(name: string): string {
  if (iconv.encodingExists(name) && !/^(base64|hex)$/i.test(name)) return name;
  throw new InputError(
    `--encoding ${quote(name)} is not a known encoding, such as windows-1250 or shift_jis`,
  );
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];

  // Digits and separators are ASCII, so in UTF-16 one byte of each is zero.
  const head = bytes.subarray(0, 4096);
  const zeros = (side: number) => head.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) * 16 <= head.length) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

/** The line and the field in which `pattern` first matches. */
function place(text: string, pattern: RegExp): { line: number; field: string } | undefined {
  const lines = text.split(/\r\n?|\n/);
  const at = lines.findIndex((line) => pattern.test(line));
  const field = lines[at]?.split(/[,;\t"]/).find((part) => pattern.test(part));
  return field === undefined ? undefined : { line: at + 1, field };
}

/** Node 20's own TextDecoder reads Windows-1252 as Latin-1, which has no euro sign. */
export function decode(bytes: Buffer, file: string, { encoding, warn }: Decoding = {}): string {
  if (WORKBOOK.test(bytes.toString('hex', 0, 4)))
    throw new InputError(`${file} is a workbook or an archive, not text: unpack it, or save it as CSV.`);

  const known = markedEncoding(bytes) ?? encoding ?? (isUtf8(bytes) ? 'UTF-8' : undefined);
  // DOS programs end a file with Ctrl-Z.
  // oxlint-disable-next-line no-control-regex
  const text = iconv.decode(bytes, known ?? 'windows-1252').replace(/^\ufeff+|\u001a\s*$/g, '');
  // oxlint-disable-next-line no-control-regex
  const nul = place(text, /\0/);
  if (nul)
    throw new InputError(
      `${file}, line ${nul.line}: a NUL byte shows that this is not a text file, or is damaged`,
    );

  if (known) {
    const damaged = known === 'UTF-8' && isUtf8(bytes) ? undefined : place(text, /\ufffd/);
    if (!damaged) return text;
    throw new InputError(`${file}, line ${damaged.line}: ${quote(damaged.field)} is not valid ${known}`);
  }

  const fix = 'name its code page, as in --encoding windows-1250';
  const odd = place(text, NOT_WESTERN);
  if (odd) {
    throw new InputError(
      `${file}, line ${odd.line}: the file is not UTF-8, and in Windows-1252 it reads ${quote(odd.field)}. ` +
        `If that is right, add --encoding windows-1252; if not, ${fix}.`,
    );
  }
  const accented = place(text, /(?![a-zA-Z])\p{L}/u);
  if (accented) warn?.(`${file} was read as Windows-1252. If ${quote(accented.field)} is wrong, ${fix}.`);
  return text;
}

export function readText(path: string, decoding: Decoding): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${FILE_FAULTS[code] ?? message}.`);
  }
  return decode(bytes, basename(path), decoding);
}
