// A project with mistakes in it, and what the rules should say of each line.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pageExample } from '../../tooling/docs-examples/pages.js';
import { root } from '../../tooling/repository.js';

/** A line that passes; or a line, what its one message says, and the line as the suggestion leaves it. */
type Case = string | [code: string, says: string, suggested?: string];

const HEAD = `
import { add, allocate, compare, divide, equal, exchangePrices, exchangeRates, fraction } from 'exactmoney';
import { greaterThan, lessThanOrEqual, minusPercent, money, multiply, multiply as times } from 'exactmoney';
import { negate, percent, plusPercent, split, subtract, toMinorUnits } from 'exactmoney';
import type { Compatible, Factor, Money, Snapshot } from 'exactmoney';
import * as big from 'exactmoney/bigint';
import { type OrderLine, type PricedOrder, priceOrder, refund } from 'exactmoney/checkout';
import * as dnum from 'exactmoney/compat/dnum';
import { EUR, USD } from 'exactmoney/currencies';
import * as decimal from 'exactmoney/decimal';
import type { Money as Own } from './own.js';
declare const a: Money, b: Money, prices: Money[], n: number, whole: bigint, yes: boolean, loose: any;
declare const maybe: Money | undefined, fee: Money | 'free', tagged: Money & { tag: 1 }, wide: Money<bigint>;
declare const fits: Compatible<number, 'USD'>, priced: PricedOrder<number>, own: Own, snapshot: Snapshot;
declare const mixed: (Money | null)[], pair: readonly [Money, Money], numbers: number[];`;

const order = (line: string) => `priceOrder({ currency: USD, lines: [{ unitPrice: a, ${line} }] })`;
const mapped = (line: string) =>
  `priceOrder({ currency: USD, lines: numbers.map((x) => ({ unitPrice: a, ${line} })) })`;

const OPERATORS: Case[] = [
  ['a === b', 'equal()', 'equal(a, b)'],
  ['a != b', 'equal()', '!equal(a, b)'],
  ['a > b', 'greaterThan()', 'greaterThan(a, b)'],
  ['(a) <= (n, b)', 'lessThanOrEqual()', 'lessThanOrEqual(a, (n, b))'],
  ['a + b', 'add()', 'add(a, b)'],
  ['-a', 'negate()', 'negate(a)'],
  ['let c = a; c -= b', 'subtract()', 'let c = a; c = subtract(c, b)'],
  ['a * 2', 'multiply()'],
  ['a / b', 'ratio()'],
  ['a > 0', 'greaterThan()'],
  [`'Total: ' + a`, 'format()'],
  ['a === /* why */ b', 'equal()'],
  ['maybe === a', 'equal()'],
  ['fee === a', 'equal()'],
  ['loose === a', 'equal()'],
  ['switch (a) { case b: }', 'equal()'],
  ['wide === wide', 'equal()', 'equal(wide, wide)'],
  ['tagged === fits', 'equal()', 'equal(tagged, fits)'],
  ['priced.gross > priced.net', 'greaterThan()', 'greaterThan(priced.gross, priced.net)'],
  ['<M extends Money>(x: M) => x === x', 'equal()', '<M extends Money>(x: M) => equal(x, x)'],
  ['<T>(x: Money<T>) => x > x', 'greaterThan()', '<T>(x: Money<T>) => greaterThan(x, x)'],
  ['(x: Readonly<Money>) => x === a', 'equal()', '(x: Readonly<Money>) => equal(x, a)'],
  ['prices.sort()', 'sort(compare)', 'prices.sort(compare)'],
  ['pair?.toSorted(undefined)', 'toSorted(compare)', 'pair?.toSorted(compare)'],
  ['mixed.sort()', 'sort(compare)'],
  ['<L extends Money[]>(x: L) => x.sort()', 'sort(', '<L extends Money[]>(x: L) => x.sort(compare)'],
  ['prices.includes(a)', 'some()', 'prices.some((each) => equal(each, a))'],
  [
    'const each = a; pair.indexOf(each)',
    'findIndex()',
    'const each = a; pair.findIndex((item) => equal(item, each))',
  ],
  ['prices.indexOf(a, 1)', 'findIndex()'],
  ['prices.includes(add(a, b))', 'some()'],
  'maybe === undefined; null != maybe; maybe === void 0; !maybe; typeof a; maybe ?? a',
  `fee === 'free'; switch (fee) { case 'free': }`,
  'own === own; snapshot === snapshot; [own].sort(); [own].includes(own); a.currency === b.currency',
  'prices.sort(compare); mixed.includes(null); numbers.sort(); prices === prices; loose === loose',
  '<T>(x: T) => x === x',
  '(list: { [at: number]: Money; sort(): void }) => list.sort()',
];

