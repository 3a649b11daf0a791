import type { MoneyErrorCode } from '@exactmoney/core';
import { fail } from '@exactmoney/core/internal';

/** Throws one of Dinero's messages, which programs match on. The values go on the error instead. */
export function refuse(code: MoneyErrorCode, message: string, values: Record<string, unknown>): never {
  return fail(code, `[Dinero.js] ${message}.`, values);
}

export function invalidAmount(amount: unknown, code: MoneyErrorCode = 'INVALID_AMOUNT'): never {
  return refuse(code, 'Amount is invalid', { amount });
}

export function invalidScale(scale: unknown): never {
  return refuse('INVALID_ARGUMENT', 'Scale is invalid', { scale });
}

export function tooLarge(value: unknown): never {
  return fail(
    'OVERFLOW',
    '{value} does not fit this calculator. Round with transformScale(), or use exactmoney/compat/dinero/bigint.',
    {
      value,
    },
  );
}
