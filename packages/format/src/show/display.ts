// The small way to show a price: Intl writes the digits too. What Intl cannot write as `format` does is refused.
// Every byte counts here, so the errors are made without `fail`, which quotes values.
import { isMoney, MoneyError, type Money, type MoneyErrorCode, type Snapshot } from '@exactmoney/core';
import { bare, LIMIT, placePoint, textOfValue } from '@exactmoney/core/internal';
import { cached } from '../locale/cache.js';
import type { FormatOptions } from '../options/options.js';

/**
 * The options of `format` that `display` reads.
 *
 * @example
 * const brief: DisplayOptions = {
 *   locale: 'en-US',
 *   trailingZeroDisplay: 'stripIfInteger',
 * };
 * display(money('20', USD), brief); // '$20'
 */
export interface DisplayOptions extends Pick<
  FormatOptions,
  'locale' | 'currencySign' | 'signDisplay' | 'useGrouping' | 'numberingSystem' | 'trailingZeroDisplay'
> {
  readonly currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | undefined;
}

const OPTION = /^(locale|currencySign|(currency|sign|trailingZero)Display|useGrouping|numberingSystem)$/;

/** Takes in every field that `format` would hold against `amount`, `currency` and `scale`. */
const LOOKALIKE =
  /scale|precision|exponent|dp$|decimals|digits|places|divisor|subunit|cent|minor|currency(code|iso)/;

function refuse(what: string, value: unknown, code: MoneyErrorCode = 'INVALID_ARGUMENT'): never {
  throw new MoneyError(code, `display() cannot take ${what}. Use format().`, { value });
}

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

/** Writes plain decimal text with the decimals that it has. */
function write(text: string, locales: string[], options: Record<string, unknown>): string {
  const decimals = text.split('.')[1]?.length ?? 0;
  const all = { ...options, minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return cached(formats, JSON.stringify([locales, all]), () => {
    const format = new Intl.NumberFormat(locales, all);
    // Hermes takes `useGrouping` for a boolean, and then groups as it likes.
    const { useGrouping } = options;
    if (useGrouping && useGrouping !== 'auto' && (format.resolvedOptions().useGrouping as unknown) === true)
      refuse('this useGrouping', useGrouping);
    return format;
  }).format(text as never);
}

/** Whether Intl keeps every digit. It may read the text as a double, and has a limit on decimals and on size. */
function survives(text: string): boolean {
  try {
    return text.length < 16 || write(text, ['en'], { useGrouping: false }) === text;
  } catch {
    return false;
  }
}

/**
 * The text of `format`, for a page that only shows prices and should stay small. It never rounds. It takes money
 * or a snapshot, in a decimal currency with a code of three capitals.
 *
 * @example
 * display(money('1234.5', USD), { locale: 'en-US' }); // '$1,234.50'
 * display({ amount: '1999', currency: USD, scale: 3 }, { locale: 'en-US' });
 * // => '$1.999'
 *
 * @throws `INVALID_ARGUMENT` for another currency or option, or a bad locale; `INVALID_SNAPSHOT` for a damaged
 * snapshot; `LIMIT_EXCEEDED` where the engine's `Intl` would lose a digit.
 */
export function display(a: Money | Snapshot<unknown>, options: DisplayOptions = {}): string {
  const fields = isMoney(a) ? a.toJSON() : Object(a);
  const { amount, currency, scale } = fields;
  const { code, base, exponent } = Object(currency);
  // A list prints as its one item, and a number past the safe ones has lost digits already.
  const isExact =
    typeof amount === 'object' ? amount?.toFixed : typeof amount !== 'number' || Number.isSafeInteger(amount);
  const digits = textOfValue(amount);
  const isCount = (count: number): boolean => Number.isInteger(count) && count >= 0 && count <= LIMIT;
  if (!isExact || !/^-?\d{1,9999}$/.test(digits) || !isCount(scale) || !isCount(exponent))
    refuse('this snapshot', a, 'INVALID_SNAPSHOT');
  for (const name in fields)
    if (name !== 'scale' && LOOKALIKE.test(bare(name)))
      refuse(`the field ${name}`, fields[name], 'INVALID_SNAPSHOT');
  if (base !== 10 || typeof code !== 'string' || !/^[A-Z]{3}$/.test(code)) refuse('this currency', currency);

  if (typeof options !== 'object' || !options) refuse('these options', options);
  for (const name in options) if (!OPTION.test(name)) refuse(`the option ${name}`, options[name as never]);
  const { locale = [], currencyDisplay, currencySign, signDisplay, useGrouping, numberingSystem } = options;
  const { trailingZeroDisplay = 'auto' } = options;
  const strip = trailingZeroDisplay === 'stripIfInteger';
  if (!strip && trailingZeroDisplay !== 'auto') refuse('this trailingZeroDisplay', trailingZeroDisplay);
  if (textOfValue(currencyDisplay) === 'name') refuse('this currencyDisplay', currencyDisplay);

  const [whole, fraction = ''] = placePoint(`${BigInt(digits)}`, scale).split('.');
  const needed = /^\d*[1-9]|/.exec(fraction)![0];
  const decimals = needed.padEnd(exponent > 4 || (strip && !needed) ? 0 : exponent, '0');
  const text = whole + (decimals && '.') + decimals;
  if (!survives(text)) refuse('more digits than Intl keeps', a, 'LIMIT_EXCEEDED');
  const tags = [locale].flat();
  if (!tags.every((tag) => typeof tag === 'string' || Object(tag).maximize)) refuse('this locale', locale);
  try {
    return write(text, tags.map(String), {
      style: 'currency',
      currency: code,
      currencyDisplay,
      currencySign,
      // Hermes refuses `negative`, which is `auto` where nothing rounds to zero.
      signDisplay: signDisplay === 'negative' ? 'auto' : signDisplay,
      useGrouping,
      numberingSystem,
    });
  } catch (error) {
    return refuse(`this locale or option (${(error as Error).message})`, options);
  }
}
