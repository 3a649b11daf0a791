import Big from 'big.js';
import { Big as bigDecimal } from 'bigdecimal.js';
import { BigNumber } from 'bignumber.js';
import * as effect from 'effect/BigDecimal';
import currency from 'currency.js';
import * as dinero from 'dinero.js';
import * as dnum from 'dnum';
import { format, money, parse, toDecimal } from 'exactmoney';
import { money as bigintMoney, parse as bigintParse } from 'exactmoney/bigint';
import { money as bigjsMoney, parse as bigjsParse } from 'exactmoney/bigjs';
import { CHF, ETH, EUR, GBP, JPY, USD } from 'exactmoney/currencies';
import { fromJson, toJson } from 'exactmoney/storage';
import financial from 'financial-number';
import { balances, Decimal, prices } from './inputs.js';
import { fixed, padded, showBigDecimal, showDinero, showDnum, showEffect } from './show.js';
import { side, workload } from './side.js';

const TWO = { digits: 2, trailingZeros: true };

export const printing = workload('toDecimal', () => {
  const { a } = prices();
  return {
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
      side('bigdecimal.js', (i) => a.bigDecimal[i]!.toPlainString()),
      side(
        'Effect',
        (i) => effect.format(a.effect[i]!),
        (text) => padded(text, 2),
      ),
      side('bignumber.js', (i) => a.bigNumber[i]!.toFixed(2)),
    ],
  };
});

export const reading = workload('money(text)', () => {
  const { a } = prices();
  return {
    ours: side('exactmoney', (i) => money(a.text[i]!, USD)),
    variants: [
      side('on bigint', (i) => bigintMoney(a.text[i]!, USD)),
      side('on big.js', (i) => bigjsMoney(a.text[i]!, USD)),
    ],
    peers: [
      side('currency.js', (i) => currency(a.text[i]!)),
      side('dnum', (i) => dnum.from(a.text[i]!, 2), showDnum),
      side('big.js', (i) => new Big(a.text[i]!), fixed(2)),
      side('decimal.js', (i) => new Decimal(a.text[i]!), fixed(2)),
      side('financial-number', (i) => financial(a.text[i]!)),
      side('bigdecimal.js', (i) => bigDecimal(a.text[i]!), showBigDecimal),
      side('Effect', (i) => effect.unsafeFromString(a.text[i]!), showEffect(2)),
      side('bignumber.js', (i) => new BigNumber(a.text[i]!), fixed(2)),
    ],
    limit: side(
      'bare',
      (i) => Number(a.text[i]),
      (value) => value.toFixed(2),
    ),
  };
});

const intl = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const BIGNUMBER_US = { prefix: '$', decimalSeparator: '.', groupSeparator: ',', groupSize: 3 };
const DNUM_US = { ...TWO, locale: 'en-US' };

export const formatting = workload('format', () => {
  const { a } = prices();
  const floats = a.text.map(Number);
  return {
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
      side('bignumber.js', (i) => a.bigNumber[i]!.toFormat(2, BigNumber.ROUND_HALF_UP, BIGNUMBER_US)),
    ],
  };
});

export const parsing = workload('parse', () => {
  const { a } = prices();
  const typed = a.text.map((text) => intl.format(Number(text)));
  return {
    ours: side('exactmoney', (i) => parse(typed[i]!, { currency: USD, locale: 'en-US' })),
    variants: [
      side('on bigint', (i) => bigintParse(typed[i]!, { currency: USD, locale: 'en-US' })),
      side('on big.js', (i) => bigjsParse(typed[i]!, { currency: USD, locale: 'en-US' })),
    ],
    peers: [side('currency.js', (i) => currency(typed[i]!))],
  };
});

const throughJson = (value: unknown): never => JSON.parse(JSON.stringify(value)) as never;

/** Each library writes its own form. Only ours and Dinero's hold the currency. */
export const storing = workload('JSON round trip', () => {
  const { a } = prices();
  return {
    ours: side('exactmoney', (i) => money(fromJson(toJson(a.number[i]!)))),
    variants: [
      side('on bigint', (i) => bigintMoney(fromJson(toJson(a.bigint[i]!)))),
      side('on big.js', (i) => bigjsMoney(fromJson(toJson(a.bigjs[i]!)))),
    ],
    peers: [
      side(
        'dinero.js',
        (i) => dinero.dinero<'USD'>(throughJson(a.dinero[i])),
        (value) => dinero.toDecimal(value),
      ),
      side('currency.js', (i) => currency(throughJson(a.currency[i]))),
      side('dnum', (i) => dnum.fromJSON(dnum.toJSON(a.dnum[i]!)), showDnum),
      side('big.js', (i) => new Big(throughJson(a.big[i])), fixed(2)),
      side('decimal.js', (i) => new Decimal(throughJson(a.decimal[i])), fixed(2)),
      side('bigdecimal.js', (i) => bigDecimal(throughJson(a.bigDecimal[i]!.toString())), showBigDecimal),
      side('Effect', (i) => effect.unsafeFromString(throughJson(effect.format(a.effect[i]!))), showEffect(2)),
      side('bignumber.js', (i) => new BigNumber(throughJson(a.bigNumber[i])), fixed(2)),
    ],
  };
});

export const stringifying = workload('JSON.stringify and JSON.parse', () => {
  const { a } = prices();
  return {
    ours: side('exactmoney', (i) => money(throughJson(a.number[i]))),
    variants: [
      side('on bigint', (i) => bigintMoney(throughJson(a.bigint[i]))),
      side('on big.js', (i) => bigjsMoney(throughJson(a.bigjs[i]))),
    ],
    peers: [side('dinero.js', (i) => dinero.dinero<'USD'>(throughJson(a.dinero[i])), showDinero)],
  };
});

export const readingEther = workload('money(text), 18 decimals', () => {
  const { x } = balances();
  return {
    ours: side('exactmoney', (i) => bigintMoney(x.text[i]!, ETH)),
    variants: [side('on big.js', (i) => bigjsMoney(x.text[i]!, ETH))],
    peers: [
      side('dnum', (i) => dnum.from(x.text[i]!, 18), showDnum),
      side('big.js', (i) => new Big(x.text[i]!), fixed(18)),
      side('decimal.js', (i) => new Decimal(x.text[i]!), fixed(18)),
      side('financial-number', (i) => financial(x.text[i]!)),
      side('bigdecimal.js', (i) => bigDecimal(x.text[i]!), showBigDecimal),
      side('Effect', (i) => effect.unsafeFromString(x.text[i]!), showEffect(18)),
      side('bignumber.js', (i) => new BigNumber(x.text[i]!), fixed(18)),
    ],
  };
});

const currencies = [EUR, GBP, USD, JPY, CHF];

/** currency.js drops the symbol, where ours finds the currency by it. */
export const parsingAmong = workload('parse among five currencies', () => {
  const { a } = prices();
  const typed = a.text.map((text, i) => intl.format(Number(text)).replace('$', '$€£'[i % 3]!));
  return {
    ours: side('exactmoney', (i) => parse(typed[i]!, { currency: currencies, locale: 'en-US' })),
    peers: [side('currency.js', (i) => currency(typed[i]!))],
  };
});
