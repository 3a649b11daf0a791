export * from '@exactmoney/compat/financial-number';
export { default } from '@exactmoney/compat/financial-number';
