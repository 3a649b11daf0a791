/** What an entry is for, and its guide under docs/. With `like`, its page only says what differs. */
export interface Topic {
  about: string;
  guide: string;
  like?: string;
}

const dinero = 'migration-dinero.md';

export const topics: Record<string, Topic> = {
  exactmoney: {
    about: 'Money on safe integers: arithmetic, comparison, rounding, allocation, exchange and text.',
    guide: 'contract.md',
  },
  'exactmoney/bigint': { about: 'Money on `bigint`.', guide: 'calculators.md', like: 'exactmoney' },
  'exactmoney/bigjs': { about: 'Money on big.js.', guide: 'calculators.md', like: 'exactmoney' },
  'exactmoney/currencies': { about: 'ISO 4217 currencies, tokens and look-up.', guide: 'currencies.md' },
  'exactmoney/storage': { about: 'Money in JSON, SQL columns and MongoDB.', guide: 'storage.md' },
  'exactmoney/storage/drizzle': { about: 'Money columns for Drizzle ORM.', guide: 'storage.md' },
  'exactmoney/checkout': { about: 'Order totals, tax and refunds.', guide: 'orders.md' },
  'exactmoney/payments': { about: "Amounts in payment providers' own shapes.", guide: 'payments.md' },
  'exactmoney/decimal': { about: 'Exact numbers without a currency.', guide: 'decimals.md' },
  'exactmoney/float': { about: 'Exact tools for floating-point numbers.', guide: 'decimals.md' },
  'exactmoney/compat/dinero': { about: 'The API of Dinero.js.', guide: dinero },
  'exactmoney/compat/dinero/currencies': { about: 'The currencies of Dinero.js.', guide: dinero },
  'exactmoney/compat/dinero/bigint': {
    about: 'The API of Dinero.js on `bigint`.',
    guide: dinero,
    like: 'exactmoney/compat/dinero',
  },
  'exactmoney/compat/dinero/bigint/currencies': {
    about: 'The currencies of Dinero.js on `bigint`.',
    guide: dinero,
  },
  'exactmoney/compat/dnum': { about: 'The API of dnum.', guide: 'migration.md' },
  'exactmoney/compat/financial-number': { about: 'The API of financial-number.', guide: 'migration.md' },
};
