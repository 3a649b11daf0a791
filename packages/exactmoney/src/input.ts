export * from '@exactmoney/input';
