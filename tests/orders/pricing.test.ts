import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { checkColumns, negativesOf } from './support/always.js';
import { columns, sum } from './support/figures.js';
import { dice, EXPONENTS } from './support/generate.js';
import { audit } from './oracle/audit.js';
import { arithmetic } from './oracle/fractions.js';
import { extend } from './oracle/prices.js';
import { countOf } from './oracle/units.js';
import { forOrders, pricer } from './support/property.js';

describe.each(calculators)('seeded orders on $name', ({ name, money }) => {
  const price = pricer(money);

  test('have the figures of the oracle', () => {
    forOrders(`oracle ${name}`, 250, (order) => audit(order, price));
  });

  test('are the same when strict', () => {
    forOrders(`strict ${name}`, 50, (order) =>
      assert.deepEqual(price({ ...order, strict: true }), price(order)),
    );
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
      const tools = { ...arithmetic(order, EXPONENTS[order.currency]), note() {}, refuse() {} };
      for (const [index, line] of price(order)?.lines.entries() ?? []) {
        const { subtotal } = extend(order.lines[index], tools);
        if (subtotal >= 0n) assert.deepEqual(negativesOf(line), [], `negative on ${line.id}`);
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

  test('are mirrored by their credit notes, under discounts on some units and bounded charges', () => {
    const figuresOf = (priced, sign) =>
      priced &&
      [priced, ...priced.lines].map(({ gross, orderDiscount = 0n }) => [gross * sign, orderDiscount * sign]);
    const inPercent = (list = []) => list.filter(({ percent, base }) => percent && !base);
    forOrders(`mirror ${name}`, 100, ({ currency, lines, discounts, charges }) => {
      const priced = (sign) =>
        price({
          currency,
          lines: lines.map(({ id, unitPrice, quantity, taxes, discounts: own }) => ({
            id,
            unitPrice,
            quantity: String(sign * Number(quantity)),
            taxes,
            discounts: inPercent(own).filter((given) => countOf(given) !== undefined),
          })),
          discounts: inPercent(discounts).filter((given) => countOf(given) !== undefined),
          charges: inPercent(charges).map((given) => ({ ...given, discounts: [] })),
          taxRounding: 'line',
        });
      const [sale, credit] = [priced(1), priced(-1)];
      // On a base of zero, a charge is its min on both.
      if (sale && [0n, sum(sale.discounts ?? [], ({ amount }) => amount)].includes(sale.subtotal)) return;
      assert.deepEqual(figuresOf(credit, -1n), figuresOf(sale, 1n));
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
    const ofUnits = ['cheapest', 'mostExpensive'];
    const ofCharges = ['base', 'min', 'max', 'afterDiscounts'];
    const wanted = [
      ...under('lines', ['per', 'discountable']),
      ...under('lines.taxes', ['included', 'compound', 'withheld']),
      ...under('lines.discounts', [...ofDiscounts, ...ofUnits, 'perUnit']),
      ...under('lines.charges', [...ofCharges, 'perUnit', 'discountable']),
      ...under('discounts', [...ofDiscounts, ...ofUnits, 'lines', 'taxes.percent']),
      ...under('charges', [...ofCharges, 'taxedAsLines', 'taxes.withheld']),
      ...under('charges.discounts', ofDiscounts),
      'rounding',
      'taxIncrement',
      'prepaid',
      'cashIncrement',
      'cashAdjustment',
      'a discount held to its max',
      'a discount stopped at zero',
      'a discount stopped by a charge',
      'a share moved off a line at zero',
      'a discount on some units stopped at zero',
      'units of equal price',
      'a charge held to its min',
      'a charge held to its max',
      'a charge held to its min, on a credit',
      'a charge held to its max, on a credit',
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
