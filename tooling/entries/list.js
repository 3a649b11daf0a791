// The one list of entry points. The manifests, the <script> build, the reference and the check of an
// installed package all follow from it. It is JavaScript, because the build reads it with nothing but Node.

/** @import { EntryPoint, Probe } from './types.js' */

/** @type {(amountType: string, further: Probe['results']) => Probe} */
const onCalculator = (amountType, further) => ({
  results: [
    [`entry.toDecimal(entry.add(entry.money('0.10', USD), entry.money('0.20', USD)))`, '0.30'],
    [`entry.allocate(entry.money('99.99', USD), [75, 25]).map(entry.toDecimal)`, ['74.99', '25.00']],
    [
      `entry.money('19.99', USD)`,
      { amount: '1999', currency: { code: 'USD', base: 10, exponent: 2 }, scale: 2 },
    ],
    [`entry.format(entry.money('1234.5', USD), { locale: 'en-US' })`, '$1,234.50'],
    [`entry.toDecimal(entry.parse('1.234,50 €', { currency: EUR, locale: 'de-DE' }))`, '1234.50'],
    [`typeof entry.parse('1', { currency: USD }).amount`, amountType],
    [`typeof entry.money('1', USD).amount`, amountType],
    [`entry.MoneyError === main.MoneyError`, true],
    ...further,
  ],
  rejected: [`entry.add(entry.money('1', USD), entry.money('1', EUR))`],
});

/** @type {Probe['results']} */
const PAST_SAFE = [
  [
    `entry.toDecimal(entry.add(entry.money('90071992547409.91', USD), entry.money('0.02', USD)))`,
    '90071992547409.93',
  ],
];

const FIELD = `{ money: main.money, currency: USD, locale: 'en-US' }`;
const CODEC = `entry.moneyCodec({ currency: USD, form: 'minor', max: '100' })`;
const COLUMN = `entry.toArrow([main.money('-19.99', USD), null], { currency: USD, precision: 18, scale: 2 })`;
const ARROW_FILE = `arrow.tableToIPC(new arrow.Table({ amount: ${COLUMN} }))`;
const TEA = `{ id: 'tea', unitPrice: main.money('8', EUR), quantity: 2, taxes: [{ percent: '19' }] }`;
const ORDER = `entry.priceOrder({ currency: EUR, pricesIncludeTax: true, lines: [${TEA}] })`;

