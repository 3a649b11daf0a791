import { reactive } from '@vue/reactivity';
import * as dinero from '@dinero.js/currencies';
import {
  add,
  allocate,
  compare,
  convert,
  equal,
  exchangeRates,
  money,
  multiply,
  sum,
  toMinorUnits,
  toSnapshot,
  type Money,
} from 'exactmoney';
import { money as bigMoney } from 'exactmoney/bigint';
import { priceOrder } from 'exactmoney/checkout';
import { EUR, USD } from 'exactmoney/currencies';
import { expectTypeOf } from 'vitest';

const dollars = money('1', USD);
const euros = money('1', EUR);
const bigDollars = bigMoney('1', USD);

expectTypeOf(add(dollars, dollars)).toEqualTypeOf<Money<number, 'USD'>>();
expectTypeOf(sum([], dollars)).toEqualTypeOf<Money<number, 'USD'>>();
expectTypeOf(allocate(dollars, [euros, euros])).toEqualTypeOf<Money<number, 'USD'>[]>();
expectTypeOf(bigMoney(dollars)).toEqualTypeOf<Money<bigint, 'USD'>>();
expectTypeOf(money(toSnapshot(bigDollars))).toEqualTypeOf<Money<number, 'USD'>>();
expectTypeOf(convert([dollars, euros], EUR, exchangeRates(EUR, {}))).toEqualTypeOf<Money<number, 'EUR'>>();
expectTypeOf(toMinorUnits(bigDollars)).toEqualTypeOf<bigint>();
expectTypeOf(equal(dollars, euros)).toEqualTypeOf<boolean>();
expectTypeOf(money('1', dinero.USD)).toEqualTypeOf<Money<number>>();
// A code that is only known when the program runs meets any other.
const stored: Money = euros;
expectTypeOf(add(dollars, stored)).toEqualTypeOf<Money<number, 'USD'>>();
expectTypeOf(priceOrder({ currency: EUR, lines: [{ unitPrice: stored, quantity: 1 }] }).net).toEqualTypeOf<
  Money<number, 'EUR'>
>();
expectTypeOf(
  priceOrder({ currency: USD, lines: [{ unitPrice: bigDollars, quantity: 1 }] }).net,
).toEqualTypeOf<Money<bigint, 'USD'>>();
expectTypeOf(priceOrder({ currency: USD, lines: [] }).net).toEqualTypeOf<Money<number, 'USD'>>();
// @ts-expect-error: a line in another currency
priceOrder({ currency: EUR, lines: [{ unitPrice: dollars, quantity: 1 }] });
add(dollars, reactive({ dollars }).dollars);

// @ts-expect-error: two currencies
add(dollars, euros);
// @ts-expect-error: two currencies
compare(dollars, euros);
// @ts-expect-error: two currencies
sum([euros], dollars);
// @ts-expect-error: a cap in another currency
allocate(dollars, [1], { caps: [euros] });
// @ts-expect-error: two calculators
add(dollars, bigDollars);
// @ts-expect-error: two calculators
equal(dollars, bigDollars);
// @ts-expect-error: a snapshot is no money
add(dollars, { amount: 100, currency: USD, scale: 2 });
// @ts-expect-error: money is no factor
multiply(dollars, dollars);
// @ts-expect-error: dollars or cents?
money(19.99, USD);
// @ts-expect-error: no such mode
multiply(dollars, 2, { rounding: 'halfUp' });
// @ts-expect-error: read-only
dollars.amount = 2;
