import { exchangeRates, money, type Money } from 'exactmoney';
import { money as bigMoney } from 'exactmoney/bigint';
import {
  convertOrder,
  priceOrder,
  refund,
  type PricedOrder,
  type Refund,
  type ReturnedItem,
} from 'exactmoney/checkout';
import { EUR, USD } from 'exactmoney/currencies';
import { expectTypeOf } from 'vitest';

const amount = money('1', EUR);
const priced = priceOrder({ currency: EUR, lines: [{ unitPrice: amount, quantity: 1 }] });
const rates = exchangeRates(EUR, { USD: '1.2' });

expectTypeOf(refund(priced, 'all', [])).toEqualTypeOf<Refund<number, 'EUR'>>();
expectTypeOf(refund(priced, { amount }, []).gross).toEqualTypeOf<Money<number, 'EUR'>>();
expectTypeOf<Parameters<typeof refund>[1]>().toEqualTypeOf<readonly ReturnedItem[]>();
// @ts-expect-error One item goes in a list.
refund(priced, { id: 'tea', amount }, []);

expectTypeOf(convertOrder(priced, USD, rates)).toEqualTypeOf<PricedOrder<number, 'USD'>>();
expectTypeOf(convertOrder(JSON.parse('{}'), USD, rates, { money: bigMoney }).net).toEqualTypeOf<
  Money<bigint, 'USD'>
>();
