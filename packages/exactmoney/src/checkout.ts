export * from '@exactmoney/checkout';
