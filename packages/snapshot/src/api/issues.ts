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
  declare readonly path: readonly string[];
}

export function refuse(path: readonly string[], message: string): never {
  throw Object.assign(new Refusal(message), { path });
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

export function validation<Value>(read: () => Value): Validation<Value> {
  try {
    return { value: orElse(read, () => refuse(['amount'], 'amount has too many digits.')) };
  } catch (error) {
    if (error instanceof Refusal) return { issues: [{ message: error.message, path: error.path }] };
    throw error;
  }
}
