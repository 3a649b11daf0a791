export { fromColumns, toColumns, type ColumnOptions, type Columns } from './sql/columns.js';
export { fromDecimalColumn, toDecimalColumn, type DecimalColumnOptions } from './sql/decimal-column.js';
export { fromJson, toJson } from './json/json.js';
export { moneyReviver, reviveMoney, type Revived } from './json/reviver.js';
export type { CurrencySource } from './fields/stored-currency.js';
export { fromMongo, toMongo, type MongoMoney } from './mongo/mongo.js';
export type { PostgresMoneyOverrides } from './postgres-money/conventions.js';
export {
  fromPostgresMoney,
  toPostgresMoney,
  type PostgresMoneyOptions,
} from './postgres-money/postgres-money.js';
export { moneyJsonSchema } from './json/json-schema.js';
export { moneySchema, type MoneySchema } from './api/schema.js';
export { toSnapshot } from './json/snapshot.js';
