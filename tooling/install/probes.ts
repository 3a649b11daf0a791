export interface Probe {
  /** The optional peers it needs. Every other entry point is tried before these are installed. */
  peers?: string[];
  /** TypeScript expressions and their JSON results. In scope: `entry`, `main` (the root entry), USD and EUR. */
  results: [expression: string, expected: unknown][];
  /** Further results, which hold only where `entry` comes from `require`. */
  required?: Probe['results'];
  /** Expressions that must not compile, which shows that the types are not `any`. */
  rejected: string[];
}

const onCalculator = (amountType: string, pastSafe: Probe['results'], peers: string[] = []): Probe => ({
  peers,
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
    ...pastSafe,
  ],
  rejected: [`entry.add(entry.money('1', USD), entry.money('1', EUR))`],
});

const PAST_SAFE: Probe['results'] = [
  [
    `entry.toDecimal(entry.add(entry.money('90071992547409.91', USD), entry.money('0.02', USD)))`,
    '90071992547409.93',
  ],
];

const TEA = `{ id: 'tea', unitPrice: main.money('8', EUR), quantity: 2, taxes: [{ percent: '19' }] }`;
const ORDER = `entry.priceOrder({ currency: EUR, pricesIncludeTax: true, lines: [${TEA}] })`;

/** One for each entry in package.json's `exports`: the check fails on an entry that has none. */
export const probes: Record<string, Probe> = {
  exactmoney: onCalculator('number', []),
  'exactmoney/bigint': onCalculator('bigint', PAST_SAFE),
  'exactmoney/bigjs': onCalculator('object', PAST_SAFE, ['big.js', '@types/big.js']),
  'exactmoney/decimal': {
    results: [[`entry.toDecimal(entry.multiply('1.50', 1.2))`, '1.800']],
    rejected: [`entry.add(main.money('1', USD), 1)`],
  },
  'exactmoney/float': {
    results: [[`entry.roundTo(1.005, 2)`, 1.01]],
    rejected: [`entry.roundTo('1.005', 2)`],
  },
  'exactmoney/compat/dinero': {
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
  'exactmoney/compat/dinero/currencies': {
    results: [[`entry.MGA`, { code: 'MGA', base: 5, exponent: 1 }]],
    rejected: [`entry.USD.code satisfies 'EUR'`],
  },
  'exactmoney/compat/dinero/bigint': {
    results: [
      [
        `entry.toDecimal(entry.dinero({ amount: BigInt('9007199254740993'), currency: entry.USD }))`,
        '90071992547409.93',
      ],
    ],
    rejected: [`entry.dinero({ amount: 1, currency: entry.USD })`],
  },
  'exactmoney/compat/dinero/bigint/currencies': {
    results: [[`[typeof entry.KWD.exponent, String(entry.KWD.exponent)]`, ['bigint', '3']]],
    rejected: [`entry.USD.exponent satisfies number`],
  },
  'exactmoney/compat/dnum': {
    results: [
      [`entry.format(entry.mul([-1999n, 3], 1), { digits: 2, locale: 'en-US' })`, '-2'],
      [`main.toDecimal(entry.toMoney(entry.fromMoney(main.money('19.99', USD)), EUR))`, '19.99'],
    ],
    rejected: [`entry.format('1.5')`],
  },
  'exactmoney/compat/financial-number': {
    results: [
      [`entry.default('1.5').times('24.99').changePrecision(2) satisfies entry.FinancialNumber`, '37.48'],
      [`entry.withDefaultRoundingStrategy(entry.round)('37.485').toString(2)`, '37.49'],
      [`entry.default.trim === entry.trim`, true],
      [`main.toDecimal(entry.toMoney(entry.fromMoney(main.money('19.99', USD)), EUR))`, '19.99'],
    ],
    required: [[`entry('1.50').plus('1').toString()`, '2.50']],
    rejected: [`entry.default(1.5)`],
  },
  'exactmoney/currencies': {
    results: [
      [`entry.getCurrency('jpy')`, { code: 'JPY', base: 10, exponent: 0 }],
      [`main.toDecimal(main.money('1', entry.KWD))`, '1.000'],
    ],
    rejected: [`entry.USD.code satisfies 'EUR'`],
  },
  'exactmoney/checkout': {
    results: [
      [`main.toDecimal(${ORDER}.tax)`, '2.55'],
      [`main.toDecimal(entry.refund(${ORDER}, [{ id: 'tea', quantity: 1 }], []).gross)`, '8.00'],
    ],
    rejected: [`main.add(${ORDER}.gross, main.money('1', USD))`],
  },
  'exactmoney/payments': {
    results: [
      [`entry.toStripe(main.money('19.99', USD))`, { amount: 1999, currency: 'usd' }],
      [`entry.toPayPal(main.money('5', EUR))`, { currency_code: 'EUR', value: '5.00' }],
      [`main.toDecimal(main.money(entry.fromAdyen({ value: 50000, currency: 'CLP' })))`, '500'],
    ],
    rejected: [`entry.toSquare(main.money('1', USD)).currency satisfies 'EUR'`],
  },
  'exactmoney/storage': {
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
  'exactmoney/storage/drizzle': {
    peers: ['drizzle-orm'],
    results: [
      [`entry.pgMoneyJson({ money: main.money }).notNull().constructor.name`, 'PgCustomColumnBuilder'],
      [`entry.mysqlMoneyJson({ money: main.money }).constructor.name`, 'MySqlCustomColumnBuilder'],
      [
        `entry.sqliteMoneyDecimal({ money: main.money, currency: USD }).constructor.name`,
        'SQLiteCustomColumnBuilder',
      ],
    ],
    rejected: [`entry.pgMoneyDecimal({ money: main.money, currency: USD }).default(main.money('1', EUR))`],
  },
};