const AMOUNTS: Case[] = [
  ['() => a.amount / 100', 'toMinorUnits()', '() => toMinorUnits(a) / 100'],
  [`() => wide['amount']`, 'toMinorUnits()', '() => toMinorUnits(wide)'],
  [
    '() => priced.net.amount + priced.tax.scale',
    'scale',
    '() => toMinorUnits(priced.net) + priced.tax.scale',
  ],
  ['() => maybe?.amount', 'scale'],
  ['() => { const { amount } = a; }', 'scale'],
  ['() => { let amount; ({ amount } = a); }', 'scale'],
  ['prices.map(({ amount: cents }) => cents)', 'scale'],
  ['() => { for (const { amount } of prices); }', 'scale'],
  ['({ net: { amount } }: typeof priced) => amount', 'scale'],
  ['[() => b.scale, () => b.amount]', 'scale', '[() => b.scale, () => toMinorUnits(b)]'],
  ['() => [a.scale, (a: Money) => a.amount]', 'scale', '() => [a.scale, (a: Money) => toMinorUnits(a)]'],
  '() => a.amount / 10 ** a.scale',
  '() => [maybe?.amount, maybe!.scale]',
  '() => { const { scale } = a; return numbers.map(() => a.amount + scale); }',
  '({ amount, scale }: Money) => [amount, scale]',
  '() => [own.amount, snapshot.amount, loose.amount, priced.discounts?.[0]?.amount]',
  'type Units = typeof a.amount',
];

const FACTORS: Case[] = [
  ['multiply(a, 0.7 / 100)', 'percent()', 'multiply(a, percent(0.7))'],
  ['times(a, n / 3)', 'fraction()', 'times(a, fraction(n, 3))'],
  ['big.divide(wide, 1 + n / 100)', 'plusPercent()', 'big.divide(wide, plusPercent(n))'],
  ['multiply(a, yes ? 1 - n / 100 : 1)', 'minusPercent()', 'multiply(a, yes ? minusPercent(n) : 1)'],
  ['multiply(a, 1 - n)', 'minusPercent()'],
  ['multiply(a, n * -0.1)', 'multiply() of exactmoney/decimal'],
  ['multiply(a, 2 * (n / 3))', 'fraction()'],
  ['multiply(a, n / 12 / 100)', 'percent()'],
  ['multiply(a, (n / 3) as number)', 'fraction()'],
  ['percent(n / 12)', 'divide()'],
  ['const off = minusPercent; off(n + 0.5)', 'add()'],
  ['fraction(1, 1 + n)', 'add()'],
  ['decimal.multiply(2, n / 3)', 'divide()'],
  ['allocate(a, [1 / 3, 1])', 'fraction()', 'allocate(a, [fraction(1, 3), 1])'],
  ['exchangeRates(USD, { EUR: 1 / n })', 'fraction()', 'exchangeRates(USD, { EUR: fraction(1, n) })'],
  ['exchangePrices(USD, { [EUR.code]: 1 / n })', 'divide()'],
  ['((by?: Factor) => by)(n / 3)', 'fraction()', '((by?: Factor) => by)(fraction(n, 3))'],
  ['const line: OrderLine = { unitPrice: a, quantity: 1.1 * n }', 'multiply()'],
  [order('quantity: n / 8'), 'fraction()', order('quantity: fraction(n, 8)')],
  [order('quantity: 1, per: n * 0.1'), 'multiply()'],
  [order('quantity: 1, taxes: [{ percent: 0.07 * 100 }]'), 'multiply()'],
  [order('quantity: 1, discounts: [{ percent: 100 / 3 }]'), 'divide()'],
  [order('quantity: 1, charges: [{ percent: 100 / 3 }]'), 'divide()'],
  [mapped('quantity: x / 8'), 'fraction()', mapped('quantity: fraction(x, 8)')],
  [mapped('quantity: 1, taxes: [{ percent: x / 10 }]'), 'divide()'],
  [`refund(priced, [{ id: '1', quantity: n * 0.5 }], [])`, 'multiply()'],
  'multiply(a, n + 1); multiply(a, n - 1); multiply(a, n * 2); multiply(a, -0.5); multiply(a, yes ? 0.5 : 1)',
  `multiply(a, whole / 2n); multiply(a, Math.floor(n / 2)); multiply(a, 1 + '0'); multiply(a, n / 2 > 1 ? 1 : 2)`,
  'split(a, n / 2); divide(a, 2, { scale: n / 2 }); decimal.format(n / 3); decimal.toNumber(n / 3)',
  'dnum.multiply(1, n / 3)',
  'const multiply = (x: Money, factor: number) => x; multiply(a, n / 3)',
  'const tax: { percent: string | number | bigint } = { percent: n / 3 }; ({ quantity: n / 3 })',
  mapped('quantity: x, weight: x / 3'),
];

const USE = 'declare const a: Money; export const same =';
const TYPE = `import type { Money } from 'exactmoney/bigint';`;
const INLINE = `type Money = import('exactmoney').Money;`;

