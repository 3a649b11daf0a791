import assert from 'node:assert/strict';
import { convertOrder, priceOrder, refund } from '@exactmoney/checkout';
import { exchangeRates } from '@exactmoney/core';
import { EUR, getCurrency, INR, JPY, USD } from '@exactmoney/currencies';
import { toStripeLineItems } from '@exactmoney/payments';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { MODES, roundFraction, ten } from '../support/oracle.js';
import { outcome } from '../support/table.js';
import { checkColumns } from './support/always.js';
import { columns, inUnits, itemsOf, sum, unlessRefused, withMoney } from './support/figures.js';
import { dice } from './support/generate.js';
import { near, parse } from './oracle/fractions.js';
import { forOrders } from './support/property.js';
import { checkBases, figuresOf, keepsSign, staysEqual } from './support/scaled.js';

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const priceOf = ({ subtotal, orderDiscount = 0n }) => subtotal - orderDiscount;

function checkConverted(before, after, [top, bottom], rounding) {
  const converted = (value) => roundFraction(value * top, bottom, rounding);
  checkColumns(after);
  for (const name of ['gross', 'payable', 'prepaid'])
    assert.equal(after[name], converted(before[name]), name);
  assert.equal(
    after.gross - (after.withheld ?? 0n) - after.prepaid + after.cashAdjustment,
    after.payable,
    'owed',
  );
  for (const kind of ['taxes', 'withholdings'])
    before[kind]?.forEach(({ tax }, at) => assert.equal(after[kind][at].tax, converted(tax), 'a row of tax'));
  assert.equal(
    sum(after.lines, (line) => line.subtotal),
    after.subtotal,
    'subtotals add up',
  );
  assert.equal(
    sum(after.discounts ?? [], ({ amount }) => amount),
    sum(after.lines, (line) => line.orderDiscount ?? 0n),
    'discounts add up',
  );

  const hasTaker = after.net === 0n || itemsOf(before).some(({ net }) => net * after.net > 0n);
  itemsOf(before).forEach((item, at) => {
    const result = itemsOf(after)[at];
    assert.deepEqual([result.id, result.quantity], [item.id, item.quantity], 'ids and quantities');
    const signs = figuresOf(item).every((figure, index) => keepsSign(figure, figuresOf(result)[index]));
    assert.ok(signs || !hasTaker, 'a figure changes sign');
    assert.ok(
      near(result.gross, [item.gross * top, bottom], BigInt(2 * before.taxes.length + 2)),
      'pro rata',
    );
    assert.ok(staysEqual(item, result), 'equal taxes');
    if (hasTaker) checkBases(item, result);
    if (item.subtotal === undefined) return;
    assert.ok(keepsSign(item.subtotal, result.subtotal) || !hasTaker, 'a subtotal changes sign');
    const kept = ['net', 'gross'].find((name) => item[name] === priceOf(item));
    if (kept) assert.equal(priceOf(result), result[kept], 'the price of a line');
  });
}

