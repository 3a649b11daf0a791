import { calculator as bigint } from '@exactmoney/calculator-bigint';
import { calculator as bigjs } from '@exactmoney/calculator-bigjs';
import { calculator as number } from '@exactmoney/calculator-number';
import { createMoney } from '@exactmoney/core';

// Values that nothing but their calculator can read, and only the required methods: arithmetic that
// bypasses the calculator, or leans on an optional method, fails on it.
const box = (value) => Object.freeze({ hex: value.toString(16) });
const open = ({ hex }) => (hex.startsWith('-') ? -BigInt(`0x${hex.slice(1)}`) : BigInt(`0x${hex}`));
const opaque = {
  name: 'opaque',
  zero: () => box(0n),
  add: (a, b) => box(open(a) + open(b)),
  subtract: (a, b) => box(open(a) - open(b)),
  multiply: (a, b) => box(open(a) * open(b)),
  compare: (a, b) => bigint.compare(open(a), open(b)),
  integerDivide: (a, b) => box(open(a) / open(b)),
  modulo: (a, b) => box(open(a) % open(b)),
  fromDigits: (digits) => box(BigInt(digits)),
  toDigits: (value) => String(open(value)),
};

export const calculators = [number, bigint, bigjs, opaque].map((calculator) => ({
  name: calculator.name,
  calculator,
  money: createMoney(calculator),
}));
