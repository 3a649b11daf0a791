import { type Currency, money } from 'exactmoney/bigint';
import { CHF, EUR, GBP, INR, JPY, KWD, USD } from 'exactmoney/currencies';
import type { InputOptions } from 'exactmoney/input';

export const CURRENCIES: readonly Currency[] = [USD, EUR, GBP, CHF, INR, JPY, KWD];

export const LOCALES = {
  'en-US': 'English (US)',
  'en-GB': 'English (UK)',
  'en-IN': 'English (India)',
  'de-DE': 'Deutsch (DE)',
  'de-CH': 'Deutsch (CH)',
  'fr-FR': 'Français',
  'ja-JP': '日本語',
};

/** Quantities and percentages are typed in the same strict field as prices, as "no currency". */
export const PLAIN: Currency = { code: 'XXX', base: 10, exponent: 3 };

/** Keeps every product of figures far inside the library's limits, so pricing cannot throw. */
const LARGEST = '9'.repeat(45);

export interface Line {
  id: string;
  name: string;
}

/** What the shopper chose. The numbers are in the fields. */
export interface Cart {
  locale: string;
  currency: Currency;
  lines: Line[];
  discountKind: 'percent' | 'amount';
  taxIncluded: boolean;
  /** In capitals, or empty. */
  coupon: string;
}

/** What a line is called, even before it has a name. */
export function nameOf({ lines }: Cart, id: string): string {
  const index = lines.findIndex((line) => line.id === id);
  return lines[index]?.name.trim() || `item ${index + 1}`;
}

export function kindsOfField({ currency, locale }: Cart): Record<'amount' | 'number', InputOptions<bigint>> {
  // The labels name the currency, so a field holds a bare number, which stays when the currency changes.
  const shared = { money, locale, style: 'decimal', min: '0', max: LARGEST } as const;
  const amount = { ...shared, currency, minimumFractionDigits: undefined };
  const number = { ...shared, currency: PLAIN, minimumFractionDigits: 0 };
  return { amount, number };
}

/** The options of every field of the cart, by the id of its input. */
export function fieldOptions(cart: Cart): Map<string, InputOptions<bigint>> {
  const { lines, discountKind } = cart;
  const { amount, number } = kindsOfField(cart);
  return new Map<string, InputOptions<bigint>>([
    ...lines.flatMap(({ id }) => [
      [`${id}-price`, amount] as const,
      [`${id}-quantity`, number] as const,
      [`${id}-tax`, number] as const,
    ]),
    ['discount', discountKind === 'amount' ? amount : number],
    ['shipping', amount],
    ['people', number],
  ]);
}

export function sampleCart(): Cart {
  return {
    locale: 'en-US',
    currency: USD,
    lines: [
      { id: 'line-1', name: 'Sencha, by the pound' },
      { id: 'line-2', name: 'Stoneware cup' },
      { id: 'line-3', name: 'Cast-iron teapot' },
    ],
    discountKind: 'percent',
    taxIncluded: false,
    coupon: 'TEA20',
  };
}

const SAMPLE_NUMBERS: Record<string, string> = {
  'line-1-price': '24.99',
  'line-1-quantity': '1.5',
  'line-1-tax': '2.5',
  'line-2-price': '8.00',
  'line-2-quantity': '4',
  'line-3-price': '54.50',
  discount: '10',
  shipping: '4.90',
  people: '3',
};

/** What a field starts with. */
export function firstNumber(id: string): string {
  return SAMPLE_NUMBERS[id] ?? (id.endsWith('-quantity') ? '1' : id.endsWith('-tax') ? '8.25' : '0');
}
