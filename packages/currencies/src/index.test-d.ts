import type { Currency } from '@exactmoney/core';
import { expectTypeOf } from 'vitest';
import { defineCurrency, getCurrency, USD } from './index.js';

declare const typed: string;
declare const either: 'usd' | 'EUR';

expectTypeOf(USD).toEqualTypeOf<Currency<'USD'>>();
expectTypeOf(getCurrency('usd')).toEqualTypeOf<Currency<'USD'>>();
expectTypeOf(getCurrency(either)).toEqualTypeOf<Currency<'USD' | 'EUR'>>();
expectTypeOf(getCurrency(typed)).toEqualTypeOf<Currency>();
expectTypeOf(defineCurrency({ code: 'MILES', exponent: 0 })).toEqualTypeOf<Currency<'MILES'>>();

// @ts-expect-error An exponent is never guessed.
defineCurrency({ code: 'MILES' });
// @ts-expect-error A currency is read-only.
USD.exponent = 3;
