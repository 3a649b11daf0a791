import { MoneyError, type MoneyErrorCode } from '@exactmoney/core';
import { fold } from './fold-characters.js';

type Reason = NonNullable<MoneyError['reason']>;

const BY_CODE: Partial<Record<MoneyErrorCode, Reason>> = {
  AMBIGUOUS_AMOUNT: 'ambiguous',
  CURRENCY_MISMATCH: 'currency',
  LIMIT_EXCEEDED: 'range',
  OVERFLOW: 'range',
  ROUNDING_REQUIRED: 'decimals',
};

/** An `INVALID_AMOUNT` has the piece at fault among its values, under the name of its reason. */
const BY_VALUE = ['separator', 'sign', 'currency'] as const;

/** Gives an error that came of reading `text` its `reason`. One about the options has none. */
export function withReason(error: unknown, text: unknown): unknown {
  if (!(error instanceof MoneyError)) return error;
  let reason = BY_CODE[error.code];
  if (error.code === 'INVALID_AMOUNT') {
    const blank = typeof text === 'string' && !fold(text).trim();
    reason = blank ? 'empty' : (BY_VALUE.find((name) => name in error.values) ?? 'text');
  }
  return reason ? Object.assign(error, { reason }) : error;
}
