import type { Currency, Money } from 'exactmoney';
import { EUR, ISO, USD, type Inputs } from './inputs.js';
import type { Entry, Library } from './library.js';

/** One kind of operation. `m` is the entry point of the calculator under test. */
export interface Section {
  readonly count: number;
  /** Set where no calculator is involved, so that one pass is enough. */
  readonly once?: true;
  readonly run: (given: Inputs, m: Entry, library: Library) => unknown;
}

const each = (count: number, run: Section['run']): Section => ({ count, run });
const once = (count: number, run: Section['run']): Section => ({ count, run, once: true });

const METHODS = ['largestRemainder', 'largestRatio', 'first', 'last'] as const;
const ORDERINGS = [
  'compare',
  'equal',
  'lessThan',
  'lessThanOrEqual',
  'greaterThan',
  'greaterThanOrEqual',
] as const;
const TAXES = [
  { code: 'S', percent: '19' },
  { code: 'R', percent: 7 },
  { code: 'Q', percent: '9.975' },
  { code: 'Z', percent: 0 },
];
const BAD_TEXT = ['', 'abc', '1,5', '1e999999999', '0x10', '--1', 'NaN', '1.2.3'];

const ratios = (given: Inputs) =>
  given.list(6, () => (given.oneIn(3) ? `${given.below(9)}.${given.digits(3)}` : given.below(20)));

function rates(given: Inputs, m: Entry) {
  const rate = () => `${given.below(200)}.${given.digits(4)}1`;
  const table = {
    USD: rate(),
    JPY: rate(),
    KWD: rate(),
    HUF: rate(),
    BTC: '0.0000113',
    ETH: '0.00031',
    MGA: rate(),
    LSD: rate(),
  };
  // ISK is mostly there, and otherwise gives MISSING_RATE.
  return m.exchangeRates(EUR, given.oneIn(5) ? table : { ...table, ISK: '143.6' });
}

function order(given: Inputs, { checkout }: Library) {
  const currency: Currency = given.oneIn(8) ? given.currency() : given.pick(ISO);
  const taxes = () => (given.oneIn(5) ? [TAXES[0]!, TAXES[2]!] : [given.pick(TAXES)]);
  const adjustment = () =>
    given.oneIn(2) ? { percent: given.below(30) } : { amount: given.small(currency, 50) };
  const discount = () =>
    given.oneIn(3)
      ? {
          percent: given.pick([20, 100]),
          ...given.pick([{ cheapest: 2 }, { mostExpensive: 3 }]),
          stopAtZero: true,
        }
      : adjustment();
  const fee = () =>
    given.oneIn(2)
      ? {
          percent: '3.5',
          ...given.pick([{ min: given.small(currency, 999) }, { max: given.small(currency, 999) }]),
          afterDiscounts: given.oneIn(2),
        }
      : { amount: given.small(currency, 999) };
  const some = <Item>(item: () => Item) => (given.oneIn(3) ? [item()] : []);
  return checkout.priceOrder({
    currency,
    lines: given.list(4, (index) => ({
      id: `item-${index}`,
      unitPrice: given.oneIn(8) ? given.money(currency) : given.small(currency, 100_000),
      quantity: given.pick([1, 2, 3, 7, '1.5', '2.125']),
      per: given.pick([1, 1, 1, 12]),
      taxes: taxes(),
      discounts: some(discount),
      charges: some(adjustment),
    })),
    discounts: some(discount),
    charges: some(() => ({ ...fee(), taxes: taxes() })),
    pricesIncludeTax: given.oneIn(2),
    taxRounding: given.pick(['document', 'line', 'unit']),
    rounding: given.mode(),
    prepaid: given.oneIn(4) ? given.small(currency, 5000) : undefined,
    cashIncrement: given.oneIn(4) ? (currency.exponent === 2 ? '0.05' : '5') : undefined,
  });
}

