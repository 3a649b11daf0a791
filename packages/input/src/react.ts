'use client';

export { MoneyInput } from './component/money-input.js';
export type { MoneyInputProps } from './component/props.js';
