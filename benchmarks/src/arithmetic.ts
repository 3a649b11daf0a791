import Big from 'big.js';
import { Big as bigDecimal, RoundingMode } from 'bigdecimal.js';
import { BigNumber } from 'bignumber.js';
import * as dinero from 'dinero.js';
import * as dnum from 'dnum';
import * as effect from 'effect/BigDecimal';
import { add, compare, divide, multiply, sum } from 'exactmoney';
import * as decimal from 'exactmoney/decimal';
import { round } from 'financial-number';
import { balances, Decimal, list, prices, rates } from './inputs.js';
import { seeded } from './random.js';
import { fixed, padded, pointed, showBigDecimal, showDinero, showDnum, showEffect } from './show.js';
import { side, workload } from './side.js';

const HALF_UP = { rounding: 'halfExpand' } as const;
const showCents = (cents: number): string => pointed(cents, 2);
const showExact = (product: unknown): string => padded(String(product), 6);
const showWei = (wei: bigint): string => pointed(wei, 18);

export const adding = workload('add', () => {
  const { a, b } = prices();
  return {
    ours: side('exactmoney', (i) => add(a.number[i]!, b.number[i]!)),
    variants: [
      side('on bigint', (i) => add(a.bigint[i]!, b.bigint[i]!)),
      side('on big.js', (i) => add(a.bigjs[i]!, b.bigjs[i]!)),
    ],
    peers: [
      side('dinero.js', (i) => dinero.add(a.dinero[i]!, b.dinero[i]!), showDinero),
      side('currency.js', (i) => a.currency[i]!.add(b.currency[i]!)),
      side('dnum', (i) => dnum.add(a.dnum[i]!, b.dnum[i]!), showDnum),
      side('big.js', (i) => a.big[i]!.plus(b.big[i]!), fixed(2)),
      side('decimal.js', (i) => a.decimal[i]!.plus(b.decimal[i]!), fixed(2)),
      side('financial-number', (i) => a.financial[i]!.plus(b.financial[i]!)),
      side('bigdecimal.js', (i) => a.bigDecimal[i]!.add(b.bigDecimal[i]!), showBigDecimal),
      side('Effect', (i) => effect.sum(a.effect[i]!, b.effect[i]!), showEffect(2)),
      side('bignumber.js', (i) => a.bigNumber[i]!.plus(b.bigNumber[i]!), fixed(2)),
    ],
    limit: side('bare', (i) => a.cents[i]! + b.cents[i]!, showCents),
  };
});

export const comparing = workload('compare', () => {
  const { a, b } = prices();
  return {
    ours: side('exactmoney', (i) => compare(a.number[i]!, b.number[i]!)),
    variants: [
      side('on bigint', (i) => compare(a.bigint[i]!, b.bigint[i]!)),
      side('on big.js', (i) => compare(a.bigjs[i]!, b.bigjs[i]!)),
    ],
    peers: [
      side('dinero.js', (i) => dinero.compare(a.dinero[i]!, b.dinero[i]!)),
      side('dnum', (i) => dnum.compare(a.dnum[i]!, b.dnum[i]!)),
      side('big.js', (i) => a.big[i]!.cmp(b.big[i]!)),
      side('decimal.js', (i) => a.decimal[i]!.cmp(b.decimal[i]!)),
      side('financial-number', (i) =>
        a.financial[i]!.lt(b.financial[i]!) ? -1 : Number(a.financial[i]!.gt(b.financial[i]!)),
      ),
      side('bigdecimal.js', (i) => a.bigDecimal[i]!.compareTo(b.bigDecimal[i]!)),
      side('Effect', (i) => effect.Order(a.effect[i]!, b.effect[i]!)),
      side('bignumber.js', (i) => a.bigNumber[i]!.comparedTo(b.bigNumber[i]!)),
    ],
    limit: side('bare', (i) => Math.sign(a.cents[i]! - b.cents[i]!)),
  };
});

