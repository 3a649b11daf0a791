export * from '@exactmoney/compat/dinero/currencies';
