export { fromColumns, toColumns, type ColumnOptions, type Columns } from './columns.js';
export { fromDecimalColumn, toDecimalColumn, type DecimalColumnOptions } from './decimal-column.js';
export { fromJson, toJson } from './json.js';
export { moneyReviver, reviveMoney } from './reviver.js';
export { fromMongo, toMongo, type MongoMoney } from './mongo.js';
export type { PostgresMoneyOverrides } from './postgres-conventions.js';
export { fromPostgresMoney, toPostgresMoney, type PostgresMoneyOptions } from './postgres-money.js';
export { moneyJsonSchema, moneySchema, type MoneySchema } from './schema.js';
export { toSnapshot } from './snapshot.js';
