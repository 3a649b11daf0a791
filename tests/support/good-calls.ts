// Arguments that each public function accepts, with every option filled in, for tests that spoil them.
import { Decimal128 } from 'bson';
import { calculator, exchangeRates } from 'exactmoney';
import { priceOrder, refund } from 'exactmoney/checkout';
import { EUR, USD } from 'exactmoney/currencies';

const each = (names, ...calls) => Object.fromEntries(names.split(' ').map((name) => [name, calls]));
const plain = (value) => JSON.parse(JSON.stringify(value));
const rounded = { rounding: 'halfEven', scale: 2 };
const FACTORS = ['1.5', { amount: 15, scale: 1 }, { numerator: 1, denominator: 4 }];
const SHOWN = {
  locale: 'en-US',
  numberingSystem: 'latn',
  notation: 'standard',
  roundingMode: 'floor',
  maximumFractionDigits: 2,
};
const COMPARISONS = 'compare equal lessThan lessThanOrEqual greaterThan greaterThanOrEqual';

function ofMoney(a, money) {
  const shown = { ...SHOWN, symbol: '$', currency: 'USD', dust: true, zeros: 'subscript' };
  const shares = { scale: 2, increment: '0.05', caps: [a, null] };
  return {
    ...each(
      'absolute negate isZero isPositive isNegative hasSubUnits isMoney trimScale toDecimal toUnits toSnapshot',
      [a],
    ),
    ...each(`add subtract ${COMPARISONS}`, [a, a]),
    ...each('bag minimum maximum haveSameAmount haveSameCurrency normalizeScale', [[a, a]]),
    ...each('multiply divide', ...FACTORS.map((factor) => [a, factor, rounded]), [
      a,
      2,
      { rounding: 'floor' },
    ]),
    ...each('format formatToParts', [a, shown]),
    ...each('parse safeParse', [
      '$1.50',
      {
        currency: [USD],
        locale: ['en-US'],
        symbol: '$',
        numberingSystem: 'latn',
        zeros: 'subscript',
        ...rounded,
      },
    ]),
    ...each('toNumber toDecimal', [a], [plain(a)]),
    ...each('percent plusPercent minusPercent', [FACTORS[1]]),
    ratio: [[a, a]],
    fromNumber: [[1.5, USD, rounded]],
    formatter: [[shown]],
    formatRange: [
      [a, a, shown],
      [plain(a), plain(a)],
    ],
    money: [['1.50', { ...USD }, rounded], [plain(a)]],
    sum: [[[a], a]],
    clamp: [[a, a, a]],
    round: [[a, { ...rounded, increment: '0.05' }]],
    transformScale: [[a, 4]],
    toMinorUnits: [[a, { rounding: 'floor' }]],
    fraction: [[FACTORS[1], 3]],
    allocate: [
      [a, FACTORS.slice(1), { ...shares, method: 'first' }],
      [a, [1, 2]],
      [a, [a, a]],
    ],
    allocateWithRemainder: [[a, [1, 2], shares]],
    split: [
      [a, 2, shares],
      [a, 2, { method: 'last' }],
    ],
    exchangeRates: [[USD, { EUR: FACTORS[2], GBP: FACTORS[1], ETH: a }]],
    exchangePrices: [[USD, { EUR: 1.17, GBP: '1.35', ETH: a }]],
    convert: [[[a], EUR, plain(exchangeRates(USD, { EUR: '0.9' })), { ...rounded, money }]],
    ...each('checkCalculator', [undefined]),
    createMoney: [[calculator]],
  };
}

