import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { abs, check, decimalText, MODES, roundFraction, ten } from '../../../../tests/support/oracle.js';
import { outcome } from '../../../../tests/support/table.js';
import { priceOrder } from './price-order.js';
import { refund } from '../refunds/refund.js';

// Rates in thousandths of a percent, and quantities in hundredths.
const RATES = [0n, 7000n, 19000n, 9975n, 5000n];
const WHOLE = 100_000n;
const rates = fc.uniqueArray(fc.constantFrom(...RATES), { maxLength: 3 });

const plans = (least) =>
  fc.record({
    exponent: fc.constantFrom(0, 2, 3),
    lines: fc.array(
      fc.record({
        price: fc.oneof(fc.bigInt(0n, 500n), fc.bigInt(0n, 10n ** 10n)),
        quantity: fc.oneof(
          fc.bigInt(least * 5n + 1n, 9n).map((units) => units * 100n),
          fc.bigInt(least * 500n + 1n, 999n),
        ),
        per: fc.constantFrom(1n, 1n, 3n, 100n),
        off: fc.bigInt(0n, 40n),
        rates,
      }),
      { maxLength: 8 },
    ),
    spread: fc.bigInt(0n, 100n),
    shipping: fc.record({ amount: fc.bigInt(least * 999n, 999n), rates }),
    prepaid: fc.bigInt(-999n, 999n),
    step: fc.constantFrom(1n, 5n, 100n),
    pricesIncludeTax: fc.boolean(),
    taxRounding: fc.constantFrom('document', 'line', 'unit'),
    rounding: fc.constantFrom(...MODES),
  });

function orderOf(money, { exponent, lines, spread, shipping, prepaid, step, ...options }) {
  const currency = { code: 'XTS', base: 10, exponent };
  const taxes = (list) => list.map((rate) => ({ code: 'S', percent: decimalText(rate, 3) }));
  return {
    currency,
    lines: lines.map((line, index) => ({
      id: `l${index}`,
      unitPrice: money({ amount: line.price, currency, scale: exponent + 1 }),
      quantity: decimalText(line.quantity, 2),
      per: line.per,
      discounts: [{ percent: line.off }],
      taxes: taxes(line.rates),
    })),
    discounts: [{ percent: spread }],
    charges: [
      { id: 'shipping', amount: money({ amount: shipping.amount, currency }), taxes: taxes(shipping.rates) },
    ],
    prepaid: money({ amount: prepaid, currency }),
    cashIncrement: decimalText(step, exponent),
    ...options,
  };
}

/** The result with each amount as a bigint of minor units. */
function inUnits(result, exponent) {
  return JSON.parse(JSON.stringify(result), (_, value) => {
    if (value?.scale === undefined) return value;
    expect(value.scale).toBe(exponent);
    return BigInt(value.amount);
  });
}

const total = (items, key) => items.reduce((all, item) => all + (key ? item[key] : item), 0n);
const itemsOf = ({ lines, adjustments }) => [...lines, ...adjustments];

function expectColumnsToAddUp(result) {
  const items = itemsOf(result);
  for (const column of ['net', 'tax', 'gross']) expect(total(items, column)).toBe(result[column]);
  for (const part of [result, ...items]) {
    expect(part.net + part.tax).toBe(part.gross);
    expect(total(part.taxes, 'tax')).toBe(part.tax);
  }
  for (const row of result.taxes) {
    expect(row.taxable).toBe(
      total(
        items.filter((item) => item.taxes.some((tax) => tax.percent === row.percent)),
        'net',
      ),
    );
  }
}

/** A rate's tax by the definition of each `taxRounding`. */
function expectedTax(plan, priced, rate) {
  const round = (top, bottom) => roundFraction(top, bottom, plan.rounding);
  const exact = [...plan.lines, { ...plan.shipping, quantity: 100n }].flatMap(
    ({ rates: own, quantity }, index) => {
      const item = itemsOf(priced)[index];
      if (!own.includes(rate)) return [];
      return [
        plan.pricesIncludeTax
          ? [item.gross * rate, WHOLE + total(own), quantity]
          : [item.net * rate, WHOLE, quantity],
      ];
    },
  );
  if (plan.taxRounding === 'document')
    return round(...exact.reduce(([a, b], [c, d]) => [a * d + c * b, b * d], [0n, 1n]));
  return total(
    exact.map(([top, bottom, quantity]) =>
      plan.taxRounding === 'unit' && quantity
        ? round(round(top * 100n, bottom * quantity) * quantity, 100n)
        : round(top, bottom),
    ),
  );
}

