'use client';

export { MoneyInput, type MoneyInputProps } from '@exactmoney/input/react';
