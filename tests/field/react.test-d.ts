// JSX passes its props as these calls do. The guide's examples are checked as JSX.
import { money, toSnapshot, type Money, type Snapshot } from 'exactmoney';
import { money as bigMoney } from 'exactmoney/bigint';
import { USD } from 'exactmoney/currencies';
import { MoneyInput } from 'exactmoney/react';
import { useRef, useState } from 'react';
import { useController } from 'react-hook-form';
import { expectTypeOf } from 'vitest';

const base = { currency: USD, locale: 'en-US' };
const [price, setPrice] = useState<Money | null>(null);
const [dollars, setDollars] = useState<Money<number, 'USD'> | null>(null);
const [big, setBig] = useState<Money<bigint> | null>(null);
const [stored] = useState<Snapshot>(toSnapshot(money('1', USD)));

MoneyInput({ ...base, value: price, onChange: setPrice, min: '0', name: 'price' });
MoneyInput({ ...base, value: dollars, onChange: setDollars });
MoneyInput({ ...base, money: bigMoney, value: big, onChange: setBig });
MoneyInput({ ...base, defaultValue: stored, style: { color: 'red' }, formatStyle: 'decimal' });
MoneyInput({ ...base, ref: useRef<HTMLInputElement>(null) });
MoneyInput({ ...base, ref: (input) => input?.select() });
MoneyInput({ ...base, ...useController<{ price: Money | null }, 'price'>({ name: 'price' }).field });
MoneyInput({
  ...base,
  onChange(value, state) {
    expectTypeOf(value).toEqualTypeOf<Money<number, 'USD'> | null>();
    expectTypeOf(state.value).toEqualTypeOf<Money<number, 'USD'> | undefined>();
  },
});
MoneyInput({
  ...base,
  money: bigMoney,
  onChange: (value) => expectTypeOf(value).toEqualTypeOf<Money<bigint, 'USD'> | null>(),
});

// @ts-expect-error Without bigint's `money`, the values are on numbers.
MoneyInput({ ...base, onChange: setBig });
// @ts-expect-error A number is no amount.
MoneyInput({ ...base, value: 19.99 });
// @ts-expect-error The locale has no default.
MoneyInput({ currency: USD });
// @ts-expect-error `style` is React's.
MoneyInput({ ...base, style: 'decimal' });
// @ts-expect-error A handler must take `null`.
MoneyInput({ ...base, onChange: (value: Money) => value });
