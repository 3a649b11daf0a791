import * as dinero from 'dinero.js';
import * as dnum from 'dnum';
import { add, allocate, compare, multiply, split } from 'exactmoney';
import { round } from 'financial-number';
import { a, b, fee, list, pointed, random, tax, x, y } from './inputs.js';
import { side, type Workload } from './side.js';

const HALF_UP = { rounding: 'halfExpand' } as const;
const fixed = (scale: number) => (value: { toFixed(scale: number): string }) => value.toFixed(scale);
const showDinero = <T>(value: dinero.Dinero<T>): string => dinero.toDecimal(value);
const showDnum = ([amount, scale]: dnum.Dnum): string => pointed(amount, scale);
const showCents = (cents: number): string => pointed(cents, 2);
const showWei = (wei: bigint): string => pointed(wei, 18);

export const adding: Workload = {
  name: 'add',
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
  ],
  limit: side('bare', (i) => a.cents[i]! + b.cents[i]!, showCents),
};

export const comparing: Workload = {
  name: 'compare',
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
  ],
  limit: side('bare', (i) => Math.sign(a.cents[i]! - b.cents[i]!)),
};

export const taxing: Workload = {
  name: 'multiply and round',
  ours: side('exactmoney', (i) => multiply(a.number[i]!, tax.ours[i]!, HALF_UP)),
  variants: [
    side('on bigint', (i) => multiply(a.bigint[i]!, tax.ours[i]!, HALF_UP)),
    side('on big.js', (i) => multiply(a.bigjs[i]!, tax.ours[i]!, HALF_UP)),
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
  ],
  limit: side('bare', (i) => Math.round((a.cents[i]! * tax.points[i]!) / 10_000), showCents),
};

// Dinero gives spare cents to the largest ratios, so ours is asked to do the same.
const LIKE_DINERO = { method: 'largestRatio' } as const;
const ratios = list(() => [1 + random(60), 1 + random(60), 1 + random(60)]);

export const allocating: Workload = {
  name: 'allocate three ways',
  ours: side('exactmoney', (i) => allocate(a.number[i]!, ratios[i]!, LIKE_DINERO)),
  variants: [
    side('on bigint', (i) => allocate(a.bigint[i]!, ratios[i]!, LIKE_DINERO)),
    side('on big.js', (i) => allocate(a.bigjs[i]!, ratios[i]!, LIKE_DINERO)),
  ],
  peers: [
    side(
      'dinero.js',
      (i) => dinero.allocate(a.dinero[i]!, ratios[i]!),
      (shares) => String(shares.map(showDinero)),
    ),
  ],
};

export const splitting: Workload = {
  name: 'split in three',
  ours: side('exactmoney', (i) => split(a.number[i]!, 3)),
  variants: [
    side('on bigint', (i) => split(a.bigint[i]!, 3)),
    side('on big.js', (i) => split(a.bigjs[i]!, 3)),
  ],
  peers: [
    side(
      'dinero.js',
      (i) => dinero.allocate(a.dinero[i]!, [1, 1, 1]),
      (shares) => String(shares.map(showDinero)),
    ),
    side('currency.js', (i) => a.currency[i]!.distribute(3)),
  ],
};

export const addingEther: Workload = {
  name: 'add, 18 decimals',
  ours: side('exactmoney', (i) => add(x.bigint[i]!, y.bigint[i]!)),
  variants: [side('on big.js', (i) => add(x.bigjs[i]!, y.bigjs[i]!))],
  peers: [
    side('dinero.js', (i) => dinero.add(x.dinero[i]!, y.dinero[i]!), showDinero),
    side('dnum', (i) => dnum.add(x.dnum[i]!, y.dnum[i]!), showDnum),
    side('big.js', (i) => x.big[i]!.plus(y.big[i]!), fixed(18)),
    side('decimal.js', (i) => x.decimal[i]!.plus(y.decimal[i]!), fixed(18)),
    side('financial-number', (i) => x.financial[i]!.plus(y.financial[i]!)),
  ],
  limit: side('bare', (i) => x.wei[i]! + y.wei[i]!, showWei),
};

export const takingFee: Workload = {
  name: 'rounded fee, 18 decimals',
  ours: side('exactmoney', (i) => multiply(x.bigint[i]!, fee.ours[i]!, HALF_UP)),
  variants: [side('on big.js', (i) => multiply(x.bigjs[i]!, fee.ours[i]!, HALF_UP))],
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
  ],
  limit: side('bare', (i) => (x.wei[i]! * fee.bigPoints[i]! + 5000n) / 10_000n, showWei),
};
