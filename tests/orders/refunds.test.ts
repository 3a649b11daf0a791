import assert from 'node:assert/strict';
import { priceOrder, refund } from '@exactmoney/checkout';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { abs } from '../support/oracle.js';
import { checkColumns, negativesOf } from './support/always.js';
import { columns, equalTaxesOf, inUnits, itemsOf, unlessRefused, withMoney } from './support/figures.js';
import { near } from './oracle/fractions.js';
import { forOrders } from './support/property.js';
import { hundredths, returnAll } from './support/returns.js';

const isReturn = (one) => itemsOf(one).every(({ amount }) => !amount);
const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** Until an amount is refunded, a return is pro rata to the item; from then on, to what remains of it. */
function checkProRata({ item, parts, quantity, amount, part }) {
  const left = (column) => parts.reduce((rest, earlier) => rest - earlier[column], item[column]);
  // Equal taxes outrank the bounds on net and tax.
  const evened = equalTaxesOf(item).length > 0;
  if (amount) {
    assert.deepEqual([part.quantity, part.amount, part.gross], ['0', amount, amount]);
    assert.ok(
      evened || near(part.net, [left('net') * amount, left('gross')]),
      'the net of an amount is pro rata',
    );
    return;
  }
  if (quantity === 0n) return;
  for (const column of evened ? ['gross'] : ['net', 'tax', 'gross']) {
    const [whole, count] = parts.some((earlier) => earlier.amount)
      ? [left(column), quantity]
      : [item[column], hundredths(item)];
    assert.ok(near(part[column], [whole * hundredths(part), count]), `the ${column} of a return is pro rata`);
  }
}

function checkSigns({ item, parts, part }) {
  if (negativesOf(item).length > 0) return;
  assert.deepEqual(negativesOf(part), [], 'negative in a refund');
  if ((item.withheld ?? 0n) <= item.gross)
    assert.ok((part.withheld ?? 0n) <= part.gross, 'a negative payable');
  const all = columns([item]);
  for (const [name, value] of Object.entries(columns([...parts, part]))) {
    assert.ok(value <= (all[name] ?? 0n), `refunds pass the item's ${name}`);
  }
}

describe.each(calculators)('seeded refunds on $name', ({ name, money }) => {
  /** Returns the whole of each order, and checks that the refunds add up to it. */
  function returnOrders(title, { amounts, stored, cancel, observe }) {
    const seen = new Set();
    forOrders(`${title} ${name}`, 40, (order, seed) => {
      const given = withMoney(order, money);
      const priced = unlessRefused(() => priceOrder(given));
      if (!priced) return;
      const send = stored
        ? (request, earlier) => refund(throughJson(priced), request, throughJson(earlier), { money })
        : (request, earlier) => refund(priced, request, earlier);
      const asMoney = (amount) => money({ amount, currency: given.currency });
      const standing = returnAll(priced, seed, send, { asMoney: amounts && asMoney, cancel, observe });
      const refunds = standing.map(({ units }) => units);
      const figures = inUnits(priced);

      for (const one of refunds) {
        checkColumns(one);
        assert.equal(one.payable, figures.withholdings && one.gross - one.withheld, 'payable of a refund');
        if (one.withheld) seen.add('withheld');
        if (itemsOf(one).some(({ amount }) => amount)) seen.add('amount');
      }
      assert.deepEqual(columns(refunds), columns([figures]), 'the refunds add up to the order');
      for (const item of itemsOf(figures)) {
        const parts = refunds.flatMap(itemsOf).filter(({ id }) => id === item.id);
        assert.deepEqual(columns(parts), columns([item]), 'the refunds add up to the item');
      }
      const earlier = standing.map(({ result }) => result);
      for (const { id, gross } of itemsOf(figures).slice(-1)) {
        for (const more of [{ quantity: '0.01' }, { amount: asMoney(abs(gross) || 1n) }]) {
          assert.equal(
            unlessRefused(() => send([{ id, ...more }], earlier)),
            undefined,
            'more than remains',
          );
        }
      }
    });
    return [...seen];
  }

  test.each([
    ['of quantities add up, pro rata', { observe: checkProRata }],
    ['of quantities and amounts add up, pro rata', { amounts: true, observe: checkProRata }],
    ['of a positive item are positive, and never pass it', { amounts: true, observe: checkSigns }],
    ['add up through JSON', { amounts: true, stored: true }],
    ['add up after returns are cancelled', { amounts: true, cancel: isReturn, observe: checkSigns }],
    ['add up after any are cancelled', { amounts: true, cancel: () => true, observe: checkSigns }],
  ])('%s', (title, options) => {
    const seen = returnOrders(title, options);
    expect(seen).toContain('withheld');
    expect(seen.includes('amount')).toBe(options.amounts ?? false);
  });

  test('add up after the amount that came before a return is cancelled', () => {
    const given = withMoney(
      { currency: 'EUR', lines: [{ id: 'tea', unitPrice: '10.00', quantity: 2 }] },
      money,
    );
    const priced = priceOrder(given);
    const goodwill = refund(priced, [{ id: 'tea', amount: money('4.00', given.currency) }], []);
    const first = refund(priced, [{ id: 'tea', quantity: 1 }], [goodwill]);
    const rest = refund(priced, [{ id: 'tea' }], [first]);
    expect([first.gross, rest.gross].map(String)).toEqual(['8.00', '12.00']);
  });

  test('give back what remains once the goods are back and an amount is cancelled', () => {
    const given = withMoney(
      { currency: 'EUR', lines: [{ id: 'tea', unitPrice: '10.00', quantity: 1 }] },
      money,
    );
    const priced = priceOrder(given);
    const off = (amount, earlier) =>
      refund(priced, [{ id: 'tea', amount: money(amount, given.currency) }], earlier);
    const kept = off('1.00', []);
    const goods = refund(priced, [{ id: 'tea' }], [kept, off('4.00', [kept])]);
    expect(String(refund(priced, [{ id: 'tea' }], [kept, goods]).gross)).toBe('4.00');
  });
});
