import type { StandardSchemaV1 } from '@standard-schema/spec';
import { add, money, type Money, type Snapshot } from 'exactmoney';
import * as bigint from 'exactmoney/bigint';
import { EUR, getCurrency, USD } from 'exactmoney/currencies';
import { moneySchema, type MoneySchema } from 'exactmoney/storage';
import { moneyCodec } from 'exactmoney/zod';
import { hc, type InferRequestType, type InferResponseType } from 'hono/client';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import type { createApp } from './app.js';

type Decimal = { amount: string; currency: string };
type Minor = { amount: number; currency: string };

const client = hc<ReturnType<typeof createApp>>('/');
expectTypeOf<InferRequestType<typeof client.products.$post>['json']>().toEqualTypeOf<{ price: Decimal }>();
expectTypeOf<InferResponseType<typeof client.products.$post, 201>>().toEqualTypeOf<{ price: Decimal }>();
expectTypeOf<InferRequestType<typeof client.cents.$post>['json']>().toEqualTypeOf<Minor>();
void client.snapshots.$post({ json: money('1', USD).toJSON() });
// @ts-expect-error A decimal is text.
void client.products.$post({ json: { price: { amount: 19.99, currency: 'USD' } } });
// @ts-expect-error Minor units are a number.
void client.cents.$post({ json: { amount: '1999', currency: 'USD' } });

const order = z.object({
  plain: moneyCodec({ currency: USD }),
  listed: moneyCodec({ currency: [USD, EUR], form: 'decimal' }),
  found: moneyCodec({ currency: getCurrency, form: 'minor', money: bigint.money }),
});
expectTypeOf<z.input<typeof order>>().toEqualTypeOf<{ plain: Snapshot; listed: Decimal; found: Minor }>();
expectTypeOf<z.output<typeof order>>().toEqualTypeOf<{
  plain: Money<number, 'USD'>;
  listed: Money<number, 'USD' | 'EUR'>;
  found: Money<bigint>;
}>();
expectTypeOf<z.input<typeof order.shape.plain.out>>().toEqualTypeOf<Money<number, 'USD'>>();
// @ts-expect-error Dollars and euros.
add(order.parse({}).plain, money('1', EUR));
// @ts-expect-error The codec needs a currency.
moneyCodec({ form: 'minor' });
// @ts-expect-error So does a limit.
moneySchema({ money, max: '1' });

const released: MoneySchema<number, 'USD'> = moneySchema<number, 'USD'>({ money, currency: USD });
expectTypeOf<StandardSchemaV1.InferInput<typeof released>>().toEqualTypeOf<Snapshot>();
expectTypeOf<keyof Parameters<typeof moneySchema>[0]>().toEqualTypeOf<'money' | 'currency'>();
