// How a locale writes a number and what it puts around it, learned from Intl with stand-in values.
// The digits themselves never pass through Intl, so its limits on size and decimals do not apply.
import { invalid } from '@exactmoney/core/internal';
import { cached } from './cache.js';
import { keyOf, partsOf, valuesOf } from './intl.js';
import type { IntlOptions } from '../options/locale.js';
import { labelOf } from './label.js';
import type { FormatPart } from '../options/options.js';

/** The ASCII digits on each side of the point. */
interface Digits {
  readonly whole: string;
  readonly decimals: string;
}

/** What stands before and after a number. */
export interface Frame {
  readonly before: readonly FormatPart[];
  readonly after: readonly FormatPart[];
  readonly prefix: string;
  readonly suffix: string;
  /** Some compact forms are a word alone: French `mille`. */
  readonly hasNumber: boolean;
}

export interface Layout {
  /** The options that make Intl write in this layout. */
  readonly intl: IntlOptions;
  /** What takes the place of the currency that Intl writes. */
  readonly label: string | undefined;
  /** The ten digits, unless they are ASCII. */
  readonly digits: readonly string[] | undefined;
  readonly decimal: string;
  readonly group: string;
  /** The size of the group next to the point, and of the others: 3 and 2 in India. */
  readonly lastGroup: number;
  readonly otherGroups: number;
  /** The fewest digits that are grouped: 5 in Spain. It is 0 until a number is written, since reading has no need of it. */
  groupFrom: number;
  /** For a positive amount, a negative one, zero and a negative one that rounds to zero. */
  readonly frames: readonly Frame[];
}

export const NUMBER_PARTS: readonly string[] = ['integer', 'group', 'decimal', 'fraction'];

export function join(parts: readonly FormatPart[]): string {
  return parts.map((part) => part.value).join('');
}

export function frameOf(parts: readonly FormatPart[], label: string | undefined): Frame {
  const start = parts.findIndex((part) => NUMBER_PARTS.includes(part.type));
  const around = parts
    .filter((part) => !NUMBER_PARTS.includes(part.type))
    .map((part) => (part.type === 'currency' && label !== undefined ? { ...part, value: label } : part));
  const before = around.slice(0, Math.max(start, 0));
  const after = around.slice(before.length);
  return { before, after, prefix: join(before), suffix: join(after), hasNumber: start >= 0 };
}

/** A code that no locale has a name or a symbol for. */
const UNASSIGNED = 'QQQ';
const SIGN = /^[\p{S}\p{Z}]$/u;

/** Intl sets a space between a letter and a digit, but not after `$`: so a symbol needs a stand-in of its kind. */
function standInFor(label: string, intl: IntlOptions): IntlOptions {
  const lettered = { ...intl, currency: UNASSIGNED };
  if (intl.currencyDisplay === 'name') return lettered;
  const leads = frameOf(partsOf(lettered, '1'), undefined).before.some((part) => part.type === 'currency');
  if (!SIGN.test(Array.from(label)[leads ? 'pop' : 'shift']()!)) return lettered;
  for (const currency of ['ILS', 'KRW', 'VND', 'NGN', 'INR', 'GBP']) {
    const signed = { ...intl, currency, currencyDisplay: 'narrowSymbol' };
    if (valuesOf(signed, '1', 'currency').some((sign) => SIGN.test(sign))) return signed;
  }
  return lettered;
}

/** The same options for a plain number with one decimal. */
function plainOf(intl: IntlOptions): IntlOptions {
  return { ...intl, notation: 'standard', minimumFractionDigits: 1, maximumFractionDigits: 1 };
}

function learn(given: IntlOptions, code: string | undefined, symbol: string | undefined): Layout {
  const label = code && (symbol ?? (/^[A-Z]{3}$/.test(code) ? undefined : labelOf(code)));
  let intl = code ? { ...given, style: 'currency', currency: code } : given;
  if (label !== undefined) intl = standInFor(label, intl);

  const plain = plainOf(intl);
  const groups = valuesOf(plain, '9876543210', 'integer').map((group) => Array.from(group));
  const digits = groups.flat().reverse();
  const [decimal] = valuesOf(plain, '1', 'decimal');
  if (digits.length !== 10 || !decimal) invalid('locale', intl.locale, 'one that this engine has');

  return {
    intl,
    label,
    digits: digits[0] === '0' ? undefined : digits,
    decimal,
    group: valuesOf(plain, '9876543210', 'group')[0] ?? '',
    lastGroup: groups.pop()!.length,
    otherGroups: groups.pop()?.length ?? 0,
    groupFrom: 0,
    frames: ['1', '-1', '0', '-0'].map((value) => frameOf(partsOf(plain, value), label)),
  };
}

const layouts = /* @__PURE__ */ new Map<string, Layout>();

/** The layout for a currency's code, or for a plain number. */
export function layoutFor(intl: IntlOptions, code?: string, symbol?: string): Layout {
  return cached(layouts, keyOf({ ...intl, code, symbol }), () => learn(intl, code, symbol));
}

export function localDigits({ digits }: Layout, text: string): string {
  if (!digits) return text;
  let local = '';
  for (const digit of text) local += digits[Number(digit)] ?? digit;
  return local;
}

function learnGroupFrom({ intl, lastGroup, otherGroups }: Layout): number {
  const { useGrouping = intl.notation === 'compact' ? 'min2' : undefined } = intl;
  const plain = plainOf({ ...intl, useGrouping });
  // Hermes takes `useGrouping` for a boolean, so `min2` and `always` are applied here.
  let groupFrom = otherGroups ? lastGroup + (useGrouping === 'min2' ? 2 : 1) : Infinity;
  if (useGrouping !== true && useGrouping !== 'always')
    while (groupFrom < 10 && !valuesOf(plain, '1'.repeat(groupFrom), 'group').length) groupFrom++;
  return groupFrom;
}

/** The digits before the point, with `separator` between their groups. */
function grouped(layout: Layout, whole: string, separator: string): string {
  if (whole.length < (layout.groupFrom ||= learnGroupFrom(layout))) return localDigits(layout, whole);
  let start = whole.length - layout.lastGroup;
  let text = localDigits(layout, whole.slice(start));
  for (; start > 0; start -= layout.otherGroups) {
    text =
      localDigits(layout, whole.slice(Math.max(start - layout.otherGroups, 0), start)) + separator + text;
  }
  return text;
}

export function numberText(layout: Layout, { whole, decimals }: Digits): string {
  const text = grouped(layout, whole, layout.group);
  return decimals ? text + layout.decimal + localDigits(layout, decimals) : text;
}

export function numberParts(layout: Layout, { whole, decimals }: Digits): FormatPart[] {
  const parts: FormatPart[] = [];
  for (const value of grouped(layout, whole, '|').split('|')) {
    if (parts.length) parts.push({ type: 'group', value: layout.group });
    parts.push({ type: 'integer', value });
  }
  if (!decimals) return parts;
  parts.push(
    { type: 'decimal', value: layout.decimal },
    { type: 'fraction', value: localDigits(layout, decimals) },
  );
  return parts;
}
