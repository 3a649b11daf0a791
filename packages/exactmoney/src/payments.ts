export * from '@exactmoney/payments';
