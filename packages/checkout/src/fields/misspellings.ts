// A field that is one slip of the hand from one of ours, and holds what ours would.
import { isMoney } from '@exactmoney/core';
import type { Lookalike } from '@exactmoney/core/internal';

/** A letter left out, put in, or swapped with the next. A changed letter too often makes another word. */
function slipsOf(word: string): RegExp {
  const slips = Array.from(word, (letter, at) => {
    const [before, after] = [word.slice(0, at), word.slice(at + 1)];
    return `${before}(${letter}.)?${after}|${before}${after.slice(0, 1)}${letter}${after.slice(1)}`;
  });
  return new RegExp(`^(${slips.join('|')})$`);
}

/** `wouldCount` says whether the value would change a figure under the right name. */
export function misspelt<Given, Context>(
  field: keyof Given & string,
  wouldCount: (value: unknown, context: Context) => boolean,
): Lookalike<Given, Context> {
  return [
    slipsOf(field.toLowerCase()),
    field,
    (value, given, context) => given[field] !== undefined || !wouldCount(value, context),
  ];
}

export function isTrue(value: unknown): boolean {
  return value === true;
}

export function isFalse(value: unknown): boolean {
  return value === false;
}

/** A list of taxes, discounts or charges. */
export function listsAmounts(value: unknown): boolean {
  return Array.isArray(value) && value.some((each) => each?.percent !== undefined || isMoney(each?.amount));
}