function ofOrders(a, money) {
  const taxes = [{ code: 'S', percent: '19' }];
  const line = {
    id: 'a',
    unitPrice: a,
    quantity: FACTORS[2],
    per: 1,
    taxes,
    discounts: [{ percent: 1 }],
    charges: [{ amount: a }],
  };
  const order = {
    currency: USD,
    lines: [line],
    discounts: [
      {
        id: 'd',
        percent: '1',
      },
    ],
    charges: [
      {
        id: 'c',
        amount: a,
        taxes,
      },
    ],
    pricesIncludeTax: true,
    taxRounding: 'line',
    rounding: 'floor',
    prepaid: a,
    cashIncrement: '0.05',
    money,
  };
  const priced = priceOrder(order);
  const returned = [{ id: 'a', quantity: '0.1' }];
  return {
    priceOrder: [
      [order],
      [
        {
          currency: USD,
          lines: [
            {
              ...line,
              discountable: true,
              taxes: [
                { percent: 1, included: true },
                { percent: 2, compound: true },
                { percent: 3, withheld: true },
              ],
              charges: [{ amount: a, perUnit: true, discountable: false }],
            },
          ],
          discounts: [{ percent: 1, lines: ['a'], max: a, base: a, stopAtZero: true }],
          charges: [{ amount: a, taxedAsLines: true, discounts: [{ percent: 1, compound: true }] }],
          taxIncrement: '0.05',
          cashAdjustment: a,
        },
      ],
      [{ currency: USD, lines: [], charges: [{ amount: a }] }],
    ],
    convertOrder: [
      [priced, EUR, exchangeRates(USD, { EUR: '0.9' })],
      [plain(priced), EUR, exchangeRates(USD, { EUR: '0.9' }), { rounding: 'floor', money }],
    ],
    refund: [
      [priced, 'all', []],
      [priced, { amount: a }, []],
      [priced, [{ id: 'c', amount: a }], []],
      [plain(priced), returned, [plain(refund(priced, returned, []))], { money }],
    ],
  };
}

function ofStorage(a, money) {
  const overrides = {
    decimalMark: '.',
    groupSeparator: ',',
    fractionDigits: 2,
    groupSize: 3,
    positive: '$#',
    negative: '-$#',
  };
  const postgres = { locale: 'C', currency: USD, overrides };
  return {
    toJson: [[a]],
    fromJson: [[plain(a)], [JSON.stringify(a)]],
    toColumns: [[a, { prefix: 'p', scale: 'exponent', currency: USD }]],
    fromColumns: [
      [
        { amount: 1, currency: 'USD', exponent: 2, scale: 2, base: 10 },
        { prefix: '', currency: USD },
      ],
    ],
    toDecimalColumn: [[a, { precision: 9, scale: 2, currency: USD }]],
    fromDecimalColumn: [[{ $numberDecimal: '1.5' }, USD]],
    toMongo: [[a, { Decimal128 }]],
    fromMongo: [[{ amount: '1.5', currency: 'USD', exponent: 2, base: '10' }, { currency: USD }]],
    toPostgresMoney: [[a, postgres]],
    fromPostgresMoney: [['$1.50', postgres]],
    moneyReviver: [[{ money }]],
    reviveMoney: [[{ price: plain(a) }, { money }]],
    moneySchema: [
      [{ money, currency: [USD] }],
      [{ money, currency: USD, form: 'decimal', min: '0', max: plain(a), scale: 2 }],
    ],
  };
}

/** An `<input>` that nobody types in. */
class IdleInput {
  type = 'text';
  value = '1.5';
  defaultValue = '';
  form = null;
  getRootNode = () => ({});
  getAttribute = () => null;
  setAttribute() {}
  setCustomValidity() {}
  addEventListener() {}
}

function ofInput(a, money) {
  const options = {
    money,
    currency: USD,
    locale: 'en-US',
    min: '0',
    max: plain(a),
    symbol: '$',
    style: 'currency',
    notation: 'standard',
    numberingSystem: 'latn',
    useGrouping: true,
    minimumFractionDigits: 2,
    ...rounded,
  };
  return {
    readInput: [['1,2', options]],
    moneyInput: [[new IdleInput(), { ...options, onChange() {} }]],
  };
}

