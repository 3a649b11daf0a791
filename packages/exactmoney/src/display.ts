export * from '@exactmoney/format/display';
