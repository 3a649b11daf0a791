import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { checkColumns, negativesOf } from './always.js';
import { columns, sum } from './figures.js';
import { dice, EXPONENTS } from './generate.js';
import { audit } from './oracle/audit.js';
import { arithmetic } from './oracle/fractions.js';
import { extend } from './oracle/prices.js';
import { forOrders, pricer } from './property.js';

describe.each(calculators)('seeded orders on $name', ({ name, money }) => {
  const price = pricer(money);

  test('have the figures of the oracle', () => {
    forOrders(`oracle ${name}`, 250, (order) => audit(order, price));
  });

  test('add up in every column', () => {
    forOrders(`columns ${name}`, 100, (order) => {
      const priced = price(order);
      if (!priced) return;
      checkColumns(priced);
      const { lines, gross, withheld = 0n, prepaid, cashAdjustment, discounts = [] } = priced;
      expect(sum(lines, (line) => line.subtotal)).toBe(priced.subtotal);
      expect(sum(lines, (line) => line.orderDiscount ?? 0n)).toBe(sum(discounts, ({ amount }) => amount));
      expect(priced.payable).toBe(gross - withheld - prepaid + cashAdjustment);
    });
  });

  test('have no negative figure on a positive line', () => {
    forOrders(`signs ${name}`, 150, (order) => {
      const tools = { ...arithmetic(order, EXPONENTS[order.currency]), note() {} };
      for (const [index, line] of price(order)?.lines.entries() ?? []) {
        const { subtotal, open } = extend(order.lines[index], tools);
        // A negative charge that is not discountable is a discount of the line's own.
        if (subtotal >= 0n && open <= subtotal)
          assert.deepEqual(negativesOf(line), [], `negative on ${line.id}`);
      }
    });
  });

  test('have the same totals and rows in any order of the lines', () => {
    const totalsOf = (priced) =>
      priced && { ...columns([priced]), payable: priced.payable, discounts: priced.discounts };
    forOrders(`sequence ${name}`, 150, (order, seed) => {
      const expected = totalsOf(price(order));
      for (const lines of [order.lines.toReversed(), dice(seed).shuffle(order.lines)]) {
        assert.deepEqual(totalsOf(price({ ...order, lines })), expected);
      }
    });
  });
});

describe('the proof itself', () => {
  const price = pricer(calculators[0].money);

  test('reaches every field and every rare event in orders that are priced', () => {
    const counts = {};
    const note = (event) => (counts[event] = (counts[event] ?? 0) + 1);
    const noteFields = (value, path) => {
      if (Array.isArray(value)) for (const entry of value) noteFields(entry, path);
      else if (typeof value !== 'object') note(path);
      else for (const [key, part] of Object.entries(value)) noteFields(part, path ? `${path}.${key}` : key);
    };
    forOrders('reach', 1000, (order) => {
      audit(order, price, note);
      if (price(order)) noteFields(order, '');
    });
    const under = (path, fields) => fields.map((field) => `${path}.${field}`);
    const ofDiscounts = ['amount', 'percent', 'base', 'compound', 'max', 'stopAtZero'];
    const wanted = [
      ...under('lines', ['per', 'discountable']),
      ...under('lines.taxes', ['included', 'compound', 'withheld']),
      ...under('lines.discounts', [...ofDiscounts, 'perUnit']),
      ...under('lines.charges', ['base', 'perUnit', 'discountable']),
      ...under('discounts', [...ofDiscounts, 'lines', 'taxes.percent']),
      ...under('charges', ['base', 'taxedAsLines', 'taxes.withheld']),
      ...under('charges.discounts', ofDiscounts),
      'rounding',
      'taxIncrement',
      'prepaid',
      'cashIncrement',
      'cashAdjustment',
      'a discount held to its max',
      'a discount stopped at zero',
      'a tie in a discount',
      'a tie in a tax',
      'the price cap on an item',
      'the price cap on a rate',
      'a charge divided among sets of taxes',
      'a refusal',
    ];
    expect(wanted.filter((event) => (counts[event] ?? 0) < 5)).toEqual([]);
  });

  test.each(['document', 'line', 'unit'])('notices a tax that is a cent off, by %s', (taxRounding) => {
    const line = { id: 'tea', unitPrice: '0.50', quantity: '1', taxes: [{ percent: '19' }] };
    const order = { currency: 'EUR', lines: [line], taxRounding };
    audit(order, price);
    expect(() => audit(order, () => price({ ...order, rounding: 'floor' }))).toThrow('19%');
  });
});
