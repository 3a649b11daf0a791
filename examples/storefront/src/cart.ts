import { type Currency, safeParse, toDecimal } from 'exactmoney/bigint';
import { CHF, EUR, GBP, INR, JPY, KWD, USD } from 'exactmoney/currencies';
import { type Figure, PLAIN, read, write } from './figure.js';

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

export interface Line {
  id: string;
  name: string;
  price: Figure;
  quantity: Figure;
}

/** What the shopper typed and chose, right or wrong. */
export interface Cart {
  locale: string;
  currency: Currency;
  lines: Line[];
  discountKind: 'percent' | 'amount';
  discount: Figure;
  shipping: Figure;
  taxIncluded: boolean;
  tax: Figure;
  people: Figure;
}

export interface Field {
  figure: Figure;
  unit: Currency;
}

/** Every figure of the cart, by the id of its input. */
export function fields(cart: Cart): Map<string, Field> {
  const { currency } = cart;
  return new Map([
    ...cart.lines.flatMap((line): [string, Field][] => [
      [`${line.id}-price`, { figure: line.price, unit: currency }],
      [`${line.id}-quantity`, { figure: line.quantity, unit: PLAIN }],
    ]),
    ['discount', { figure: cart.discount, unit: cart.discountKind === 'amount' ? currency : PLAIN }],
    ['shipping', { figure: cart.shipping, unit: currency }],
    ['tax', { figure: cart.tax, unit: PLAIN }],
    ['people', { figure: cart.people, unit: PLAIN }],
  ]);
}

export function newLine(cart: Cart, id: string, name = '', price = '0', quantity = '1'): Line {
  const { currency, locale } = cart;
  return { id, name, price: write(price, currency, locale), quantity: write(quantity, PLAIN, locale) };
}

export function sampleCart(): Cart {
  const locale = 'en-US';
  const cart: Cart = {
    locale,
    currency: USD,
    lines: [],
    discountKind: 'percent',
    discount: write('10', PLAIN, locale),
    shipping: write('4.90', USD, locale),
    taxIncluded: false,
    tax: write('8.25', PLAIN, locale),
    people: write('3', PLAIN, locale),
  };
  cart.lines.push(
    newLine(cart, 'line-1', 'Sencha, by the pound', '24.99', '1.5'),
    newLine(cart, 'line-2', 'Stoneware cup', '8.00', '4'),
    newLine(cart, 'line-3', 'Cast-iron teapot', '54.50'),
  );
  return cart;
}

/**
 * Changes the locale or the currency, and rewrites each figure with the same value.
 * Text that has no value stays as typed, and is still read in the locale it was typed in.
 */
export function restate(cart: Cart, change: Partial<Pick<Cart, 'locale' | 'currency'>>): void {
  const before = fields(cart);
  Object.assign(cart, change);
  for (const [id, { figure, unit }] of fields(cart)) {
    for (const candidate of [before.get(id)?.unit ?? unit, unit]) {
      const reading = read(figure, candidate, cart.locale);
      if (!('value' in reading)) continue;
      Object.assign(figure, write(toDecimal(reading.value), unit, cart.locale));
      break;
    }
  }
}

/** Rounds the amounts that are finer than the currency. Only the shopper asks for this. */
export function roundAmounts(cart: Cart): void {
  for (const { figure, unit } of fields(cart).values()) {
    if (unit === PLAIN) continue;
    const result = safeParse(figure.text, { currency: unit, locale: figure.locale, rounding: 'halfExpand' });
    if (result.ok) Object.assign(figure, write(toDecimal(result.value), unit, cart.locale));
  }
}
