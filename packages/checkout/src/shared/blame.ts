import { MoneyError } from '@exactmoney/core';
import { show } from '@exactmoney/core/internal';

/** Throws an error on, with the line that it is about put before its message. */
export function blame(error: unknown, place: string, id?: unknown): never {
  if (!(error instanceof MoneyError)) throw error;
  const name = id === undefined ? place : `${place} (${show(id)})`;
  throw new MoneyError(error.code, `${name}: ${error.message}`, { ...error.values, place, id });
}

/** Maps a list of the caller's, and names the place in it of any error. */
export function mapNamed<Given, Result>(
  list: readonly Given[],
  name: string,
  read: (given: Given, index: number) => Result,
): Result[] {
  const results = new Array<Result>(list.length);
  let index = 0;
  try {
    for (; index < list.length; index++) results[index] = read(list[index]!, index);
  } catch (error) {
    blame(error, `${name}[${index}]`, Object(list[index]).id);
  }
  return results;
}
