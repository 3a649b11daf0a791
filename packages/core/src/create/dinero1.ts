import { fail } from '../checks/errors.js';

/** Sends an object of Dinero 1, live or stored, to the function that opens it. */
export function refuseDinero1(input: Partial<Record<'currency' | 'getAmount', unknown>>): void {
  if (typeof input.currency === 'string' ? 'precision' in input : input.getAmount)
    fail('INVALID_SNAPSHOT', 'Use toMoney from exactmoney/compat/dinero1.');
}
