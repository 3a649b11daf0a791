export * from '@exactmoney/compat/dnum';
