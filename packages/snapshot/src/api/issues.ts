// Bad input as an API's caller hears of it. The library's own errors advise a programmer, so none is passed on.
import type { MoneyError } from '@exactmoney/core';
import { show } from '@exactmoney/core/internal';

export interface Issue {
  readonly message: string;
  readonly path: readonly string[];
}

export type Validation<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: readonly Issue[] };

class Refusal extends Error {
  declare path: readonly string[];
}

export function refuse(path: readonly string[], message: string): never {
  // Nobody reads its stack, which `new` would spend ten times as long on as the rest of a validation takes.
  const refusal = Object.create(Refusal.prototype) as Refusal;
  refusal.message = message;
  refusal.path = path;
  throw refusal;
}

export function mustBe(field: string, expected: string, value: unknown): never {
  const found = value === undefined ? 'but is missing' : `not ${show(value)}`;
  return refuse(field.split('.'), `${field} must be ${expected}, ${found}.`);
}

/** By its name, since `money` may come from another copy of the library. */
export function isMoneyError(error: unknown): error is MoneyError {
  return (error as Error | undefined)?.name === 'MoneyError';
}

/** Runs one step, and words the library's error for it anew. */
export function orElse<Value>(step: () => Value, instead: (error: MoneyError) => Value): Value {
  try {
    return step();
  } catch (error) {
    if (isMoneyError(error)) return instead(error);
    throw error;
  }
}

export function validation<Value>(read: (input: unknown) => Value, input: unknown): Validation<Value> {
  try {
    return { value: read(input) };
  } catch (error) {
    if (error instanceof Refusal) return { issues: [{ message: error.message, path: error.path }] };
    if (isMoneyError(error))
      return { issues: [{ message: 'amount has too many digits.', path: ['amount'] }] };
    throw error;
  }
}
