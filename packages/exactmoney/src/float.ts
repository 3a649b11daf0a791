export * from '@exactmoney/decimal/float';
