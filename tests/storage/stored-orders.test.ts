import { readFileSync } from 'node:fs';
import { refund } from '@exactmoney/checkout';
import { moneyReviver } from '@exactmoney/snapshot';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';

const samples = ['orders-format-1', 'orders-format-1-more'].flatMap(
  (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8')).samples,
);
const plain = (value) => JSON.parse(JSON.stringify(value));
const total = (figures) => figures.reduce((sum, { amount }) => sum + BigInt(amount), 0n);

describe.each(samples)('format 1: an order with $title', ({ priced, refunds, returned: asked, next }) => {
  const returnedOn = (money) => JSON.parse(JSON.stringify(asked), moneyReviver({ money }));
  const able = calculators.filter(({ name }) => name !== 'number' || priced.net.currency.code !== 'ETH');

  test.each(able)('gives the next refund that it gave then, on $name', ({ money }) => {
    expect(plain(refund(priced, returnedOn(money), refunds, { money }))).toEqual(next);
    const revived = JSON.parse(JSON.stringify({ priced, refunds }), moneyReviver({ money }));
    expect(plain(refund(revived.priced, returnedOn(money), revived.refunds))).toEqual(next);
  });

  test.each(able)('gives it too when a database has put null for what is absent, on $name', ({ money }) => {
    const absent = { amount: null, afterAmount: null, withholdings: null, withheld: null, payable: null };
    const row = (each) => ({ code: null, ...each });
    const item = (each) => ({ ...absent, orderDiscount: null, ...each, taxes: each.taxes.map(row) });
    const whole = (each) => ({
      discounts: null,
      ...item(each),
      lines: each.lines.map(item),
      adjustments: each.adjustments.map(item),
    });
    expect(plain(refund(whole(priced), returnedOn(money), refunds.map(whole), { money }))).toEqual(next);
  });

  test.each(able)('can be refunded to the last unit, on $name', ({ money }) => {
    const all = [...refunds];
    for (const { id } of [...priced.lines, ...priced.adjustments]) {
      all.push(plain(refund(priced, [{ id }], all, { money })));
    }
    for (const field of ['net', 'tax', 'gross', ...(priced.withheld ? ['withheld'] : [])]) {
      expect(total(all.map((each) => each[field]))).toBe(total([priced[field]]));
    }
    for (const { code, percent, tax } of priced.taxes) {
      const rows = all
        .flatMap(({ taxes }) => taxes)
        .filter((row) => row.code === code && row.percent === percent);
      expect(total(rows.map((row) => row.tax))).toBe(total([tax]));
    }
  });
});
