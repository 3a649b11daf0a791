import type { Currency } from './fields';
import type { Figure, Mark } from './figures';
import type { Problem } from './input-error';

/** What the user has said about a file's decimal mark. */
export interface MarkHints {
  /** Binding: a figure that proves the other mark is a fault. */
  decimal?: Mark | undefined;
  /** Used only where the figures prove nothing. */
  fallback?: Mark | undefined;
  locale?: string | undefined;
  warn?: (message: string) => void;
}

function markOf(locale: string): Mark {
  const text = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1.5);
  return text.includes(',') ? 'comma' : 'point';
}

/**
 * Prices such as `¥1,200` that `mark` would make finer than their currency, though only rows in other currencies show
 * that mark. Such rows are often pasted from another source.
 */
export function doubtfulPrices(
  rows: readonly { currency: Currency | undefined; price: Figure | undefined; figures: readonly Figure[] }[],
  mark: Mark,
): Problem[] {
  const proving = rows.filter((row) => row.figures.some((figure) => figure.proves === mark));
  const witness = proving[0]?.figures.find((figure) => figure.proves === mark);
  const shown = new Set(proving.map((row) => row.currency?.code));
  return rows.flatMap(({ currency, price }) => {
    if (!witness || !currency || !price || currency.exponent >= 3 || shown.has(currency.code)) return [];
    if (price.value.point === price.value.comma) return [];
    const [read, other] = [price.value[mark], price.value[mark === 'point' ? 'comma' : 'point']];
    if (Math.abs(Number(read)) >= Math.abs(Number(other))) return [];
    const cause =
      `${price.label} could be ${other} or ${read} ${currency.code}, and only rows in another currency imply a ` +
      `decimal ${mark} (${witness.label} on line ${witness.line}): ` +
      `write it as ${other}, or add --decimal ${mark} for ${read}`;
    return [{ line: price.line, cause }];
  });
}

/** A file has one decimal mark. The one returned means nothing if there are problems. */
export function settleMark(
  figures: readonly Figure[],
  file: string,
  { decimal, fallback, locale, warn }: MarkHints,
): { mark: Mark; problems: Problem[] } {
  const proofs = figures.filter((figure) => figure.proves);
  const commas = proofs.filter((figure) => figure.proves === 'comma').length;
  // Of figures that disagree, the fewer are reported.
  const commonest =
    commas * 2 === proofs.length ? proofs[0]?.proves : commas * 2 > proofs.length ? 'comma' : 'point';
  const mark = decimal ?? commonest ?? fallback;
  if (mark) {
    const witness = proofs.find((figure) => figure.proves === mark);
    const against = decimal
      ? `--decimal says ${mark}`
      : `${witness?.label} on line ${witness?.line} implies a ${mark}: use one throughout`;
    const problems = proofs
      .filter((figure) => figure.proves !== mark)
      .map(({ line, label, proves }) => ({
        line,
        cause: `${label} implies a decimal ${proves}, but ${against}`,
      }));
    return { mark, problems };
  }

  const open = figures.filter(({ value }) => value.point !== value.comma);
  if (locale && open[0]) {
    const [{ line, label, value }, local] = [open[0], markOf(locale)];
    warn?.(
      `${file}, line ${line}: ${label} was read as ${value[local]}, as ${locale} has a decimal ${local}. --decimal overrides that.`,
    );
    return { mark: local, problems: [] };
  }
  const problems = open.map(({ line, label, value }) => ({
    line,
    cause:
      `${label} is ambiguous, and nothing else in the file settles it: ` +
      `add --decimal point for ${value.point} or --decimal comma for ${value.comma}, or the file's --locale`,
  }));
  return { mark: 'point', problems };
}
