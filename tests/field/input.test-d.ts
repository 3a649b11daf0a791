import { add, money, type Money } from 'exactmoney';
import * as big from 'exactmoney/bigint';
import { EUR, USD } from 'exactmoney/currencies';
import { moneyInput, readInput } from 'exactmoney/input';

declare const input: HTMLInputElement;
declare const form: FormData;

const field = moneyInput(input, {
  money,
  currency: USD,
  locale: 'en-US',
  onChange: (state) => state.status === 'valid' && add(state.value, money('1', USD)),
});
field.state.value satisfies Money<number, 'USD'> | undefined;
field.set(big.money('1', USD));
// @ts-expect-error The field is in dollars.
field.set(money('1', EUR));
// @ts-expect-error A <div> is no input.
moneyInput(document.createElement('div'), { money, currency: USD, locale: 'en-US' });

readInput(form.get('price'), { money: big.money, currency: EUR, locale: 'de-DE' }).value satisfies
  | Money<bigint, 'EUR'>
  | undefined;
