import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as dinero from '@exactmoney/compat/dinero';
import * as dineroBig from '@exactmoney/compat/dinero/bigint';
import * as dnum from '@exactmoney/compat/dnum';
import * as financial from '@exactmoney/compat/financial-number';
import { MoneyError } from '@exactmoney/core';

const ODD = JSON.parse(`[
  null, true, false, 0, -1, 1, 2, 1.5, 400, -400, 10001, 1e9, 9007199254740991, 1e21, -1e308, 5e-324,
  "", "a", "2", "-1.5", "1e400", "1e999999999", "1e-999999999", "__proto__", "constructor", "fr,en",
  [], [[]], [null], [1, 2], ["1", 2], [{"toString":1}], {}, {"toString":1}, {"valueOf":1},
  {"toString":1,"valueOf":1}, {"toJSON":1,"calculator":1}, {"length":1e9}, {"__proto__":null}
]`);
const json = fc.sample(fc.jsonValue({ maxDepth: 2 }), { seed: 11, numRuns: 20 });
const VALUES = [undefined, ...ODD, ...json];

/** Stands for what `build` makes of `args`, so that those are altered too. */
class Made {
  constructor(build, ...args) {
    Object.assign(this, { build, args });
  }
}
const isData = (value) => Array.isArray(value) || (value?.constructor === Object && !value.add);

/** Every copy of `good` in which one part, at any depth, is `odd`. Each is built when it is called. */
function altered(good, odd) {
  if (good instanceof Made)
    return [() => odd, ...within(good.args, odd).map((args) => () => good.build(...args()))];
  return [() => odd, ...(isData(good) ? within(good, odd) : [])];
}
function within(good, odd) {
  return Object.keys(good).flatMap((key) =>
    altered(good[key], odd).map((part) => () => Object.assign(built(good), { [key]: part() })),
  );
}
function built(good) {
  if (good instanceof Made) return good.build(...built(good.args));
  if (!isData(good)) return good;
  if (Array.isArray(good)) return good.map(built);
  return Object.fromEntries(Object.entries(good).map(([key, part]) => [key, built(part)]));
}

const named = (names, args) => Object.fromEntries(names.split(' ').map((name) => [name, args]));
const { USD } = dinero;
const money = new Made(() => dinero.toMoney(dinero.dinero({ amount: 150, currency: USD })));
const toMoney = [{ ...USD }, { scale: 2, rounding: 'floor' }];

function dineroCalls(api, T) {
  const currency = { code: 'USD', base: T(10), exponent: T(2) };
  const options = { amount: T(150), currency, scale: T(3) };
  const d = new Made(api.dinero, options);
  const factor = { amount: T(15), scale: T(1) };
  const { calculator } = built(d);
  const factory = { calculator, formatter: { toString: (value) => `${value}` }, onCreate() {} };
  const own = new Made((given) => api.createDinero(given)(options), factory);
  return {
    dinero: [options],
    createDinero: [factory],
    fromMoney: [money],
    multiply: [own, factor],
    convert: [d, currency, { USD: factor }],
    allocate: [d, [T(1), factor]],
    transformScale: [d, T(1), api.halfUp],
    toUnit: [d, { digits: 1, round: api.up }],
    toDecimal: [new Made((a, b) => (api.toDecimal(a), b), own, d), String],
    ...named('toUnits toFormat', [d, () => '']),
    ...named('toSnapshot toMoney trimScale isZero isPositive isNegative hasSubUnits', [d]),
    ...named('add subtract compare equal lessThan lessThanOrEqual greaterThan greaterThanOrEqual', [d, d]),
    ...named('minimum maximum normalizeScale haveSameAmount haveSameCurrency', [[d, d]]),
    ...named('down up halfUp halfDown halfEven halfOdd halfAwayFromZero halfTowardsZero', [
      T(15),
      T(10),
      calculator,
    ]),
  };
}

const methods = (api, T) => {
  const { calculator } = api.dinero({ amount: T(1), currency: api.USD });
  return [calculator, named(Object.keys(calculator).join(' '), [T(7), T(2)])];
};

const pair = [150n, 2];
const rounding = { decimals: 1, rounding: 'ROUND_UP' };
const text = { digits: 1, trailingZeros: true, decimalsRounding: 'ROUND_UP' };
const fields = { value: 150n, decimal_places: 2n };
const bridge = (value) => ({
  fromMoney: [money],
  toMoney: [value, ...toMoney],
  fromDecimal: [{ amount: 150n, scale: 2 }],
  asDecimal: [value],
});

describe.each([
  ['dinero', dinero, dineroCalls(dinero, Number)],
  ['dinero/bigint', dineroBig, dineroCalls(dineroBig, BigInt)],
  ['the number calculator', ...methods(dinero, Number)],
  ['the bigint calculator', ...methods(dineroBig, BigInt)],
  [
    'dnum',
    dnum,
    {
      ...bridge(pair),
      ...named('add subtract sub remainder rem', [pair, pair, 1]),
      ...named('multiply mul divide div', [pair, pair, rounding]),
      ...named('compare cmp equal eq greaterThan gt greaterThanOrEqual gte', [pair, pair]),
      ...named('lessThan lt lessThanOrEqual lte', [pair, pair]),
      ...named('abs floor ceil from isDnum toJSON', [pair, 1]),
      ...named('toParts toString toNumber', [pair, text]),
      round: [pair, rounding],
      setDecimals: [pair, 1, { rounding: 'ROUND_UP' }],
      equalizeDecimals: [[pair, pair], 1],
      fromJSON: [new Made(JSON.stringify, ['150', 2])],
      format: [[1500000n, 2], { ...text, compact: true, locale: 'en', signDisplay: 'always' }],
    },
  ],
  [
    'financial-number',
    financial,
    {
      ...bridge(fields),
      ...named('round trim', [fields, 1]),
      default: [fields],
      withDefaultRoundingStrategy: [financial.round],
    },
  ],
  [
    'a financial number',
    financial.default('1.50'),
    {
      ...named('plus minus times mod equal gt gte lt lte', [fields]),
      ...named('isNegative getDecimalPlaces getPrecision toJSON valueOf pow', [2]),
      ...named('changeDecimalPlaces changePrecision toString', [1, financial.round]),
    },
  ],
])('%s', (_, api, calls) => {
  test('has a call below for every function', () => {
    const names = Object.keys(api).filter((name) => typeof api[name] === 'function');
    expect(Object.keys(calls).sort()).toEqual(names.sort());
  });

  test('gives a result or a MoneyError, whatever JSON stands for any part of an argument', () => {
    const raw = new Set();
    for (const [name, args] of Object.entries(calls)) {
      api[name](...built(args));
      for (const odd of VALUES) {
        for (const build of within(args, odd)) {
          try {
            api[name](...build());
          } catch (error) {
            if (!(error instanceof MoneyError)) raw.add(`${name}: ${error.stack.split('\n', 3).join()}`);
          }
        }
      }
    }
    expect([...raw]).toEqual([]);
  });
});