export const taxing = workload('multiply and round', () => {
  const { a } = prices();
  const { tax } = rates();
  return {
    ours: side('exactmoney', (i) => multiply(a.number[i]!, tax.plain[i]!, HALF_UP)),
    variants: [
      side('on bigint', (i) => multiply(a.bigint[i]!, tax.plain[i]!, HALF_UP)),
      side('on big.js', (i) => multiply(a.bigjs[i]!, tax.plain[i]!, HALF_UP)),
      side('with percent()', (i) => multiply(a.number[i]!, tax.percent[i]!, HALF_UP)),
      side('with the rate as text', (i) => multiply(a.number[i]!, tax.text[i]!, HALF_UP)),
    ],
    peers: [
      side(
        'dinero.js',
        (i) => dinero.transformScale(dinero.multiply(a.dinero[i]!, tax.dinero[i]!), 2, dinero.halfUp),
        showDinero,
      ),
      side('currency.js', (i) => a.currency[i]!.multiply(tax.float[i]!)),
      side('dnum', (i) => dnum.multiply(a.dnum[i]!, tax.dnum[i]!), showDnum),
      side('big.js', (i) => a.big[i]!.times(tax.big[i]!).round(2), fixed(2)),
      side('decimal.js', (i) => a.decimal[i]!.times(tax.decimal[i]!).toDecimalPlaces(2), fixed(2)),
      side('financial-number', (i) => a.financial[i]!.times(tax.financial[i]!).toString(2, round)),
      side(
        'bigdecimal.js',
        (i) => a.bigDecimal[i]!.multiply(tax.bigDecimal[i]!).setScale(2, RoundingMode.HALF_UP),
        showBigDecimal,
      ),
      side(
        'Effect',
        (i) => effect.round(effect.multiply(a.effect[i]!, tax.effect[i]!), { scale: 2 }),
        showEffect(2),
      ),
      side('bignumber.js', (i) => a.bigNumber[i]!.times(tax.bigNumber[i]!).decimalPlaces(2), fixed(2)),
    ],
    limit: side('bare', (i) => Math.round((a.cents[i]! * tax.points[i]!) / 10_000), showCents),
  };
});

export const addingEther = workload('add, 18 decimals', () => {
  const { x, y } = balances();
  return {
    ours: side('exactmoney', (i) => add(x.bigint[i]!, y.bigint[i]!)),
    variants: [side('on big.js', (i) => add(x.bigjs[i]!, y.bigjs[i]!))],
    peers: [
      side('dinero.js', (i) => dinero.add(x.dinero[i]!, y.dinero[i]!), showDinero),
      side('dnum', (i) => dnum.add(x.dnum[i]!, y.dnum[i]!), showDnum),
      side('big.js', (i) => x.big[i]!.plus(y.big[i]!), fixed(18)),
      side('decimal.js', (i) => x.decimal[i]!.plus(y.decimal[i]!), fixed(18)),
      side('financial-number', (i) => x.financial[i]!.plus(y.financial[i]!)),
      side('bigdecimal.js', (i) => x.bigDecimal[i]!.add(y.bigDecimal[i]!), showBigDecimal),
      side('Effect', (i) => effect.sum(x.effect[i]!, y.effect[i]!), showEffect(18)),
      side('bignumber.js', (i) => x.bigNumber[i]!.plus(y.bigNumber[i]!), fixed(18)),
    ],
    limit: side('bare', (i) => x.wei[i]! + y.wei[i]!, showWei),
  };
});

