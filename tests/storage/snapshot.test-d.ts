import { add, format, money, toDecimal, toSnapshot, type Money, type Snapshot } from 'exactmoney';
import { getCurrency, USD, type CurrencyCode } from 'exactmoney/currencies';
import { fromJson } from 'exactmoney/storage';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

const price = money('19.99', USD);
toSnapshot(price) satisfies Json;
fromJson('') satisfies Json;

// Every kind of snapshot goes where any other does.
let held = toSnapshot<string>(price);
held = fromJson('');
held = { amount: '1', currency: USD, scale: 2 } satisfies Snapshot;
money(held) satisfies Money;
[format(held), toDecimal(held)] satisfies string[];
// @ts-expect-error: it goes through money() first
add(held, held);

getCurrency('EUR' satisfies CurrencyCode);
// @ts-expect-error: no such code
'EURO' satisfies CurrencyCode;
