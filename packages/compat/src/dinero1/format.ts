import { remember, show } from '@exactmoney/core/internal';
import { nearestNumber } from '@exactmoney/format/internal';
import { raise, toBigint, type Integer } from '../dinero/integers.js';
import { padded, shifted } from './arithmetic.js';

/** The number nearest to `amount / 10 ** precision`. */
export function unitsOf(amount: Integer, precision: number): number {
  const [top, bottom] = [padded(amount, -precision), raise(10, Math.max(precision, 0))];
  return typeof top === 'number' && typeof bottom === 'number'
    ? top / bottom
    : nearestNumber(toBigint(top), toBigint(bottom), `${amount}e${-precision}`);
}

/** A negative amount that rounds to zero keeps its sign, as it does in `Intl`. */
export function roundedUnits(amount: number, precision: number, digits: number, mode: string): number {
  const kept = Math.min(digits, precision);
  return unitsOf(shifted(amount, kept - precision, mode), kept) || (amount < 0 ? -0 : 0);
}

const MASK = /^(?<before>\$|USD)?0(?<grouped>,0)?(?:\.(?<decimals>0*)|0*)(?<after>\s?dollar)?$/;

interface Layout {
  readonly digits: number;
  readonly formatter: Intl.NumberFormat;
}

/** Text that is no mask shows whole units and nothing else. */
function readMask(mask: string, locale: string, currency: string): Layout {
  const parts = MASK.exec(mask)?.groups;
  const { before, grouped, decimals, after } =
    parts && !(parts.before && parts.after) ? parts : ({} as never);
  if (decimals === '') throw new TypeError(`The format ${show(mask)} needs a 0 after its point.`);
  const digits = decimals?.length ?? 0;
  const formatter = new Intl.NumberFormat(locale, {
    style: before || after ? 'currency' : 'decimal',
    currency,
    currencyDisplay: after ? 'name' : before === 'USD' ? 'code' : 'symbol',
    useGrouping: grouped !== undefined,
    minimumFractionDigits: digits,
  });
  return { digits, formatter };
}

const layouts = /* @__PURE__ */ new Map<string, Layout>();

export function formatted(
  { amount, currency, precision }: { amount: number; currency: string; precision: number },
  locale: string,
  mask: string,
  mode: string,
): string {
  const key = `${locale}|${currency}|${mask}`;
  const { digits, formatter } = layouts.get(key) ?? remember(layouts, key, readMask(mask, locale, currency));
  const kept = Math.min(digits, precision);
  const rounded = shifted(amount, kept - precision, mode);
  // A float holds any 15 digits. `Intl` takes more of them as text.
  return formatter.format(
    rounded < 1e15 && rounded > -1e15
      ? unitsOf(rounded, kept) || (amount < 0 ? -0 : 0)
      : (`${rounded}e${-kept}` as `${number}`),
  );
}
