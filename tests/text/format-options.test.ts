import { format, formatter, formatToParts, money, parse, toDecimal } from 'exactmoney';
import { EUR } from 'exactmoney/currencies';
import { describe, expect, test } from 'vitest';

const a = money('1234.5', EUR);
const refusal = expect.objectContaining({ code: 'INVALID_ARGUMENT' });

describe('an earlier call does not change a later one', () => {
  test.each([
    [{ locale: ['fr', 'en'] }, { locale: 'fr,en' }],
    [{ locale: ['fr', 'en'] }, { locale: ['fr,en'] }],
    [{ locale: ['fr'] }, { locale: [['fr'], 'x'] }],
    [{ locale: [] }, { locale: '' }],
    [{}, { numberingSystem: () => 'arab' }],
    [{}, { numberingSystem: Symbol('arab') }],
  ])('%o does not let %o pass', (good, bad) => {
    format(a, { locale: 'en', ...good });
    parse('5', { currency: EUR, locale: 'en', ...(good.locale?.length === 0 ? {} : good) });
    expect(() => format(a, { locale: 'en', ...bad })).toThrow(refusal);
    expect(() => parse('5', { currency: EUR, locale: 'en', ...bad })).toThrow(refusal);
  });

  test('a refused text does not spoil the list', () => {
    expect(() => format(a, { locale: 'de,en' })).toThrow(refusal);
    expect(format(a, { locale: ['de', 'en'] })).toBe('1.234,50\u00a0€');
  });

  test('lists that are not arrays, and Intl.Locale objects, are told apart', () => {
    for (const make of [
      (tag) => ({ length: 1, 0: tag }),
      (tag) => new Intl.Locale(tag),
      (tag) => [new Intl.Locale(tag)],
    ]) {
      expect(format(a, { locale: make('en') })).toBe('€1,234.50');
      expect(format(a, { locale: make('de') })).toBe('1.234,50\u00a0€');
      expect(toDecimal(parse('1.234', { currency: EUR, locale: make('de') }))).toBe('1234.00');
    }
  });

  test('NaN and Infinity are told apart', () => {
    expect(format(a, { locale: 'en', useGrouping: NaN })).toBe('€1234.50');
    expect(() => format(a, { locale: 'en', useGrouping: Infinity })).toThrow(refusal);
  });
});

describe('options that a loop over fields would miss', () => {
  class Settings {
    #locale = 'de';
    get locale() {
      return this.#locale;
    }
    get maximumFractionDigits() {
      return 0;
    }
    move(locale) {
      this.#locale = locale;
    }
  }
  const hidden = () => Object.defineProperty({ locale: 'de' }, 'maximumFractionDigits', { value: 0 });

  test.each([
    ['getters of a class', new Settings()],
    ['a field that is not enumerable', hidden()],
    ['inherited fields', Object.create(hidden())],
    ['no prototype', Object.setPrototypeOf(hidden(), null)],
  ])('%s', (_, options) => {
    format(a, {});
    format(a, { locale: 'de' });
    expect(format(a, options)).toBe('1.235\u00a0€');
    expect(formatter(options)(a)).toBe('1.235\u00a0€');
    expect(formatToParts(a, options).map(({ value }) => value)).toEqual(['1', '.', '235', '\u00a0', '€']);
    expect(format(a, { locale: 'de' })).toBe('1.234,50\u00a0€');
  });

  test('a getter is read on each call', () => {
    const settings = new Settings();
    format(a, settings);
    settings.move('en');
    expect(format(a, settings)).toBe('€1,235');
  });
});
