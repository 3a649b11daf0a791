import { expect, test } from 'vitest';
import { decode } from './text-file';

const text = 'Thé 抹茶;1;2,50 €;19;EUR';
const bytes = (latin1) => Buffer.from(latin1, 'latin1');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8, marked', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', Buffer.from(text, 'utf16le')],
  ['UTF-16LE, marked', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
  ['UTF-16BE, marked', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('reads %s', (_, saved) => expect(decode(saved, 'o.csv')).toBe(text));

test('reads the characters that Windows-1252 adds to Latin-1', () => {
  expect(decode(bytes('\x8cuf \x96 Gr\xf6\xdfe \x93L\x94;2 \x80'), 'o.csv')).toBe('Œuf – Größe “L”;2 €');
});

test("puts a file's own mark before --encoding", () => {
  expect(decode(Buffer.from('\ufeffé'), 'o.csv', { encoding: 'windows-1251' })).toBe('é');
});

test.each([
  ['a\nMas\xb3o,1', 'line 2: the file is not UTF-8, and in Windows-1252 it reads "Mas³o"'],
  ['\x83R\x81[\x83q\x81[', '--encoding'],
  ['Th\xc3\xa9\n\xff', '--encoding'],
  ['\xef\xbb\xbfa\nTh\xe9', 'line 2: "Th\ufffd" is not valid UTF-8'],
  ['\xc4\xa8\xb2\xe8 40 g', '--encoding'],
  ['PK\x03\x04', 'is a workbook'],
  ['\0\0\0\0', 'not a text file'],
])('refuses %j', (saved, cause) => expect(() => decode(bytes(saved), 'o.csv')).toThrow(cause));