/** Whole files, and each as its one suggestion leaves it. */
const IMPORTS: [code: string, suggested?: string][] = [
  [
    `import { type Money } from 'exactmoney'; ${USE} a === a;`,
    `import { type Money, equal } from 'exactmoney'; ${USE} equal(a, a);`,
  ],
  [`${TYPE} ${USE} a === a;`, `${TYPE}\nimport { equal } from 'exactmoney/bigint'; ${USE} equal(a, a);`],
  [
    `${TYPE} import * as m from 'exactmoney'; ${USE} a === a;`,
    `${TYPE} import * as m from 'exactmoney'; ${USE} m.equal(a, a);`,
  ],
  [
    `import { type Money, equal as eq } from 'exactmoney'; ${USE} a === a;`,
    `import { type Money, equal as eq } from 'exactmoney'; ${USE} eq(a, a);`,
  ],
  [
    `import { type Money, equal } from 'exactmoney'; ${USE} (equal: 1) => a === a;`,
    `import { type Money, equal, equal as equalMoney } from 'exactmoney'; ${USE} (equal: 1) => equalMoney(a, a);`,
  ],
  [
    `import { type Money } from 'exactmoney'; ${USE} [a === a, () => equal()];`,
    `import { type Money, equal as equalMoney } from 'exactmoney'; ${USE} [equalMoney(a, a), () => equal()];`,
  ],
  [
    `'use client'; ${INLINE} ${USE} a === a;`,
    `'use client'; import { equal } from 'exactmoney';\n${INLINE} ${USE} equal(a, a);`,
  ],
  [`${INLINE} declare const script: Money; script === script;`],
];

const RULES = { 'no-operators': OPERATORS, 'no-raw-amount': AMOUNTS, 'no-float-factor': FACTORS };
const guidePage = readFileSync(join(root, 'docs/guides/lint.md'), 'utf8');
const guide = pageExample('lint.md', guidePage).code;

/** The config that the guide shows. */
export const GUIDE_CONFIG = /^```js\n(.*?)^```/ms.exec(guidePage)![1]!;

export function writeProject(folder: string): void {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', lib: ['es2023'], types: [] };
  const files: Record<string, string> = {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'own.ts': `declare const brand: unique symbol;
      export interface Money { amount: number; currency: string; scale: number; [brand]: 'Money' }`,
    'guide.ts': guide,
  };
  for (const [rule, cases] of Object.entries(RULES)) {
    const lines = cases.map((each) => `{ ${typeof each === 'string' ? each : each[0]} }`);
    files[`${rule}.ts`] = [...lines, HEAD].join('\n');
  }
  IMPORTS.forEach(([code], at) => (files[`import-${at}.ts`] = code));
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

interface Message {
  ruleId: string | null;
  line: number;
  message: string;
  suggestions?: { fix: { range: [number, number]; text: string } }[];
}

export interface Result {
  filePath: string;
  source?: string;
  messages: Message[];
}

/** Each case, with what ESLint found in it and what it should have. */
export function outcomes(results: Result[]): [name: string, found: unknown, expected: unknown][] {
  const resultOf = (name: string) => results.find(({ filePath }) => filePath.endsWith(`${name}.ts`))!;
  const applied = ({ source = '' }: Result, { suggestions = [] }: Message) =>
    suggestions.map(({ fix }) => source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1]));

  const lines = Object.entries(RULES).flatMap(([rule, cases]) =>
    cases.map((each, at): [string, unknown, unknown] => {
      const [code, says, suggested] = typeof each === 'string' ? [each] : each;
      const result = resultOf(rule);
      const found = result.messages
        .filter(({ line }) => line === at + 1)
        .map((message) => [
          message.ruleId,
          says && message.message.includes(says) ? says : message.message,
          ...applied(result, message).map((text) => text.split('\n')[at]!.slice(2, -2)),
        ]);
      return [code, found, says ? [[`exactmoney/${rule}`, says, ...(suggested ? [suggested] : [])]] : []];
    }),
  );
  const imports = IMPORTS.map(([code, suggested], at): [string, unknown, unknown] => {
    const result = resultOf(`import-${at}`);
    return [code, result.messages.map((message) => applied(result, message)), [suggested ? [suggested] : []]];
  });

  // In the guide, the line under each "Flagged" is flagged by the rule of its section, and no other is.
  let section = '';
  const flagged = guidePage.split('\n').flatMap((line, at) => {
    if (line.startsWith('## ')) section = line.slice(3);
    return line === '// Flagged' ? [[at + 2, `exactmoney/${section}`]] : [];
  });
  const inGuide = resultOf('guide').messages.map(({ line, ruleId }) => [line, ruleId]);
  return [...lines, ...imports, ['the guide', inGuide, flagged]];
}
