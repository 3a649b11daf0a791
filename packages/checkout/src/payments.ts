// Released under this name too. The package's own code does not use it.
export * from '@exactmoney/payments';
