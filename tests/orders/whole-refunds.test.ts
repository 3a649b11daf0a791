import assert from 'node:assert/strict';
import { priceOrder, refund } from '@exactmoney/checkout';
import { EUR, USD } from '@exactmoney/currencies';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { abs } from '../support/oracle.js';
import { outcome } from '../support/table.js';
import { checkColumns } from './support/always.js';
import { columns, equalTaxesOf, inUnits, itemsOf, sum, unlessRefused, withMoney } from './support/figures.js';
import { dice } from './support/generate.js';
import { near } from './oracle/fractions.js';
import { forOrders } from './support/property.js';
import { checkBases, figuresOf, keepsSign, less, staysEqual } from './support/scaled.js';

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const partsOf = (refunds, { id }) => refunds.flatMap(itemsOf).filter((part) => part.id === id);

/** `left` is what remained of each item of `order`. */
function checkAmount(order, left, amount, result) {
  const [before, after] = [columns(left), columns([result])];
  assert.equal(result.gross, amount, 'the gross is the amount');
  const evened = itemsOf(order).some((item) => equalTaxesOf(item).length > 0);
  for (const [name, value] of Object.entries(before)) {
    if (!name.endsWith('% tax') || (evened && name.startsWith('taxes'))) continue;
    assert.ok(near(after[name] ?? 0n, [value * amount, before.gross]), `the row is pro rata: ${name}`);
  }
  left.forEach((rest, at) => {
    const [part] = partsOf([result], rest);
    if (!part) return;
    assert.deepEqual([part.quantity, part.amount], ['0', part.gross], 'the marks of an amount');
    assert.ok(figuresOf(part).some(Boolean), 'only zeros');
    figuresOf(rest).forEach((figure, index) => {
      const share = figuresOf(part)[index];
      assert.ok(keepsSign(figure, share) && abs(share) <= abs(figure), 'a share passes what remains');
    });
    const slack = BigInt(2 * order.taxes.length + 2);
    assert.ok(near(part.gross, [rest.gross * amount, before.gross], slack), 'an item is pro rata');
    checkBases(rest, part);
    const item = itemsOf(order)[at];
    if (staysEqual(item, rest) && before.net > 2n) assert.ok(staysEqual(item, part), 'equal taxes');
  });
}