export const takingFee = workload('rounded fee, 18 decimals', () => {
  const { x } = balances();
  const { fee } = rates();
  return {
    ours: side('exactmoney', (i) => multiply(x.bigint[i]!, fee.plain[i]!, HALF_UP)),
    variants: [
      side('on big.js', (i) => multiply(x.bigjs[i]!, fee.plain[i]!, HALF_UP)),
      side('with percent()', (i) => multiply(x.bigint[i]!, fee.percent[i]!, HALF_UP)),
      side('with the rate as text', (i) => multiply(x.bigint[i]!, fee.text[i]!, HALF_UP)),
    ],
    peers: [
      side(
        'dinero.js',
        (i) => dinero.transformScale(dinero.multiply(x.dinero[i]!, fee.dineroBigint[i]!), 18n, dinero.halfUp),
        showDinero,
      ),
      side('dnum', (i) => dnum.multiply(x.dnum[i]!, fee.dnum[i]!), showDnum),
      side('big.js', (i) => x.big[i]!.times(fee.big[i]!).round(18), fixed(18)),
      side('decimal.js', (i) => x.decimal[i]!.times(fee.decimal[i]!).toDecimalPlaces(18), fixed(18)),
      side('financial-number', (i) => x.financial[i]!.times(fee.financial[i]!).toString(18, round)),
      side(
        'bigdecimal.js',
        (i) => x.bigDecimal[i]!.multiply(fee.bigDecimal[i]!).setScale(18, RoundingMode.HALF_UP),
        showBigDecimal,
      ),
      side(
        'Effect',
        (i) => effect.round(effect.multiply(x.effect[i]!, fee.effect[i]!), { scale: 18 }),
        showEffect(18),
      ),
      side('bignumber.js', (i) => x.bigNumber[i]!.times(fee.bigNumber[i]!).decimalPlaces(18), fixed(18)),
    ],
    limit: side('bare', (i) => (x.wei[i]! * fee.bigPoints[i]! + 5000n) / 10_000n, showWei),
  };
});

export const taxingOnBigjs = workload('multiply and round, exactmoney/bigjs', () => {
  const { a } = prices();
  const { tax } = rates();
  return {
    ours: side('exactmoney', (i) => multiply(a.bigjs[i]!, tax.plain[i]!, HALF_UP)),
    peers: [side('big.js', (i) => a.big[i]!.times(tax.big[i]!).round(2), fixed(2))],
  };
});

const TO_CENTS = { scale: 2, ...HALF_UP };

export const taxingDecimals = workload('multiply and round, exactmoney/decimal', () => {
  const { a } = prices();
  const { tax } = rates();
  const amounts = a.text.map((text) => decimal.decimal(text));
  const factors = tax.text.map((text) => decimal.decimal(text));
  return {
    ours: side('exactmoney', (i) => decimal.round(decimal.multiply(amounts[i]!, factors[i]!), TO_CENTS)),
    peers: [side('big.js', (i) => a.big[i]!.times(tax.big[i]!).round(2), fixed(2))],
  };
});

export const multiplying = workload('exact multiply', () => {
  const { a } = prices();
  const { tax } = rates();
  return {
    ours: side('exactmoney', (i) => multiply(a.number[i]!, tax.plain[i]!), showExact),
    variants: [
      side('on bigint', (i) => multiply(a.bigint[i]!, tax.plain[i]!), showExact),
      side('on big.js', (i) => multiply(a.bigjs[i]!, tax.plain[i]!), showExact),
    ],
    peers: [
      side('dinero.js', (i) => dinero.multiply(a.dinero[i]!, tax.dinero[i]!), showDinero),
      side('dnum', (i) => dnum.multiply(a.dnum[i]!, tax.dnum[i]!, 6), showDnum),
      side('big.js', (i) => a.big[i]!.times(tax.big[i]!), fixed(6)),
      side('decimal.js', (i) => a.decimal[i]!.times(tax.decimal[i]!), fixed(6)),
      side('financial-number', (i) => a.financial[i]!.times(tax.financial[i]!)),
      side('bigdecimal.js', (i) => a.bigDecimal[i]!.multiply(tax.bigDecimal[i]!), showBigDecimal),
      side('Effect', (i) => effect.multiply(a.effect[i]!, tax.effect[i]!), showEffect(6)),
      side('bignumber.js', (i) => a.bigNumber[i]!.times(tax.bigNumber[i]!), fixed(6)),
    ],
  };
});

