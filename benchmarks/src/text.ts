import Big from 'big.js';
import currency from 'currency.js';
import * as dinero from 'dinero.js';
import * as dnum from 'dnum';
import { format, money, parse, toDecimal } from 'exactmoney';
import { money as bigintMoney, parse as bigintParse } from 'exactmoney/bigint';
import { money as bigjsMoney, parse as bigjsParse } from 'exactmoney/bigjs';
import { USD } from 'exactmoney/currencies';
import { fromJson, toJson } from 'exactmoney/storage';
import financial from 'financial-number';
import { a, Decimal, pointed } from './inputs.js';
import { side, type Workload } from './side.js';

const fixed = (value: { toFixed(scale: number): string }): string => value.toFixed(2);
const showDnum = ([amount, scale]: dnum.Dnum): string => pointed(amount, scale);
const TWO = { digits: 2, trailingZeros: true };

export const printing: Workload = {
  name: 'toDecimal',
  ours: side('exactmoney', (i) => toDecimal(a.number[i]!)),
  variants: [
    side('on bigint', (i) => toDecimal(a.bigint[i]!)),
    side('on big.js', (i) => toDecimal(a.bigjs[i]!)),
  ],
  peers: [
    side('dinero.js', (i) => dinero.toDecimal(a.dinero[i]!)),
    side('currency.js', (i) => a.currency[i]!.toString()),
    side('dnum', (i) => dnum.toString(a.dnum[i]!, TWO)),
    side('big.js', (i) => a.big[i]!.toFixed(2)),
    side('decimal.js', (i) => a.decimal[i]!.toFixed(2)),
    side('financial-number', (i) => a.financial[i]!.toString()),
  ],
};

export const reading: Workload = {
  name: 'money(text)',
  ours: side('exactmoney', (i) => money(a.text[i]!, USD)),
  variants: [
    side('on bigint', (i) => bigintMoney(a.text[i]!, USD)),
    side('on big.js', (i) => bigjsMoney(a.text[i]!, USD)),
  ],
  peers: [
    side('currency.js', (i) => currency(a.text[i]!)),
    side('dnum', (i) => dnum.from(a.text[i]!, 2), showDnum),
    side('big.js', (i) => new Big(a.text[i]!), fixed),
    side('decimal.js', (i) => new Decimal(a.text[i]!), fixed),
    side('financial-number', (i) => financial(a.text[i]!)),
  ],
  limit: side('bare', (i) => Number(a.text[i]), fixed),
};

const intl = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const floats = a.text.map(Number);
const DNUM_US = { ...TWO, locale: 'en-US' };

export const formatting: Workload = {
  name: 'format',
  ours: side('exactmoney', (i) => format(a.number[i]!, { locale: 'en-US' })),
  variants: [
    side('on bigint', (i) => format(a.bigint[i]!, { locale: 'en-US' })),
    side('on big.js', (i) => format(a.bigjs[i]!, { locale: 'en-US' })),
  ],
  peers: [
    side('cached Intl', (i) => intl.format(floats[i]!)),
    side('dinero.js', (i) => intl.format(Number(dinero.toDecimal(a.dinero[i]!)))),
    side('currency.js', (i) => a.currency[i]!.format()),
    side('dnum', (i) => `$${dnum.format(a.dnum[i]!, DNUM_US)}`),
  ],
};

const typed = floats.map((value) => intl.format(value));

export const parsing: Workload = {
  name: 'parse',
  ours: side('exactmoney', (i) => parse(typed[i]!, { currency: USD, locale: 'en-US' })),
  variants: [
    side('on bigint', (i) => bigintParse(typed[i]!, { currency: USD, locale: 'en-US' })),
    side('on big.js', (i) => bigjsParse(typed[i]!, { currency: USD, locale: 'en-US' })),
  ],
  peers: [side('currency.js', (i) => currency(typed[i]!))],
};

const throughJson = (value: unknown): never => JSON.parse(JSON.stringify(value)) as never;

/** Each library writes its own form. Only ours and Dinero's hold the currency. */
export const storing: Workload = {
  name: 'JSON round trip',
  ours: side('exactmoney', (i) => money(fromJson(toJson(a.number[i]!)))),
  variants: [
    side('on bigint', (i) => bigintMoney(fromJson(toJson(a.bigint[i]!)))),
    side('on big.js', (i) => bigjsMoney(fromJson(toJson(a.bigjs[i]!)))),
    side('with JSON.stringify and JSON.parse', (i) => money(throughJson(a.number[i]))),
  ],
  peers: [
    side(
      'dinero.js',
      (i) => dinero.dinero<'USD'>(throughJson(a.dinero[i])),
      (value) => dinero.toDecimal(value),
    ),
    side('currency.js', (i) => currency(throughJson(a.currency[i]))),
    side('dnum', (i) => dnum.fromJSON(dnum.toJSON(a.dnum[i]!)), showDnum),
    side('big.js', (i) => new Big(throughJson(a.big[i])), fixed),
    side('decimal.js', (i) => new Decimal(throughJson(a.decimal[i])), fixed),
  ],
};
