import { invalid, type MoneyErrorCode } from './errors.js';

export function checkObject<Given>(given: Given, field: string, code?: MoneyErrorCode): NonNullable<Given> {
  const isObject = typeof given === 'object' && given !== null && !Array.isArray(given);
  return isObject ? given : invalid(field, given, 'an object', code);
}

/** Refuses `round(a, 2)` and the like, which would otherwise run with the defaults. */
export function checkOptions(options: unknown): void {
  if (options !== undefined && (typeof options !== 'object' || !options)) {
    invalid('options', options, 'an object');
  }
}

export function checkIterable<Items>(items: Items): Items {
  const iterable = typeof items === 'object' && items !== null && Symbol.iterator in items;
  return iterable ? items : invalid('The amounts', items, 'an array or another iterable');
}