// Effect has no side: it divides to 100 digits, and cannot be asked for fewer.
export const dividing = workload('divide and round', () => {
  const { a } = prices();
  const random = seeded(3001);
  const by = list(() => 2 + random(11));
  // These two take the decimals of a quotient from their constructor.
  const CentsBig = Object.assign(Big(), { DP: 2 });
  const CentsBigNumber = BigNumber.clone({ DECIMAL_PLACES: 2 });
  const big = a.text.map((text) => new CentsBig(text));
  const bigNumber = a.text.map((text) => new CentsBigNumber(text));
  const bigBy = by.map((each) => new CentsBig(each));
  const bigNumberBy = by.map((each) => new CentsBigNumber(each));
  const bigDecimalBy = by.map((each) => bigDecimal(each));
  const dnumBy = by.map((each) => dnum.from(each, 0));
  const ShortDecimal = Decimal.clone({ precision: 20 });
  const decimals = a.text.map((text) => new ShortDecimal(text));
  return {
    ours: side('exactmoney', (i) => divide(a.number[i]!, by[i]!, HALF_UP)),
    variants: [
      side('on bigint', (i) => divide(a.bigint[i]!, by[i]!, HALF_UP)),
      side('on big.js', (i) => divide(a.bigjs[i]!, by[i]!, HALF_UP)),
    ],
    peers: [
      side('currency.js', (i) => a.currency[i]!.divide(by[i]!)),
      side('dnum', (i) => dnum.divide(a.dnum[i]!, dnumBy[i]!), showDnum),
      side('big.js', (i) => big[i]!.div(bigBy[i]!), fixed(2)),
      side('decimal.js', (i) => decimals[i]!.div(by[i]!).toDecimalPlaces(2), fixed(2)),
      side(
        'bigdecimal.js',
        (i) => a.bigDecimal[i]!.divide(bigDecimalBy[i]!, 2, RoundingMode.HALF_UP),
        showBigDecimal,
      ),
      side('bignumber.js', (i) => bigNumber[i]!.div(bigNumberBy[i]!), fixed(2)),
    ],
    limit: side('bare', (i) => Math.round(a.cents[i]! / by[i]!), showCents),
  };
});

const LISTS = 10;

export const summing = workload('sum of 100', () => {
  const { a } = prices();
  function total<Amount>(
    name: string,
    all: Amount[],
    of: (amounts: Amount[]) => Amount,
    show?: (sum: Amount) => string,
  ) {
    const lists = Array.from({ length: LISTS }, (_, index) => all.slice(index * 100, index * 100 + 100));
    return side(name, (i) => of(lists[i]!), show, LISTS);
  }
  return {
    ours: total('exactmoney', a.number, (all) => sum(all)),
    variants: [
      total('on bigint', a.bigint, (all) => sum(all)),
      total('on big.js', a.bigjs, (all) => sum(all)),
    ],
    peers: [
      total('dinero.js', a.dinero, (all) => all.reduce((p, q) => dinero.add(p, q)), showDinero),
      total('currency.js', a.currency, (all) => all.reduce((p, q) => p.add(q))),
      total('dnum', a.dnum, (all) => all.reduce((p, q) => dnum.add(p, q)), showDnum),
      total('big.js', a.big, (all) => all.reduce((p, q) => p.plus(q)), fixed(2)),
      total('decimal.js', a.decimal, (all) => Decimal.sum(...all), fixed(2)),
      total('financial-number', a.financial, (all) => all.reduce((p, q) => p.plus(q))),
      total('bigdecimal.js', a.bigDecimal, (all) => all.reduce((p, q) => p.add(q)), showBigDecimal),
      total('Effect', a.effect, (all) => effect.sumAll(all), showEffect(2)),
      total('bignumber.js', a.bigNumber, (all) => BigNumber.sum(...all), fixed(2)),
    ],
    limit: total('bare', a.cents, (all) => all.reduce((p, q) => p + q), showCents),
  };
});
