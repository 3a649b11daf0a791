export {
  mysqlMoneyDecimal,
  mysqlMoneyJson,
  pgMoneyDecimal,
  pgMoneyJson,
  sqliteMoneyDecimal,
  sqliteMoneyJson,
} from '@exactmoney/snapshot/drizzle';
