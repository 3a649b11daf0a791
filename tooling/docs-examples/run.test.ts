import { describe, expect, test } from 'vitest';
import { pageExample } from './pages.js';
import { runExample } from './run.js';
import { typeChecker } from './typecheck.js';

const page = (...lines) => pageExample('page.md', lines.join('\n'));
const block = (code) => page('# Title', '```ts', code, '```');
const IMPORTS = `import { divide, money } from 'exactmoney'; import { USD } from 'exactmoney/currencies';`;

describe('a true example passes', () => {
  test.each([
    '1 + 1; // 2',
    `[1n, -0, NaN, { a: null }] // [1n, -0, NaN, { a: null }]`,
    `'// 1'.slice(0, 2); // '//'`,
    'await Promise.resolve(3); // 3',
    'await Promise.reject(new RangeError()); // throws RangeError',
    '({ a: [1, 2] });\n// => {\n//   a: [1, 2],\n// }\n\n// Prose.',
    'for (const n of [2, 4]) n % 2; // 0',
    '1;\n// Prose.\nconst a = 1; // in cents',
    `import Big from 'big.js';\nnew Big(2).plus(1).toString(); // '3'`,
    `${IMPORTS}\ndivide(money('10', USD), 3); // throws ROUNDING_REQUIRED`,
    `${IMPORTS}\n[money('1', USD)]; // [{ amount: 100, currency: { code: 'USD', base: 10, exponent: 2 }, scale: 2 }]`,
  ])('%s', async (code) => expect(await runExample(block(code))).toEqual([]));
});

describe('a false or unchecked example fails, with its page and line', () => {
  test.each([
    ['1 + 1; // 3', '3: shows 3, but gives 2'],
    [`1; // '1'`, `3: shows '1', but gives 1`],
    ['1n; // 1', '3: shows 1, but gives 1n'],
    ['-0; // 0', '3: shows 0, but gives -0'],
    ['({ a: 1, b: undefined }); // { a: 1 }', '3: shows { a: 1 }, but gives'],
    ['new Map([[1, 2]]); // {}', '3: shows {}, but gives Map'],
    [`'1\\u00a0€'; // '1 €'`, `3: shows '1 €', but gives '1\\u00a0€'`],
    ['[1, 2];\n// => [1,\n// 3]', '4: shows [ 1, 3 ], but gives [ 1, 2 ]'],
    ['1; // throws TypeError', '3: shows throws TypeError, but gives 1'],
    ['BigInt(0.5); // throws TypeError', '3: shows throws TypeError, but throws RangeError'],
    ['BigInt(0.5); // 1n', '3: shows 1n, but throws RangeError'],
    [
      `${IMPORTS}\ndivide(money('10', USD), 3); // throws OVERFLOW`,
      '4: shows throws OVERFLOW, but throws ROUNDING_',
    ],
    ['1;\nBigInt(0.5);', '4: throws RangeError'],
    ['2; // two', '3: "two" is neither'],
    ['2; // 1 + 1', '3: "1 + 1" is neither'],
    ['2; // 2 dollars', '3: "2 dollars" is neither'],
    ['[2]; // [2', '3: "[2" is neither'],
    ['const a = 1; // 2', '3: a shown result must directly follow'],
    ['1;\n\n// => 2', '5: a shown result must directly follow'],
    ['function unused() {\n  1; // 1\n}', '4: shows a result, but never ran'],
    [`import { nothing } from 'big.js';\nnothing;`, '3: throws SyntaxError'],
  ])('%s', async (code, failure) => {
    expect(await runExample(block(code))).toEqual([expect.stringContaining(`page.md:${failure}`)]);
  });
});

test('the ts blocks of a page are one module, wherever they stand', async () => {
  const example = page(
    ['```ts', 'const a = 1;', '```'].join('\n'),
    ['```sh', 'npm test', '```'].join('\n'),
    ['- In a list:', '  ```ts title="x"', '  a; // 2', '  ```'].join('\n'),
  );
  expect(await runExample(example)).toEqual(['page.md:9: shows 2, but gives 1']);
});

test('pages are type-checked strictly, each by itself, against the built types', () => {
  const pages = [
    block(`${IMPORTS}\nconst a = await Promise.resolve(1);\n// @ts-expect-error\nmoney(19.99, USD);`),
    block('const a: string = null;'),
    block('// @ts-expect-error\nconst a = 1;'),
  ];
  expect(pages.map(typeChecker(pages))).toEqual([
    [],
    [`page.md:3: Type 'null' is not assignable to type 'string'.`],
    [`page.md:3: Unused '@ts-expect-error' directive.`],
  ]);
});