describe.each(calculators)('random orders on $name', ({ money }) => {
  test('have the figures of their definition, and add up', () => {
    check(
      fc.property(plans(-1n), (plan) => {
        const round = (top, bottom) => roundFraction(top, bottom, plan.rounding);
        const priced = inUnits(priceOrder(orderOf(money, plan)), plan.exponent);
        const amount = plan.pricesIncludeTax ? 'gross' : 'net';
        expectColumnsToAddUp(priced);
        plan.lines.forEach(({ price, quantity, per, off }, index) => {
          const base = round(price * quantity, per * ten(3));
          const line = priced.lines[index];
          expect(line.subtotal).toBe(base - round(base * off, 100n));
          expect(line[amount] * line.subtotal >= 0n && abs(line[amount]) <= abs(line.subtotal)).toBe(true);
        });
        expect(priced.subtotal).toBe(total(priced.lines, 'subtotal'));
        expect(total(priced.lines, amount)).toBe(
          priced.subtotal - round(priced.subtotal * plan.spread, 100n),
        );
        for (const rate of RATES) {
          const row = priced.taxes.find(({ percent }) => Number(percent) === Number(decimalText(rate, 3)));
          // Included tax stops at its price, so an item with no net left may have less.
          const capped = plan.pricesIncludeTax && itemsOf(priced).some(({ net, gross }) => !net && gross);
          if (!capped) expect(row?.tax ?? 0n).toBe(expectedTax(plan, priced, rate));
        }
        expect(priced.payable).toBe(round(priced.gross - plan.prepaid, plan.step) * plan.step);
        expect(priced.gross - plan.prepaid + priced.cashAdjustment).toBe(priced.payable);
      }),
    );
  });

  test.each([0n, -1n])('are refunded exactly, piece by piece (least sign %s)', (least) => {
    check(
      fc.property(
        plans(least),
        fc.array(fc.tuple(fc.nat(), fc.bigInt(1n, 300n)), { maxLength: 25, size: 'max' }),
        (plan, picks) => {
          const order = priceOrder(orderOf(money, plan));
          const priced = inUnits(order, plan.exponent);
          const items = itemsOf(priced);
          const sizes = [...plan.lines.map((line) => abs(line.quantity)), 100n];
          const left = [...sizes];
          const refunds = [];
          const done = [];
          for (const [pick, wanted] of [...picks, ...sizes.map((size, index) => [index, size])]) {
            const index = pick % items.length;
            const quantity = wanted < left[index] ? wanted : left[index];
            if (!quantity) continue;
            left[index] -= quantity;
            refunds.push(
              refund(order, [{ id: items[index].id, quantity: decimalText(quantity, 2) }], refunds),
            );
            done.push(inUnits(refunds[refunds.length - 1], plan.exponent));
            expectColumnsToAddUp(done[done.length - 1]);
            for (const column of ['net', 'tax', 'gross']) {
              const error = done[done.length - 1][column] * sizes[index] - items[index][column] * quantity;
              expect(abs(error)).toBeLessThan(sizes[index]);
              if (items.every((item) => item[column] >= 0n))
                expect(total(done, column)).toBeLessThanOrEqual(priced[column]);
            }
          }
          expect([total(done, 'net'), total(done, 'tax')]).toEqual([priced.net, priced.tax]);
          for (const row of priced.taxes) {
            expect(
              total(
                done.flatMap(({ taxes }) => taxes.filter(({ percent }) => percent === row.percent)),
                'tax',
              ),
            ).toBe(row.tax);
          }
          expect(outcome(() => refund(order, [{ id: 'shipping', quantity: '0.01' }], refunds))).toBe(
            'INVALID_ARGUMENT',
          );
        },
      ),
      Number(process.env.RUNS ?? 60),
    );
  });
});
