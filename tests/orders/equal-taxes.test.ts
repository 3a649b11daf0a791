// India's CGST and SGST are halves of one tax, and a credit note must show them equal.
import { priceOrder, refund } from '@exactmoney/checkout';
import { INR } from '@exactmoney/currencies';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { checkColumns } from './support/always.js';
import { columns, inUnits, itemsOf } from './support/figures.js';
import { dice } from './support/generate.js';
import { returnAll } from './support/returns.js';

const halves = (percent) => ['CGST', 'SGST'].map((code) => ({ code, percent }));
const shown = ({ net, taxes, gross }) => [net, ...taxes.map(({ tax }) => tax), gross].join(' ');

describe.each(calculators)('equal taxes on $name', ({ money }) => {
  const inr = (amount) => money({ amount, currency: INR });
  const pair = priceOrder({
    currency: INR,
    lines: [{ id: 'tea', unitPrice: inr(1050), quantity: 2, taxes: halves('9') }],
  });
  const one = [{ id: 'tea', quantity: 1 }];

  test('are equal in each refund, and the net takes the odd unit', () => {
    const first = refund(pair, one, []);
    expect([first, refund(pair, one, [first])].map(shown)).toEqual([
      '10.49 0.95 0.95 12.39',
      '10.51 0.94 0.94 12.39',
    ]);
  });

  test('complete an order whose stored refund left them unequal', () => {
    const taxes = [95, 94].map((tax, at) => ({ ...halves('9')[at], taxable: inr(1050), tax: inr(tax) }));
    const totals = { net: inr(1050), taxes, tax: inr(189), gross: inr(1239) };
    const earlier = { lines: [{ ...one[0], quantity: '1', ...totals }], adjustments: [], ...totals };
    expect(shown(refund(pair, one, [earlier]))).toBe('10.50 0.94 0.95 12.39');
    expect(() => refund(pair, [{ id: 'tea', quantity: 2 }], [earlier])).toThrow(/only "1" remains/);
  });

  test('stay equal in seeded returns and refunds of an amount, some of them cancelled', () => {
    for (let seed = 0; seed < 150; seed++) {
      const { below, chance, pick } = dice(seed);
      const cess = chance(30) ? [{ code: 'CESS', percent: '12' }] : [];
      const priced = priceOrder({
        currency: INR,
        taxRounding: 'line',
        pricesIncludeTax: chance(30),
        lines: Array.from({ length: 1 + below(3) }, () => ({
          unitPrice: inr(100 + below(pick([300, 100_000]))),
          quantity: 1 + below(9),
          taxes: [...halves(pick(['2.5', '6', '9', '14'])), ...cess],
        })),
      });
      const send = (request, earlier) => refund(priced, request, earlier);
      const observe = ({ item, parts, part }) => {
        const isEqual = ({ taxes }) => taxes[0].tax === taxes[1].tax;
        const netLeft = parts.reduce((rest, { net }) => rest - net, item.net);
        if ([item, ...parts].every(isEqual) && netLeft > 0n)
          expect([seed, isEqual(part)]).toEqual([seed, true]);
        expect([part.net, ...part.taxes.map(({ tax }) => tax)].filter((value) => value < 0n)).toEqual([]);
      };
      const refunds = returnAll(priced, seed, send, { asMoney: inr, cancel: () => seed % 2, observe });
      for (const { units } of refunds) checkColumns(units);
      expect(columns(refunds.flatMap(({ units }) => itemsOf(units)))).toEqual(columns([inUnits(priced)]));
    }
  });
});