/** @type {EntryPoint[]} */
export const ENTRY_POINTS = [
  {
    name: 'index',
    about: 'Money on safe integers: arithmetic, comparison, rounding, allocation, exchange and text.',
    guide: 'concepts/money.md',
    probe: onCalculator('number', []),
  },
  {
    name: 'bigint',
    about: 'Money on `bigint`.',
    guide: 'concepts/calculators.md',
    like: 'exactmoney',
    inScript: true,
    probe: onCalculator('bigint', PAST_SAFE),
  },
  {
    name: 'bigjs',
    about: 'Money on big.js.',
    guide: 'concepts/calculators.md',
    like: 'exactmoney',
    peers: ['big.js', '@types/big.js'],
    probe: {
      imports: { big: 'big.js' },
      ...onCalculator('object', [...PAST_SAFE, [`entry.money('1', USD).amount instanceof big.Big`, true]]),
    },
  },
  {
    name: 'currencies',
    about: 'ISO 4217 currencies, tokens and look-up.',
    guide: 'concepts/currencies.md',
    inScript: true,
    probe: {
      results: [
        [`entry.getCurrency('jpy')`, { code: 'JPY', base: 10, exponent: 0 }],
        [`main.toDecimal(main.money('1', entry.KWD))`, '1.000'],
      ],
      rejected: [`entry.USD.code satisfies 'EUR'`],
    },
  },
  {
    name: 'display',
    about: 'Prices as text, for a page that only shows them.',
    guide: 'concepts/text.md',
    probe: {
      results: [
        [`entry.display(main.money('1234.5', USD), { locale: 'en-US' })`, '$1,234.50'],
        [`thrown(() => entry.display({} as never)) instanceof main.MoneyError`, true],
      ],
      rejected: [`entry.display(main.money('1', USD), { currencyDisplay: 'name' })`],
    },
  },
  {
    name: 'input',
    about: 'A money field for forms.',
    guide: 'guides/forms.md',
    inScript: true,
    probe: {
      results: [
        [`entry.readInput('1,2', ${FIELD})`, { status: 'incomplete' }],
        [`String(entry.readInput('1,200', ${FIELD}).value)`, '1200.00'],
      ],
      rejected: [`main.add(entry.readInput('1', ${FIELD}).value!, main.money('1', EUR))`],
    },
  },
  {
    name: 'react',
    about: 'The money field as a React component.',
    guide: 'guides/forms.md',
    peers: ['react', '@types/react'],
    probe: {
      imports: { react: 'react' },
      results: [
        [
          `react.isValidElement(react.createElement(entry.MoneyInput, { currency: USD, locale: 'en-US' }))`,
          true,
        ],
        [`Reflect.get(entry.MoneyInput, '$$typeof') === Symbol.for('react.forward_ref')`, true],
      ],
      rejected: [`entry.MoneyInput({ currency: USD, locale: 'en-US', value: 19.99 })`],
    },
  },
  {
    name: 'storage',
    about: 'Money in JSON, SQL columns and MongoDB.',
    guide: 'guides/storage/index.md',
    inScript: true,
    probe: {
      results: [
        [
          `entry.toColumns(main.money('19.99', USD), { prefix: 'price_' })`,
          { price_amount: '1999', price_currency: 'USD', price_exponent: 2, price_scale: 2 },
        ],
        [`main.toDecimal(main.money(entry.fromDecimalColumn('19.9900', USD)))`, '19.99'],
        [`main.toDecimal(main.money(entry.fromJson(JSON.stringify(main.money('-5', EUR)))))`, '-5.00'],
      ],
      rejected: [`entry.toColumns(main.money('1', USD), { prefix: 'price_' }).priceAmount`],
    },
  },
  {
    name: 'storage/drizzle',
    about: 'Money columns for Drizzle ORM.',
    guide: 'guides/storage/drizzle.md',
    peers: ['drizzle-orm'],
    probe: {
      imports: { pg: 'drizzle-orm/pg-core' },
      results: [
        [`entry.pgMoneyJson({ money: main.money }) instanceof pg.PgCustomColumnBuilder`, true],
        [`thrown(() => entry.pgMoneyJson({} as never)) instanceof main.MoneyError`, true],
        [`entry.pgMoneyJson({ money: main.money }).notNull().constructor.name`, 'PgCustomColumnBuilder'],
        [`entry.mysqlMoneyJson({ money: main.money }).constructor.name`, 'MySqlCustomColumnBuilder'],
        [
          `entry.sqliteMoneyDecimal({ money: main.money, currency: USD }).constructor.name`,
          'SQLiteCustomColumnBuilder',
        ],
      ],
      rejected: [`entry.pgMoneyDecimal({ money: main.money, currency: USD }).default(main.money('1', EUR))`],
    },
  },
  {
    name: 'storage/arrow',
    about: 'Columns of money in Apache Arrow.',
    guide: 'guides/large-totals.md',
    peers: ['apache-arrow'],
    probe: {
      imports: { arrow: 'apache-arrow' },
      results: [
        [`entry.sumArrow(arrow.tableFromIPC(${ARROW_FILE}).getChild('amount'), USD).amount`, '-1999'],
        [`thrown(() => entry.toArrow([], { currency: USD, precision: 0 })) instanceof main.MoneyError`, true],
        [`${COLUMN}.nullCount`, 1],
        [`Array.from(entry.fromArrow(${COLUMN}, USD), (cell) => cell && cell.amount)`, ['-1999', null]],
        [`main.toDecimal(main.money(entry.sumArrow(${COLUMN}, USD)))`, '-19.99'],
      ],
      rejected: [`entry.toArrow([main.money('1', EUR)], { currency: USD, precision: 18, scale: 2 })`],
    },
  },
  {
    name: 'zod',
    about: 'A zod codec for money in requests, responses and forms.',
    guide: 'guides/apis.md',
    peers: ['zod'],
    probe: {
      imports: { z: 'zod' },
      results: [
        [
          `main.toDecimal(z.object({ a: ${CODEC} }).parse({ a: { amount: 1999, currency: 'USD' } }).a)`,
          '19.99',
        ],
        [`z.encode(${CODEC}, main.money('5', USD))`, { amount: 500, currency: 'USD' }],
        [`${CODEC}.safeParse({ amount: 10001, currency: 'USD' }).error?.issues[0]?.path`, ['amount']],
        [`z.toJSONSchema(${CODEC}, { io: 'input' }).required`, ['amount', 'currency']],
        [`thrown(() => entry.moneyCodec({} as never)) instanceof main.MoneyError`, true],
      ],
      rejected: [
        `${CODEC}.decode({ amount: '1', currency: 'USD' })`,
        `${CODEC}.encode(main.money('1', EUR))`,
      ],
    },
  },
  {
    name: 'checkout',
    about: 'Order totals, tax and refunds.',
    guide: 'guides/checkout.md',
    inScript: true,
    probe: {
      results: [
        [`main.toDecimal(${ORDER}.tax)`, '2.55'],
        [`main.toDecimal(entry.refund(${ORDER}, [{ id: 'tea', quantity: 1 }], []).gross)`, '8.00'],
      ],
      rejected: [`main.add(${ORDER}.gross, main.money('1', USD))`],
    },
  },
  {
    name: 'payments',
    about: "Amounts and orders in payment providers' own shapes.",
    guide: 'guides/payments.md',
    inScript: true,
    probe: {
      results: [
        [`entry.toStripe(main.money('19.99', USD))`, { amount: 1999, currency: 'usd' }],
        [`entry.toPayPal(main.money('5', EUR))`, { currency_code: 'EUR', value: '5.00' }],
        [
          `[main.money('5', EUR)].map((a) => entry.toMollieLines({ lines: [], adjustments: [{ id: 'fee', net: a, taxes: [], gross: a }], prepaid: a, cashAdjustment: a, payable: a }).map((line) => line.totalAmount.value))`,
          [['5.00', '-5.00', '5.00']],
        ],
        [`main.toDecimal(main.money(entry.fromAdyen({ value: 50000, currency: 'CLP' })))`, '500'],
      ],
      rejected: [`entry.toSquare(main.money('1', USD)).currency satisfies 'EUR'`],
    },
  },
  {
    name: 'decimal',
    about: 'Exact numbers without a currency.',
    guide: 'concepts/decimals.md',
    inScript: true,
    probe: {
      results: [[`entry.toDecimal(entry.multiply('1.50', 1.2))`, '1.800']],
      rejected: [`entry.add(main.money('1', USD), 1)`],
    },
  },
  {
    name: 'float',
    about: 'Exact tools for floating-point numbers.',
    guide: 'concepts/decimals.md',
    inScript: true,
    probe: {
      results: [[`entry.roundTo(1.005, 2)`, 1.01]],
      rejected: [`entry.roundTo('1.005', 2)`],
    },
  },
  {
    name: 'eslint',
    about: 'Lint rules for the mistakes that types let through.',
    guide: 'guides/lint.md',
    callable: true,
    probe: {
      results: [
        [`Object.keys(entry.default.rules)`, ['no-operators', 'no-raw-amount', 'no-float-factor']],
        [`entry.default.configs.recommended.plugins.exactmoney === entry.default`, true],
      ],
      required: [[`entry.configs.recommended.plugins.exactmoney === entry`, true]],
      rejected: [`entry.default.configs.strict`],
    },
  },
  {
    name: 'compat/dinero',
    about: 'The API of Dinero.js.',
    guide: 'guides/migration-dinero.md',
    probe: {
      results: [
        [
          `entry.allocate(entry.dinero({ amount: 5, currency: entry.USD }), [1, 3]).map((d) => entry.toDecimal(d))`,
          ['0.01', '0.04'],
        ],
        [`main.toDecimal(entry.toMoney(entry.fromMoney(main.money('19.99', USD))))`, '19.99'],
      ],
      rejected: [
        `entry.add(entry.dinero({ amount: 1, currency: USD }), entry.dinero({ amount: 1, currency: EUR }))`,
      ],
    },
  },
  {
    name: 'compat/dinero/currencies',
    about: 'The currencies of Dinero.js.',
    guide: 'guides/migration-dinero.md',
    probe: {
      results: [[`entry.MGA`, { code: 'MGA', base: 5, exponent: 1 }]],
      rejected: [`entry.USD.code satisfies 'EUR'`],
    },
  },
  {
    name: 'compat/dinero/bigint',
    about: 'The API of Dinero.js on `bigint`.',
    guide: 'guides/migration-dinero.md',
    like: 'exactmoney/compat/dinero',
    probe: {
      results: [
        [
          `entry.toDecimal(entry.dinero({ amount: BigInt('9007199254740993'), currency: entry.USD }))`,
          '90071992547409.93',
        ],
      ],
      rejected: [`entry.dinero({ amount: 1, currency: entry.USD })`],
    },
  },
  {
    name: 'compat/dinero/bigint/currencies',
    about: 'The currencies of Dinero.js on `bigint`.',
    guide: 'guides/migration-dinero.md',
    probe: {
      results: [[`[typeof entry.KWD.exponent, String(entry.KWD.exponent)]`, ['bigint', '3']]],
      rejected: [`entry.USD.exponent satisfies number`],
    },
  },
  {
    name: 'compat/dinero1',
    about: 'The chained API of Dinero.js 1.',
    guide: 'guides/migration-dinero1.md',
    callable: true,
    probe: {
      results: [
        [`(entry.default({ amount: 500 }).percentage(0.7) satisfies entry.Dinero).getAmount()`, 4],
        [`main.toDecimal(entry.toMoney({ amount: 1999, currency: 'USD', precision: 2 }))`, '19.99'],
        [`entry.fromMoney(main.money('19.99', USD)).getAmount()`, 1999],
      ],
      required: [[`entry({ amount: 9 }).multiply(1 / 6).getAmount()`, 2]],
      rejected: [`entry.default({ currency: 'dollar' })`],
    },
  },
  {
    name: 'compat/dnum',
    about: 'The API of dnum.',
    guide: 'guides/migration.md',
    probe: {
      results: [
        [`entry.format(entry.mul([-1999n, 3], 1), { digits: 2, locale: 'en-US' })`, '-2'],
        [`main.toDecimal(entry.toMoney(entry.fromMoney(main.money('19.99', USD)), EUR))`, '19.99'],
      ],
      rejected: [`entry.format('1.5')`],
    },
  },
  {
    name: 'compat/financial-number',
    about: 'The API of financial-number.',
    guide: 'guides/migration.md',
    callable: true,
    probe: {
      results: [
        [`entry.default('1.5').times('24.99').changePrecision(2) satisfies entry.FinancialNumber`, '37.48'],
        [`entry.withDefaultRoundingStrategy(entry.round)('37.485').toString(2)`, '37.49'],
        [`entry.default.trim === entry.trim`, true],
        [`main.toDecimal(entry.toMoney(entry.fromMoney(main.money('19.99', USD)), EUR))`, '19.99'],
      ],
      required: [[`entry('1.50').plus('1').toString()`, '2.50']],
      rejected: [`entry.default(1.5)`],
    },
  },
];

