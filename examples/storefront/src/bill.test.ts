import { toDecimal } from 'exactmoney/bigint';
import { readInput } from 'exactmoney/input';
import { expect, test } from 'vitest';
import { priceCart } from './bill.js';
import { fieldOptions, firstNumber, sampleCart } from './cart.js';

/** The sample cart, with `text` typed in one field. */
function priced(typedIn, text, choices = {}) {
  const cart = { ...sampleCart(), ...choices };
  const states = [...fieldOptions(cart)].map(([id, options]) => [
    id,
    readInput(id === typedIn ? text : firstNumber(id), options),
  ]);
  return priceCart(cart, new Map(states));
}
const total = ({ bill }) => toDecimal(bill.order.payable);

test.each([
  ['line-1-price', '', 'Type an amount like 1,234.50.'],
  ['line-1-price', '4,5000', 'Type an amount like 1,234.50.'],
  ['line-1-price', '1.234', 'USD has 2 decimals.'],
  ['line-1-price', '£5', 'This cart is in USD. Type an amount like 1,234.50.'],
  ['line-1-price', '-5', 'This can’t be negative.'],
  ['line-1-price', '1e999999999', 'This number is too long.'],
  ['line-1-quantity', '1e9000', 'This number is too long.'],
  ['line-1-quantity', '0', 'Use more than 0, or remove the item.'],
  ['line-1-quantity', 'two', 'Type a number, like 2 or 1.5.'],
  ['discount', '100.5', 'Use at most 100%.'],
  ['line-1-tax', '8.2555', 'Use at most 3 decimals.'],
  ['people', '0', 'Use a whole number from 1 to 24.'],
  ['people', '2.5', 'Use a whole number from 1 to 24.'],
  ['people', '25', 'Use a whole number from 1 to 24.'],
])('%s typed as "%s" has a problem and no bill', (id, text, problem) => {
  const { bill, problems } = priced(id, text);
  expect([bill, [...problems]]).toEqual([undefined, [[id, problem]]]);
});

test('a discount may be as large as the items, and no larger', () => {
  // Shipping is left: 4.90, with 2.5% of 1.48 and 8.25% of 3.42.
  expect(total(priced('discount', '123.99', { discountKind: 'amount' }))).toBe('5.22');
  const { problems } = priced('discount', '124', { discountKind: 'amount' });
  expect(problems.get('discount')).toBe('This is more than the items cost.');
});

test.each([
  ['TEA20', '10', '-5.00'],
  // 37.49 less 18.75 leaves 18.74, of which 20% is under the cap.
  ['TEA20', '50', '-3.75'],
  ['TEA20', '100', '0.00'],
  ['GIFT150', '10', '-111.59'],
  ['3FOR2', '0', '-8.00'],
  ['3FOR2', '100', '0.00'],
])('%s after %s percent off takes %s', (coupon, percent, taken) => {
  expect(toDecimal(priced('discount', percent, { coupon }).bill.coupon)).toBe(taken);
});

test.each([
  // Cheap tea is not the free item, and more tea earns no second one.
  ['line-1-price', '1', '-7.20', undefined],
  ['line-1-quantity', '9', '-7.20', undefined],
  ['line-2-quantity', '4.999', '-7.20', undefined],
  ['line-2-quantity', '5', '-14.40', undefined],
  ['line-2-price', '0', '0.00', 'This takes three items besides the tea.'],
  ['line-2-quantity', '9'.repeat(40), '0.00', 'These are too many items for this code.'],
])('3FOR2 with %s at %s takes %s', (id, text, taken, problem) => {
  const { bill, couponProblem } = priced(id, text, { coupon: '3FOR2' });
  expect([toDecimal(bill.coupon), couponProblem]).toEqual([taken, problem]);
});

test('a blank tax is none', () => {
  expect(total(priced('line-1-tax', ' '))).toBe('118.21');
});

test('a half-typed number has no problem and no bill', () => {
  const { bill, problems } = priced('line-1-price', '1,2');
  expect([bill, problems.size]).toEqual([undefined, 0]);
});