describe.each(calculators)('refunds of a whole order on $name', ({ name, money }) => {
  const eur = (text) => money(text, EUR);
  const line = (id, price, more) => ({ id, unitPrice: eur(price), quantity: 1, ...more });
  const price = (lines, more) => priceOrder({ currency: EUR, lines, ...more });
  const grosses = (result) => itemsOf(result).map(({ id, gross }) => `${id} ${gross}`);
  const taxes = [{ percent: '19' }];

  test('a plan upgrade gives back up to what was paid', () => {
    const priced = price([line('old', '-29'), line('new', '99')]);
    const half = refund(priced, { amount: eur('35') }, []);
    expect(grosses(half)).toEqual(['old -14.50', 'new 49.50']);
    expect(() => refund(priced, { amount: eur('35.01') }, [half])).toThrow(/only EUR 35.00 remains/);
    expect(grosses(refund(priced, { amount: eur('70') }, []))).toEqual(['old -29.00', 'new 99.00']);
  });

  test('a free gift takes no share of an amount, and comes back with all', () => {
    const priced = price([line('a', '10', { taxes }), line('gift', '0'), line('b', '10', { taxes })], {
      pricesIncludeTax: true,
    });
    const first = refund(priced, { amount: eur('5') }, []);
    expect(grosses(first)).toEqual(['a 2.50', 'b 2.50']);
    const rest = refund(priced, 'all', [first]);
    expect(grosses(rest)).toEqual(['a 7.50', 'gift 0.00', 'b 7.50']);
    expect(() => refund(priced, 'all', [first, rest])).toThrow(/Nothing of the order remains/);
  });

  test('what a cancelled amount leaves of a negative line still comes back', () => {
    const priced = price([line('old', '-29'), line('new', '99')]);
    const goods = refund(priced, 'all', [refund(priced, { amount: eur('7') }, [])]);
    expect(grosses(refund(priced, 'all', [goods]))).toEqual(['old -2.90', 'new 9.90']);
    expect(grosses(refund(priced, [{ id: 'old' }], [goods]))).toEqual(['old -2.90']);
  });

  test('no part of a line with a withheld tax has a negative payable', () => {
    const held = { quantity: 3, per: 3, taxes: [{ percent: '5', withheld: true }] };
    const priced = price([line('a', '0.02', held)], { rounding: 'expand' });
    const refunds = [];
    for (let count = 0; count < 3; count++) refunds.push(refund(priced, [{ id: 'a', quantity: 1 }], refunds));
    expect(refunds.map(({ gross, payable }) => `${gross} ${payable}`)).toEqual([
      '0.01 0.01',
      '0.00 0.00',
      '0.01 0.00',
    ]);
  });

  test('other requests are refused', () => {
    const priced = price([line('a', '10')]);
    const asked = (returned) => outcome(() => refund(priced, returned, []).gross);
    const amount = eur('1');
    const bad = [
      'All',
      null,
      {},
      amount,
      { id: 'a', amount },
      { id: 'a' },
      { amount, quantity: 1 },
      { amount: 100 },
    ];
    for (const returned of [...bad, ...['0', '-1', '10.01'].map((text) => ({ amount: eur(text) }))])
      expect([returned, asked(returned)]).toEqual([returned, 'INVALID_ARGUMENT']);
    expect(asked({ amount: money('1', USD) })).toBe('CURRENCY_MISMATCH');
    expect(asked({ amount: eur('1.005') })).toBe('ROUNDING_REQUIRED');
  });

  test('seeded amounts, returns and cancellations add up to the order', () => {
    let amounts = 0;
    forOrders(`whole ${name}`, 150, (order, seed) => {
      const { below, chance, pick } = dice(seed + 11);
      const given = withMoney(order, money);
      const priced = unlessRefused(() => priceOrder(given));
      if (!priced) return;
      const whole = inUnits(priced);
      const send = chance(30)
        ? (returned, earlier) => refund(throughJson(priced), returned, throughJson(earlier), { money })
        : (returned, earlier) => refund(priced, returned, earlier);
      const ofAmount = (amount, earlier) =>
        unlessRefused(() => send({ amount: money({ amount, currency: given.currency }) }, earlier));
      const standing = [];
      const leftOver = () => itemsOf(whole).map((item) => less(item, partsOf(standing.map(inUnits), item)));

      for (let steps = below(8); steps > 0; steps--) {
        if (standing.length > 0 && chance(25)) standing.splice(below(standing.length), 1);
        const left = leftOver();
        const gross = sum(left, (item) => item.gross);
        assert.equal(ofAmount(gross + 1n, standing), undefined, 'more than remains');
        if (gross > 0n && chance(60)) {
          const amount = pick([1n, gross, 1n + BigInt(below(Number(gross))), (gross + 2n) / 3n]);
          const result = ofAmount(amount, standing);
          checkAmount(whole, left, amount, inUnits(result));
          if (amount === gross)
            assert.deepEqual(columns([inUnits(result)]), columns([inUnits(send('all', standing))]), 'as all');
          standing.push(result);
          amounts++;
        } else if (left.length > 0) {
          const some = chance(15) ? 'all' : [{ id: pick(left).id, quantity: pick([undefined, 1, '0.5']) }];
          const result = unlessRefused(() => send(some, standing));
          if (result) standing.push(result);
        }
      }
      const rest = unlessRefused(() => send('all', standing));
      if (rest) standing.push(rest);
      for (const each of standing) checkColumns(inUnits(each));
      assert.deepEqual(leftOver().flatMap(figuresOf).filter(Boolean), [], 'left over after all');
      assert.equal(
        unlessRefused(() => send('all', standing)),
        undefined,
        'all, twice',
      );
    });
    expect(amounts).toBeGreaterThan(60);
  });

  test('the totals of an amount do not depend on the order of the lines', () => {
    forOrders(`whole shuffled ${name}`, 100, (order, seed) => {
      const given = withMoney(order, money);
      const priced = unlessRefused(() => priceOrder(given));
      const { below, shuffle } = dice(seed);
      const gross = priced ? inUnits(priced).gross : 0n;
      if (gross <= 0n) return;
      const amount = money({ amount: 1 + below(Number(gross)), currency: given.currency });
      const [first, second] = [priced, { ...priced, lines: shuffle(priced.lines) }].map((each) =>
        columns([inUnits(refund(each, { amount }, []))]),
      );
      assert.deepEqual(second, first);
    });
  });
});