/**
 * What a workspace package exports beside its `index`, where it has more.
 *
 * @type {Record<string, string[]>}
 */
export const PACKAGE_ENTRIES = {
  allocate: ['internal'],
  checkout: ['payments'],
  core: ['internal'],
  decimal: ['float', 'internal'],
  format: ['display', 'internal'],
  input: ['react'],
  snapshot: ['arrow', 'drizzle', 'internal', 'zod'],
};

/** The entries of workspace packages that import a peer, beside those that `ENTRY_POINTS` describes. */
const PACKAGE_ENTRIES_WITH_PEERS = [
  '@exactmoney/calculator-bigjs',
  '@exactmoney/input/react',
  '@exactmoney/snapshot/arrow',
  '@exactmoney/snapshot/drizzle',
  '@exactmoney/snapshot/zod',
];

/**
 * Whether an entry of any package here needs a peer. The build fails for one that imports a peer unlisted.
 *
 * @param {string} specifier Such as `exactmoney/bigjs` or `@exactmoney/snapshot/arrow`.
 */
export function needsPeer(specifier) {
  const path = specifier.replace(/^(@exactmoney\/)?exactmoney\/|^@exactmoney\/(?=compat\/)/, '');
  return (
    PACKAGE_ENTRIES_WITH_PEERS.includes(specifier) ||
    ENTRY_POINTS.some(({ name, peers }) => name === path && peers !== undefined)
  );
}

/**
 * @param {string} packageName
 * @param {string} entry
 */
export const specifierOf = (packageName, entry) =>
  entry === 'index' ? packageName : `${packageName}/${entry}`;

/** The namespaces of the `<script>` build's global. */
export const NAMESPACES = ENTRY_POINTS.filter(({ inScript }) => inScript).map(({ name }) => name);

/** @param {string} specifier */
export function entryPoint(specifier) {
  const entry = ENTRY_POINTS.find(({ name }) => name === (specifier.slice('exactmoney/'.length) || 'index'));
  if (!entry) throw new Error(`${specifier} is not in tooling/entries/list.js.`);
  return entry;
}
