export * from '@exactmoney/compat/dinero/bigint';
