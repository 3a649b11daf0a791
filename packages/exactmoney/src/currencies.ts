export * from '@exactmoney/currencies';
