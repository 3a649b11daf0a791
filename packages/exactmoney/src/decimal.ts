export * from '@exactmoney/decimal';
