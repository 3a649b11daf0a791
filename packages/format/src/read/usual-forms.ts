// Most text is a bare number or just what `format` prints, and one pattern reads that. Whatever it
// does not match goes the long way, which alone refuses anything.
import type { Currency } from '@exactmoney/core';
import type { Frame, Layout } from '../locale/layout.js';

/** Gives plain decimal text with no digit past the exponent, or nothing. */
export type Shortcut = (text: string) => string | undefined;

const escape = (text: string): string => text.replace(/\W/g, '\\$&');

/** With `alone`, the currency is the only one expected, so a bare number is in it too. */
export function shortcutFor(
  layout: Layout,
  { base, exponent }: Currency,
  alone: boolean,
): Shortcut | undefined {
  const { group, decimal, lastGroup, otherGroups, frames } = layout;
  if (base !== 10 || layout.digits || !group) return undefined;
  const groups = `[1-9]\\d{0,${otherGroups - 1}}(?:${escape(group)}\\d{${otherGroups}})*${escape(group)}\\d{${lastGroup}}`;
  const decimals = exponent ? `(?:${escape(decimal)}(\\d{1,${exponent}}))?` : '';
  const patternOf = ({ prefix, suffix }: Pick<Frame, 'prefix' | 'suffix'>): RegExp =>
    new RegExp(`^${escape(prefix)}(\\d+|${groups})${decimals}${escape(suffix)}$`);
  const forms = ['', '-'].flatMap((sign, at) =>
    [frames[at]!, ...(alone ? [{ prefix: sign, suffix: '' }] : [])].map((frame) => ({
      sign,
      pattern: patternOf(frame),
    })),
  );
  return (text) => {
    for (const { sign, pattern } of forms) {
      const match = pattern.exec(text);
      if (!match) continue;
      const whole = match[1]!.length > lastGroup ? match[1]!.replaceAll(group, '') : match[1]!;
      return match[2] ? sign + whole + '.' + match[2] : sign + whole;
    }
    return undefined;
  };
}
