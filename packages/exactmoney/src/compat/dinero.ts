export * from '@exactmoney/compat/dinero';
