// The names that are the same under every calculator.
export * from '@exactmoney/allocate';
export * from '@exactmoney/core';
export * from '@exactmoney/format';
export { toSnapshot } from '@exactmoney/snapshot';
