import { toDecimal } from 'exactmoney/bigint';
import { JPY } from 'exactmoney/currencies';
import { expect, test } from 'vitest';
import { priceCart } from './bill.js';
import { fields, LOCALES, restate, sampleCart } from './cart.js';

function typed(id, text) {
  const cart = sampleCart();
  fields(cart).get(id).figure.text = text;
  return cart;
}
const total = (cart) => toDecimal(priceCart(cart).bill.order.payable);

test.each([
  ['line-1-price', '', 'Type an amount like 1,234.50.'],
  ['line-1-price', '4,50', 'Type an amount like 1,234.50.'],
  ['line-1-price', '1.234', 'USD has 2 decimals.'],
  ['line-1-price', '£5', 'This cart is in USD. Type an amount like 1,234.50.'],
  ['line-1-price', '-5', 'This can’t be negative.'],
  ['line-1-price', '1e999999999', 'This number is too long.'],
  ['line-1-quantity', '1e9000', 'This number is too long.'],
  ['line-1-quantity', '0', 'Use more than 0, or remove the item.'],
  ['line-1-quantity', 'two', 'Type a number, like 2 or 1.5.'],
  ['discount', '100.5', 'Use at most 100%.'],
  ['tax', '8.2555', 'Use at most 3 decimals.'],
  ['people', '0', 'Use a whole number from 1 to 24.'],
  ['people', '2.5', 'Use a whole number from 1 to 24.'],
  ['people', '25', 'Use a whole number from 1 to 24.'],
])('%s typed as "%s" has a problem and no bill', (id, text, problem) => {
  const { bill, problems } = priceCart(typed(id, text));
  expect([bill, [...problems]]).toEqual([undefined, [[id, problem]]]);
});

test('a discount may be as large as the items, and no larger', () => {
  // Shipping is left: 4.90 + 0.40.
  expect(total({ ...typed('discount', '123.99'), discountKind: 'amount' })).toBe('5.30');
  const { problems } = priceCart({ ...typed('discount', '124'), discountKind: 'amount' });
  expect(problems.get('discount')).toBe('This is more than the items cost.');
});

test('a blank tax is none', () => {
  expect(total(typed('tax', ' '))).toBe('116.49');
});

test('no change of locale changes the total', () => {
  // 37.49 + 32.00 + 1234567.50 − 123463.70 + 4.90 = 1111178.19, and 8.25% of that is 91672.20.
  const cart = typed('line-3-price', '$1,234,567.5');
  for (const locale of [...Object.keys(LOCALES), 'en-US']) {
    restate(cart, { locale });
    expect(total(cart), locale).toBe('1202850.39');
  }
});

test('a slip does not become a price under another locale', () => {
  const cart = typed('line-1-price', '1.234');
  restate(cart, { locale: 'de-DE' });
  expect([...priceCart(cart).problems.keys()]).toEqual(['line-1-price']);
});

test('text that a change of locale could not rewrite says so', () => {
  const cart = typed('line-1-price', '4,50');
  restate(cart, { locale: 'de-DE' });
  expect(priceCart(cart).problems.get('line-1-price')).toContain('typed for another locale');
});

test('a visit to a currency without decimals loses nothing', () => {
  const cart = sampleCart();
  const { currency } = cart;
  for (const change of [{ currency: JPY }, { locale: 'de-DE' }, { currency }]) restate(cart, change);
  expect([cart.lines[0].price.text, total(cart)]).toEqual(['24,99', '126.10']);
});