export const SECTIONS: Readonly<Record<string, Section>> = {
  money: each(6000, (given, m) => {
    const text = given.oneIn(15)
      ? given.pick(BAD_TEXT)
      : given.oneIn(6)
        ? `${given.integer()}e-${given.below(9)}`
        : given.text();
    return m.money(text, given.currency(), given.oneIn(2) ? { rounding: given.mode() } : undefined);
  }),
  parse: each(2000, (given, m) => {
    const [group, point] = given.pick([
      [',', '.'],
      ['.', ','],
      ['\u202f', ','],
      ['\u2019', '.'],
    ]);
    const number = `${1 + given.below(999)}${group}${100 + given.below(900)}${given.oneIn(8) ? '' : point + given.digits(2)}`;
    const text = given.pick([`USD ${number}`, `\u2212${number} eur`, `(${number}) USD`, `${number}- EUR`]);
    return m.parse(text, { currency: [USD, EUR] });
  }),
  add: each(6000, (given, m) => m.add(...given.pair())),
  subtract: each(6000, (given, m) => m.subtract(...given.pair())),
  sum: each(2000, (given, m) => m.sum(given.pair().flatMap((a) => [a, given.money(a.currency)]))),
  compare: each(6000, (given, m) => {
    const ordering: (a: Money<unknown>, b: Money<unknown>) => unknown = m[given.pick(ORDERINGS)];
    return ordering(...given.pair());
  }),
  extremes: each(2000, (given, m) => m[given.pick(['minimum', 'maximum', 'normalizeScale'])](given.pair())),
  inspect: each(4000, (given, m) => {
    const name = given.pick([
      'toDecimal',
      'toUnits',
      'negate',
      'absolute',
      'trimScale',
      'hasSubUnits',
      'isNegative',
    ]);
    const inspect: (a: Money<unknown>) => unknown = m[name];
    return inspect(given.money());
  }),
  multiply: each(10_000, (given, m) => m.multiply(given.money(), given.factor(), given.rounding())),
  divide: each(10_000, (given, m) => m.divide(given.money(), given.factor(), given.rounding())),
  round: each(8000, (given, m) => {
    const to = given.pick([
      {},
      { scale: given.below(4) },
      { increment: given.pick(['0.05', '0.5', '1', '25']) },
    ]);
    return m.round(given.money(), { ...to, rounding: given.mode() });
  }),
  toMinorUnits: each(2000, (given, m) => m.toMinorUnits(given.money(), { rounding: given.mode() })),
  allocate: each(4000, (given, m) =>
    m.allocate(given.payable(), ratios(given), { method: given.pick(METHODS) }),
  ),
  'allocate with caps': each(2000, (given, m) => {
    const [a, weights] = [given.payable(), ratios(given)];
    const caps = [...weights.map(() => (given.oneIn(3) ? null : given.small(a.currency, 3000))), null];
    return m.allocate(a, [...weights, 1], { method: given.pick(METHODS), caps });
  }),
  split: each(1500, (given, m) => {
    const a = given.payable();
    return m.split(a, 1 + given.below(7), { method: given.pick(METHODS), scale: a.scale + given.below(2) });
  }),
  allocateWithRemainder: each(1000, (given, m) => m.allocateWithRemainder(given.payable(), ratios(given))),
  convert: each(3000, (given, m) =>
    m.convert(given.money(), given.currency(), rates(given, m), given.rounding()),
  ),
  bag: each(1000, (given, m) => {
    const wallet = m.bag(given.list(5, () => given.money()));
    return [wallet, m.convert(wallet, given.pick(ISO), rates(given, m), { rounding: given.mode() })];
  }),
  priceOrder: each(800, (given, _, library) => order(given, library)),
  refund: each(400, (given, _, library) => {
    const priced = order(given, library);
    const first = library.checkout.refund(priced, [{ id: 'item-0', quantity: '0.5' }], []);
    return [
      first,
      library.checkout.refund(priced, [{ id: 'item-0', quantity: given.pick(['0.25', '0.5', 1]) }], [first]),
    ];
  }),
  payments: each(3000, (given, m, { payments: p }) => {
    const a = given.oneIn(8) ? given.money() : given.payable(given.pick(ISO));
    const trip = <Sent>(sent: Sent, read: (sent: Sent) => ReturnType<typeof p.fromStripe>) => [
      sent,
      m.money(read(sent)),
    ];
    return given.pick([
      () => trip(p.toStripe(a), p.fromStripe),
      () => trip(p.toAdyen(a), p.fromAdyen),
      () => trip(p.toPayPal(a), p.fromPayPal),
      () => trip(p.toSquare(a), p.fromSquare),
      () => trip(p.toGoogleMoney(a), p.fromGoogleMoney),
    ])();
  }),
  JSON: each(3000, (given, m, { storage }) => {
    const a = given.money();
    const text = given.oneIn(2) ? JSON.stringify(a) : storage.toJson(a);
    const stored = given.oneIn(20) ? text.replace('"scale":', '"scale":0.') : text;
    return [
      text,
      given.oneIn(2)
        ? m.money(storage.fromJson(stored))
        : JSON.parse(stored, storage.moneyReviver({ money: m.money })),
    ];
  }),
  columns: each(2000, (given, m, { storage }) => {
    const row = storage.toColumns(given.money(), { prefix: 'price_' });
    return [row, m.money(storage.fromColumns(row, { prefix: 'price_' }))];
  }),
  'decimal column': each(1000, (given, m, { storage }) => {
    const a = given.money();
    const text = storage.toDecimalColumn(a);
    return [text, m.money(storage.fromDecimalColumn(text, a.currency))];
  }),
  decimal: once(10_000, (given, _, { decimal }) => {
    const [a, b] = [given.text(20, 12), given.oneIn(4) ? given.float() : given.text(4, 6)];
    const options = { scale: given.below(20), rounding: given.mode() };
    return given.pick<() => unknown>([
      () => decimal[given.pick(['add', 'subtract', 'multiply', 'remainder', 'compare'])](a, b),
      () => decimal.divide(a, b, options),
      () => decimal.toDecimal(decimal.round(a, options)),
      () => decimal.power(given.text(1, 4), given.below(16) - 4, options),
      () => decimal.toNumber(given.oneIn(2) ? a : b),
    ])();
  }),
  float: once(10_000, (given, _, { float }) => {
    const x = given.float();
    const options = { rounding: given.mode(), reading: given.oneIn(2) ? ('exact' as const) : undefined };
    return given.pick<() => unknown>([
      () => float.roundTo(x, given.below(8) - 2, options),
      () => float.toFixed(x, given.below(6), options),
      () => float.exactDecimal(x),
      () => [float.floorLog2(Math.abs(x)), float.bitLength(BigInt(given.integer()))],
      () => float.sum(given.list(6, () => given.float())),
      () => float.approximatelyEqual(x, x + given.below(20) / 1000, { relative: 1e-6 }),
    ])();
  }),
  'powers of two': once(2000, (given, _, { float }) => {
    const x = given.powerOfTwo();
    return [float.floorLog2(x), float.exactDecimal(x)];
  }),
  // These two lean on the engine's own conversions between numbers and text, where those are hardest.
  'powers of two, as printed': once(2000, (given, _, { decimal }) => decimal.decimal(given.powerOfTwo())),
  'toNumber beside a tie': once(1000, (given, _, { decimal }) => {
    const tie = 9007199254740993n + 2n * BigInt(given.digits(12));
    return decimal.toNumber(decimal.add(tie, `${given.sign()}1e-${1 + given.below(60)}`));
  }),
};
