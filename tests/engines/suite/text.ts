// Locale text differs between engines, so it has no digest: each engine is held to its own Intl.
import cldr from 'cldr-core/availableLocales.json' with { type: 'json' };
import type { Library } from './library.js';

const CODES = ['USD', 'EUR', 'JPY', 'USDC'];
const DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'] as const;

function supportedLocales(): string[] {
  const tags = Intl.NumberFormat.supportedLocalesOf(
    cldr.availableLocales.full.filter((tag) => tag !== 'und'),
  );
  return [...new Set(tags.map((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale))];
}

function withoutIntl(
  { money, format, currencies, MoneyError }: Library,
  problem: (text: string) => void,
): void {
  try {
    problem(`format gave ${format(money('1', currencies.USD))} with no Intl`);
  } catch (error) {
    if (!(error instanceof MoneyError && /needs Intl.*toDecimal/.test(error.message))) {
      problem(`format does not say that Intl is missing: ${String(error)}`);
    }
  }
}

/** Checks `format`, `display`, `formatRange` and `parse` in every locale of the engine, and gives the number of those. */
export function checkText(library: Library, problem: (text: string) => void): number {
  if (typeof Intl === 'undefined') {
    withoutIntl(library, problem);
    return 0;
  }
  const { money, format, formatRange, parse, equal } = library.bigint;
  const locales = supportedLocales();
  locales.forEach((locale, turn) => {
    DISPLAYS.forEach((currencyDisplay, index) => {
      // Making an Intl format is the slow part, so the currencies take turns with the displays.
      const currency = library.currencies.getCurrency(CODES[(turn + index) % CODES.length]!);
      const options = {
        locale,
        currencyDisplay,
        currencySign: index === 2 ? 'accounting' : 'standard',
      } as const;
      const report = (text: string) => problem(`${locale}, ${currency.code} by ${currencyDisplay}: ${text}`);
      try {
        for (const amount of ['-1234567.891', '1234', '1', '123456789012345678901234.5']) {
          const a = money(amount, currency);
          const text = format(a, options);
          const scale = a.scale > currency.exponent ? a.scale : undefined;
          const read = parse(text, { ...options, currency, scale });
          if (!equal(read, a)) report(`${amount} prints as ${text}, which reads as ${String(read)}`);
        }
        const ordinary = currency.code === 'USDC' ? library.currencies.GBP : currency;
        const intl = new Intl.NumberFormat(locale, {
          ...options,
          style: 'currency',
          currency: ordinary.code,
        });
        // In some locales ICU garbles a currency's name until the third call.
        for (let call = 0; call < 3; call++) intl.format(0);
        for (const amount of ordinary.exponent
          ? [-1234567.89, 1234.5, 12345, 1, 0]
          : [-1234567, 1234, 2, 1, 0]) {
          const [ours, theirs] = [format(money(String(amount), ordinary), options), intl.format(amount)];
          if (ours !== theirs) report(`format gives ${ours}, Intl ${theirs}`);
        }
        if (library.display && currencyDisplay !== 'name') {
          for (const amount of ['-1234567.891', '1234', '0', '123456789012345678901234.5']) {
            const a = money(amount, ordinary);
            try {
              const small = library.display.display(a, { ...options, currencyDisplay });
              if (small !== format(a, options)) report(`display gives ${small} for ${amount}`);
            } catch (error) {
              if (amount.length < 16 || (error as { code?: string }).code !== 'LIMIT_EXCEEDED') throw error;
            }
          }
        }
        const [low, high] = [money(index ? '1' : '-3', ordinary), money('1234', ordinary)];
        const range = formatRange(low, high, options);
        const expected =
          (intl as { formatRange?(start: number, end: number): string }).formatRange?.(
            index ? 1 : -3,
            1234,
          ) ?? `${format(low, options)} – ${format(high, options)}`;
        if (range !== expected) report(`formatRange gives ${range}, not ${expected}`);

        const counted = { ...options, zeros: 'subscript' } as const;
        const tiny = money('0.00000003', currency);
        const short = format(tiny, counted);
        if (!short.includes('₇') || !equal(parse(short, { ...counted, currency, scale: 8 }), tiny))
          report(`0.00000003 prints as ${short}, which does not read back`);
      } catch (error) {
        report(String(error));
      }
    });
  });
  return locales.length;
}
