// Reading the digits and separators of a number under one convention.

/** How a number is written, in folded characters. Spaces and apostrophes group under every convention. */
export interface Convention {
  readonly decimal: string;
  readonly group: string;
  /** The size of every group, where that is neither the usual 3 nor India's 2 and 3. */
  readonly lastGroup: number;
}

/** A number as typed. */
export interface Numeral {
  /** Runs of digits. The first is empty in `.5`, and the last in `5.`. */
  readonly runs: readonly string[];
  /** What stands between them. */
  readonly separators: readonly string[];
  /** Empty, or `e` and a signed integer. */
  readonly exponent: string;
}

export const ARABIC_DECIMAL = '\u066b';
export const ARABIC_GROUP = '\u066c';

function groupsFit(groups: readonly string[], last: number, others: number): boolean {
  return groups.every(({ length }, index) =>
    index === 0 ? length > 0 && length <= others : length === (index === groups.length - 1 ? last : others),
  );
}

/** The plain decimal text of a numeral, or the separator that the convention does not allow where it stands. */
export function readNumeral(
  { runs, separators, exponent }: Numeral,
  convention: Convention,
): { plain: string } | { separator: string } {
  const last = separators[separators.length - 1];
  const pointed = last === convention.decimal || last === ARABIC_DECIMAL;
  const groups = pointed ? runs.slice(0, -1) : runs;
  if (groups.length > 1) {
    const separator = separators[0]!;
    if (![convention.group, ' ', "'", ARABIC_GROUP].includes(separator)) return { separator };
    const stray = separators.slice(0, groups.length - 1).find((each) => each !== separator);
    if (stray) return { separator: stray };
    const { lastGroup } = convention;
    const fits =
      groupsFit(groups, 3, 3) || groupsFit(groups, 3, 2) || groupsFit(groups, lastGroup, lastGroup);
    // Nobody groups a mantissa, and 0,123 is a decimal written in another convention.
    if (!fits || exponent || (!pointed && groups[0]!.startsWith('0'))) return { separator };
  }
  return { plain: groups.join('') + (pointed ? `.${runs[groups.length]}` : '') + exponent };
}