describe.each(calculators)('convertOrder on $name', ({ name, money }) => {
  const rates = exchangeRates(EUR, { USD: '1.1684', JPY: '186.75', INR: '100' });
  const line = (price, quantity, taxes) => ({ unitPrice: money(price, EUR), quantity, taxes });
  const priced = priceOrder({
    currency: EUR,
    lines: [line('9.99', 3, [{ percent: '19' }])],
    prepaid: money('0.05', EUR),
  });

  test('gives the gross, the tax and the payable that convert would', () => {
    // 35.66, 5.69, 0.05 and 35.61 euros are 6659.505, 1062.6075, 9.3375 and 6650.1675 yen.
    const { net, tax, gross, prepaid, cashAdjustment, payable } = convertOrder(priced, JPY, rates);
    expect([net, tax, gross, prepaid, cashAdjustment, payable].join(' ')).toBe('5597 1063 6660 9 -1 6650');
    expect(String(convertOrder(priced, JPY, rates, { rounding: 'floor' }).gross)).toBe('6659');
    expect(convertOrder(priced, EUR, rates)).toStrictEqual(priced);
  });

  test('keeps equal taxes equal beside a line that has only one of them', () => {
    const [cgst, sgst] = ['CGST', 'SGST'].map((code) => ({ code, percent: '9' }));
    const lines = [[cgst, sgst], [cgst], [cgst, sgst]].map((taxes) => ({
      unitPrice: money('1050', INR),
      quantity: 1,
      taxes,
    }));
    const euros = convertOrder(priceOrder({ currency: INR, lines }), EUR, rates);
    expect(euros.taxes.map(({ tax }) => String(tax))).toEqual(['2.84', '1.89']);
    expect(euros.lines.map(({ taxes }) => taxes.map(({ tax }) => tax).join(' '))).toEqual([
      '0.95 0.95',
      '0.95',
      '0.94 0.94',
    ]);
  });

  test('refuses what it cannot convert', () => {
    const stored = throughJson(priced);
    const refused = [
      [[priced, getCurrency('GBP'), rates], 'MISSING_RATE'],
      [[priced, USD, { USD: '1.2' }], 'INVALID_ARGUMENT'],
      [[priced, USD, rates, { scale: 4 }], 'INVALID_ARGUMENT'],
      [[priced, USD, rates, { rounding: 'up' }], 'INVALID_ARGUMENT'],
      [[priced.gross, USD, rates], 'INVALID_ARGUMENT'],
      [[{ ...stored, lines: [] }, USD, rates], 'INVALID_ARGUMENT'],
      [[{ ...stored, discounts: [{ id: 'x', amount: stored.tax }] }, USD, rates], 'INVALID_ARGUMENT'],
      [[{ ...stored, payable: null }, USD, rates], 'INVALID_SNAPSHOT'],
    ];
    expect(refused.map(([given]) => outcome(() => Reflect.apply(convertOrder, undefined, given)))).toEqual(
      refused.map(([, code]) => code),
    );
  });

  test('adds up for seeded orders, rates and modes, and its result can be refunded and paid', () => {
    let count = 0;
    forOrders(`convert ${name}`, 150, (order, seed) => {
      const { pick, shuffle } = dice(seed + 13);
      const given = withMoney(order, money);
      const source = unlessRefused(() => priceOrder(given));
      if (!source) return;
      const currency = getCurrency(pick(['USD', 'KRW', 'BHD']));
      const rate = pick(['1.1684', '0.0053548', '186.75', '0.5', '1', '0.333']);
      const table = exchangeRates(given.currency, { [currency.code]: rate });
      const rounding = pick(MODES);
      const result = convertOrder(source, currency, table, { rounding });
      const [top, bottom] = parse(rate);
      const [before, after] = [inUnits(source), inUnits(result)];
      checkConverted(
        before,
        after,
        [top * ten(currency.exponent), bottom * ten(given.currency.exponent)],
        rounding,
      );
      count++;

      assert.deepEqual(
        convertOrder(throughJson(source), currency, table, { rounding, money }),
        result,
        'from JSON',
      );
      const shuffled = convertOrder({ ...source, lines: shuffle(source.lines) }, currency, table, {
        rounding,
      });
      assert.deepEqual(columns([inUnits(shuffled)]), columns([after]), 'the order of the lines');
      const refunds = [];
      const amount = money({ amount: after.gross / 3n, currency });
      for (const returned of [[{ id: 'item-1', quantity: '0.5' }], { amount }, 'all']) {
        const next = unlessRefused(() => refund(result, returned, refunds));
        if (next) refunds.push(next);
      }
      assert.deepEqual(columns(refunds.map(inUnits)), columns([after]), 'refunds add up');
      if (currency.code !== 'USD' || itemsOf(after).some((item) => item.gross < 0n) || after.payable <= 0n)
        return;
      const sent = unlessRefused(() => toStripeLineItems(result));
      if (sent)
        assert.equal(
          sum(sent, (item) => BigInt(item.price_data.unit_amount * item.quantity)),
          after.payable,
          'Stripe',
        );
    });
    expect(count).toBeGreaterThan(60);
  });
});
