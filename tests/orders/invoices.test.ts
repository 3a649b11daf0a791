// The example invoices of the XRechnung test suite and of GOBL, from ../shared/data.
import { existsSync, readFileSync } from 'node:fs';
import { priceOrder } from '@exactmoney/checkout';
import { getCurrency } from '@exactmoney/currencies';
import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { withMoney } from './support/figures.js';

const file = new URL('../../../shared/data/invoices.json', import.meta.url);
const worldFile = new URL('world-invoices.json', file);
const cents = (text) => new Decimal(text ?? 0).toFixed(2);
const taxesOf = ({ vatCategory, vatPercent }) => [{ code: vatCategory, percent: vatPercent ?? '0' }];

describe.runIf(existsSync(file) || process.env.EXACTMONEY_CI)('the official invoices', () => {
  test.each(calculators)('come out as stated on $name', ({ money }) => {
    const invoices = JSON.parse(readFileSync(file, 'utf8'));
    expect(invoices).toHaveLength(33);
    for (const { source, stated, roundingAmount, ...invoice } of invoices) {
      const currency = getCurrency(invoice.currency);
      const onLine = ({ amount }) => ({ amount: money(amount, currency) });
      const onOrder = (given) => ({ ...onLine(given), taxes: taxesOf(given) });
      const priced = priceOrder({
        currency,
        lines: invoice.lines.map((line) => ({
          unitPrice: money(line.unitPrice, currency),
          quantity: line.quantity,
          per: line.baseQuantity ?? 1,
          taxes: taxesOf(line),
          discounts: line.allowances.map(onLine),
          charges: line.charges.map(onLine),
        })),
        discounts: invoice.allowances.map(onOrder),
        charges: invoice.charges.map(onOrder),
        prepaid: money(invoice.prepaid ?? '0', currency),
        cashAdjustment: money(roundingAmount ?? '0', currency),
      });

      const totalOf = (kind) =>
        Decimal.sum(
          0,
          ...priced.adjustments.filter(({ id }) => id.startsWith(kind)).map(({ net }) => String(net)),
        );
      expect(
        {
          lines: priced.lines.map(({ net }) => String(net)),
          totals: [priced.subtotal, priced.net, priced.tax, priced.gross, priced.payable].map(String),
          adjustments: [cents(totalOf('discount').abs()), cents(totalOf('charge'))],
          breakdown: new Set(
            priced.taxes.map(({ code, percent, taxable, tax }) => [code, percent, taxable, tax].join(' ')),
          ),
        },
        source.path,
      ).toEqual({
        lines: invoice.lines.map(({ statedNet }) => cents(statedNet)),
        totals: [
          stated.sumOfLines,
          stated.taxExclusive,
          stated.taxTotal,
          stated.taxInclusive,
          stated.payable,
        ].map(cents),
        adjustments: [stated.allowanceTotal, stated.chargeTotal].map(cents),
        breakdown: new Set(
          stated.vatBreakdown.map((row) =>
            [row.vatCategory, Number(row.vatPercent), cents(row.taxable), cents(row.tax)].join(' '),
          ),
        ),
      });
    }
  });
});

describe.runIf(existsSync(worldFile) || process.env.EXACTMONEY_CI)('the invoices of many countries', () => {
  test.each(calculators)('come out as stated on $name', ({ money }) => {
    const invoices = JSON.parse(readFileSync(worldFile, 'utf8'));
    expect(invoices).toHaveLength(46);
    const totalsOf = ({ net, tax, gross, withheld = 0, payable }) =>
      [net, tax, gross, withheld, payable].map((figure) => new Decimal(String(figure)).toFixed());
    for (const { source, stated, ...order } of invoices) {
      expect(totalsOf(priceOrder(withMoney(order, money))), source).toEqual(totalsOf(stated));
    }
  });
});
