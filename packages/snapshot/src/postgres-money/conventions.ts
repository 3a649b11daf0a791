// From a server's `lc_monetary` to the way it writes money.
import { checkOptionNames, fail, invalid } from '@exactmoney/core/internal';
import { LOCALES } from './locales.js';

/** How a server writes money, where that is not as in glibc. An unknown locale needs all but `groupSize`. */
export interface PostgresMoneyOverrides {
  readonly decimalMark?: string | undefined;
  readonly groupSeparator?: string | undefined;
  /** The decimals that the server keeps: 0 to 10. */
  readonly fractionDigits?: number | undefined;
  /** The digits between two separators: 1 to 6, by default the locale's or 3. */
  readonly groupSize?: number | undefined;
  /** A positive amount as printed, with `#` for its number: `'$#'`. */
  readonly positive?: string | undefined;
  /** A negative amount as printed, with `#` for its number: `'($#)'`. */
  readonly negative?: string | undefined;
}

export interface Conventions {
  readonly decimalMark: string;
  readonly groupSeparator: string;
  readonly fractionDigits: number;
  readonly groupSize: number;
  /** One layout for each symbol that the locale has in its several encodings. */
  readonly positive: readonly string[];
  readonly negative: readonly string[];
}

const NEEDED = ['decimalMark', 'groupSeparator', 'fractionDigits', 'positive', 'negative'] as const;

/** Encodings and versions of one locale differ in which space or apostrophe they print. */
export function plain(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, ' ').replace(/\u2019/g, "'");
}

let table: Map<string, Conventions> | undefined;

function unpack(): Map<string, Conventions> {
  const byName = new Map<string, Conventions>();
  for (const [decimalMark, groupSeparator, fractionDigits, groupSize, plus, minus, locales] of LOCALES) {
    for (const entry of locales.split(' ')) {
      const [symbols, names] = entry.split(':') as [string, string];
      const [positive, negative] = [plus, minus].map((layout) =>
        symbols.split('|').map((symbol) => layout.replace('¤', () => symbol)),
      ) as [string[], string[]];
      const conventions = { decimalMark, groupSeparator, fractionDigits, groupSize, positive, negative };
      for (const name of names.split(',')) byName.set(name, conventions);
    }
  }
  return byName;
}

function lookUp(locale: string): Conventions | undefined {
  table ??= unpack();
  const name = locale.replace(/\.[\w-]+/, '').replace('-', '_');
  return table.get(name) ?? table.get(name.replace(/@euro$/, ''));
}

function count(field: string, value: number, least: number, most: number): number {
  return Number.isInteger(value) && value >= least && value <= most
    ? value
    : invalid(field, value, `an integer from ${least} to ${most}`);
}

function matching(field: string, value: unknown, shape: RegExp, expected: string): string {
  return typeof value === 'string' && shape.test(value) ? plain(value) : invalid(field, value, expected);
}

export function conventionsOf(locale: unknown, overrides: PostgresMoneyOverrides | undefined): Conventions {
  if (typeof locale !== 'string') return invalid('locale', locale, 'the text that SHOW lc_monetary gives');
  checkOptionNames(overrides, [...NEEDED, 'groupSize']);
  const known = lookUp(locale);
  if (known && !overrides) return known;

  const given = overrides ?? {};
  const missing = NEEDED.filter((name) => !known && given[name] === undefined);
  if (missing.length) {
    fail(
      'INVALID_ARGUMENT',
      `The locale {locale} is not known. Pass what SHOW lc_monetary gives, or overrides with ${missing.join(', ')}.`,
      { locale },
    );
  }
  const layouts = (name: 'positive' | 'negative'): readonly string[] =>
    given[name] === undefined
      ? known![name]
      : [matching(name, given[name], /^[^#\d]*#[^#\d]*$/, 'text with one # and no digit')];
  const { decimalMark = known!.decimalMark, groupSeparator = known!.groupSeparator } = given;
  const { fractionDigits = known!.fractionDigits, groupSize = known?.groupSize ?? 3 } = given;
  const result = {
    decimalMark: matching('decimalMark', decimalMark, /^[.,$]$/, "'.', ',' or '$'"),
    groupSeparator: matching(
      'groupSeparator',
      groupSeparator,
      /^[^\d-]$/,
      'one character, no digit or minus',
    ),
    fractionDigits: count('fractionDigits', fractionDigits, 0, 10),
    groupSize: count('groupSize', groupSize, 1, 6),
    positive: layouts('positive'),
    negative: layouts('negative'),
  };
  if (result.groupSeparator === result.decimalMark)
    invalid('groupSeparator', groupSeparator, 'different from decimalMark');
  if (result.negative.some((layout) => result.positive.includes(layout)))
    invalid('negative', result.negative[0], 'different from positive');
  return result;
}