export function goodCalls(entry, money) {
  const a = money('1.50', USD);
  const calls = {
    currencies: () => ({
      ...each('getCurrency', ['usd']),
      currencyInfo: [[USD]],
      defineToken: [[{ chainId: 1, address: 'native', symbol: 'ETH', decimals: 18 }]],
      defineCurrency: [[{ code: 'A', base: [2, 3], exponent: 1 }]],
    }),
    checkout: () => ofOrders(a, money),
    input: () => ofInput(a, money),
    storage: () => ofStorage(a, money),
    zod: () => ({
      moneyCodec: [[{ money, currency: [USD], form: 'minor', min: '0', max: plain(a), scale: 2 }]],
    }),
    'storage/drizzle': () => ({
      ...each('pgMoneyJson mysqlMoneyJson sqliteMoneyJson', ['a', { money }]),
      ...each('pgMoneyDecimal mysqlMoneyDecimal sqliteMoneyDecimal', [
        { money, currency: USD, precision: 9, scale: 2 },
      ]),
    }),
    'storage/arrow': () => ({
      toArrow: [[[a, null], { currency: USD, precision: 9, scale: 2 }]],
      ...each('fromArrow sumArrow', [
        {
          type: { typeId: 7, bitWidth: 128, scale: 2 },
          data: [
            {
              length: 2,
              offset: 0,
              stride: 4,
              nullCount: 1,
              nullBitmap: Uint8Array.of(1),
              values: new Uint32Array(8),
            },
          ],
        },
        USD,
      ]),
    }),
    payments: () => ({
      ...each('toAdyen toPayPal toSquare toGoogleMoney', [a, { rounding: 'floor' }]),
      ...each('fromStripe fromSquare', [{ amount: 1, currency: 'usd' }]),
      ...each('toPayPalPurchaseUnit toStripeLineItems toMollieLines', [
        plain(priceOrder({ currency: USD, lines: [{ unitPrice: a, quantity: 2, taxes: [{ percent: 7 }] }] })),
        { describe: (name) => ({ name }) },
      ]),
      toStripe: [[a, { rounding: 'floor', payout: true }]],
      fromAdyen: [[{ value: 1, currency: 'USD' }]],
      fromPayPal: [[{ value: '1', currency_code: 'USD', currencyCode: 'USD' }]],
      fromGoogleMoney: [[{ currencyCode: 'USD', units: { low: 1, high: 0 }, nanos: 1 }]],
    }),
    decimal: () => ({
      ...each('decimal absolute negate toDecimal toNumber', [FACTORS[1]]),
      ...each(`add subtract multiply remainder ${COMPARISONS}`, [FACTORS[1], 2]),
      ...each('divide power', [FACTORS[1], 2, rounded]),
      ...each('sum minimum maximum', [['1', 2]]),
      ...each('round', ['1.5', rounded], [FACTORS[2], rounded]),
      format: [['1.5', SHOWN]],
      parse: [['1.5', { locale: 'en', numberingSystem: 'latn', zeros: 'subscript', ...rounded }]],
    }),
    display: () => ({
      display: [a, plain(a)].map((amount) => [
        amount,
        {
          locale: ['en-US'],
          currencyDisplay: 'code',
          currencySign: 'accounting',
          signDisplay: 'always',
          useGrouping: 'min2',
          numberingSystem: 'latn',
          trailingZeroDisplay: 'auto',
        },
      ]),
    }),
    float: () => ({
      ...each('bitLength floorLog2 exactDecimal', [8]),
      ...each('roundTo toFixed', [1.005, 2, { reading: 'exact', rounding: 'floor' }]),
      sum: [[[1, 2], { reading: 'exact' }]],
      approximatelyEqual: [[{ a: [1] }, { a: [1] }, { relative: 0, absolute: 0 }]],
      checkEngine: [[]],
    }),
  };
  return calls[entry]?.() ?? ofMoney(a, money);
}
