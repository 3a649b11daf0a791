// Single fields of an order.
import { fail, invalid, power, readFactor, type Engine, type Ratio } from '@exactmoney/core/internal';

const NONE: readonly never[] = [];

export function readList<Item>(list: readonly Item[] | undefined, field: string): readonly Item[] {
  if (list === undefined) return NONE;
  return Array.isArray(list) ? list : invalid(field, list, 'an array');
}

/** A flag may come from a database as 0, 1 or null. */
export function readFlag(given: unknown, field: string, usual = false): boolean {
  if (given == null) return usual;
  return typeof given === 'boolean' || given === 0 || given === 1
    ? !!given
    : invalid(field, given, 'true or false');
}

/** A `percent` field as a fraction. `percent(19)` is refused, since it would be taken for 0.19%. */
export function readPercent<T>(engine: Engine<T>, percent: unknown): Ratio<T> {
  if (typeof percent === 'object')
    invalid('percent', percent, "plain decimal text or a number, such as '5.5' for 5.5%");
  const { numerator, denominator } = readFactor(engine, percent, 'percent');
  return { numerator, denominator: engine.calculator.multiply(denominator, power(engine, 10, 2)) };
}

export function contradiction(one: string, other: string): never {
  return fail('INVALID_ARGUMENT', `${one} cannot go with ${other}. Leave one out.`);
}
