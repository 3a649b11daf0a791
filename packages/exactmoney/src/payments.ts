export * from '@exactmoney/checkout/payments';
