import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { money, type Money } from 'exactmoney';
import { USD } from 'exactmoney/currencies';
import { fromColumns, moneySchema, toColumns, type ColumnOptions } from 'exactmoney/storage';
import { expectTypeOf } from 'vitest';

const price = money('1', USD);

expectTypeOf(toColumns(price, { prefix: 'price_' }).price_amount).toEqualTypeOf<string>();
expectTypeOf(toColumns(price, { prefix: 'price' }).priceScale).toEqualTypeOf<number>();
expectTypeOf(toColumns(price).exponent).toEqualTypeOf<number>();
expectTypeOf(toColumns(price, { scale: 'exponent' })).not.toHaveProperty('scale');
expectTypeOf(money(fromColumns({}, { currency: USD }))).toEqualTypeOf<Money<number, 'USD'>>();

expectTypeOf(toColumns(price, { amountAs: 'number' }).amount).toEqualTypeOf<number>();
expectTypeOf(toColumns(price, { prefix: 'price', amountAs: 'bigint' }).priceAmount).toEqualTypeOf<bigint>();
declare const plain: ColumnOptions;
expectTypeOf(toColumns(price, plain).amount).toEqualTypeOf<string>();
declare const perhaps: ColumnOptions<string, 'bigint'>;
expectTypeOf(toColumns(price, perhaps).amount).toEqualTypeOf<string | bigint>();
fromColumns({}, perhaps);

const schema = moneySchema({ money, currency: [USD] });
expectTypeOf(schema).toExtend<StandardSchemaV1>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<Money<number, 'USD'>>();
moneySchema({ money }) satisfies StandardJSONSchemaV1;
