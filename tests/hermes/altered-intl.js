// Prints what the built package gives for many locales, currencies and options, after altering Intl to
// behave as Hermes is known to: node altered-intl.js usual|ios|android LOCALE...
const [platform, ...locales] = process.argv.slice(2);
const Usual = Intl.NumberFormat;

class Hermes {
  static supportedLocalesOf = (list) => Usual.supportedLocalesOf(list);

  constructor(locale, given = {}) {
    const options = { ...given };
    if (options.signDisplay === 'negative') throw new RangeError('Invalid value for signDisplay');
    // As before ES2023, this is a boolean, and true leaves the choice to the locale.
    if (options.useGrouping !== undefined) options.useGrouping = options.useGrouping ? 'auto' : false;
    if (platform === 'android' && options.style === 'currency' && options.notation === 'compact')
      options.notation = 'standard';
    const usual = new Usual(locale, options);
    this.format = (value) => usual.format(Number(value));
    this.resolvedOptions = () => ({ locale: usual.resolvedOptions().locale });
    if (platform === 'ios') return;
    this.formatToParts = (value) =>
      usual
        .formatToParts(Number(value))
        .map((part) => (part.type === 'group' ? { ...part, type: 'integer' } : part));
  }
}

if (platform !== 'usual') {
  Intl.NumberFormat = Hermes;
  delete Intl.Locale;
  delete Intl.supportedValuesOf;
}
const { money, format, formatRange, formatToParts, safeParse, MoneyError } =
  await import('exactmoney/bigint').then(async (bigint) => ({ ...(await import('exactmoney')), ...bigint }));

const CURRENCIES = Object.entries({ USD: 2, EUR: 2, JPY: 0, KWD: 3, CVE: 2, AFA: 2, USDC: 6 }).map(
  ([code, exponent]) => ({ code, base: 10, exponent }),
);
const READABLE = [
  {},
  { currencyDisplay: 'name' },
  { currencyDisplay: 'code', currencySign: 'accounting' },
  { currencyDisplay: 'narrowSymbol', signDisplay: 'always' },
  { symbol: '₿', useGrouping: 'always' },
  { style: 'decimal', useGrouping: 'min2' },
  { numberingSystem: 'arab', useGrouping: false },
];
const ROUNDED = [
  { signDisplay: 'negative', maximumFractionDigits: 0 },
  { signDisplay: 'negative', currencyDisplay: 'name', maximumFractionDigits: 1 },
  { notation: 'scientific' },
  { notation: 'engineering', currencyDisplay: 'name' },
  { notation: 'compact', style: 'decimal', compactDisplay: 'long' },
  { notation: 'compact' },
  { notation: 'compact', maximumFractionDigits: 3, symbol: 'pts' },
  { notation: 'compact', currencyDisplay: 'name' },
];
const AMOUNTS = ['1', '-0.004', '1000', '-1234567.5', '123456789012345678901'];

const results = {};
let turn = 0;
for (const locale of locales) {
  for (const choice of [...READABLE, ...ROUNDED]) {
    // Making an Intl format is the slow part, so the currencies take turns.
    const currency = CURRENCIES[turn++ % CURRENCIES.length];
    const options = { locale, ...choice };
    for (const amount of AMOUNTS) {
      const name = `${amount} ${currency.code} ${JSON.stringify(options)}`;
      const a = money(amount, currency);
      try {
        const text = format(a, options);
        results[name] = {
          text,
          parts: formatToParts(a, options).map(({ type, value }) => `${type} ${value}`),
        };
        if (!READABLE.includes(choice)) continue;
        const { symbol, numberingSystem } = options;
        const read = safeParse(text, { currency, locale, symbol, numberingSystem, scale: 6 });
        results[name].read = read.ok ? String(read.value) : read.error.code;
      } catch (error) {
        if (!(error instanceof MoneyError)) throw error;
        results[name] = { error: error.message };
      }
    }
  }
}

const [USD] = CURRENCIES;
const ranges = [
  ['3', '9007199254740993', { locale: 'en-US' }],
  ['-3', '5', { locale: 'de-DE', signDisplay: 'negative' }],
  ['1', '5', { locale: 'en-US', currencyDisplay: 'name', maximumFractionDigits: 0 }],
  ['2.9', '3.1', { locale: 'en-US', maximumFractionDigits: 0 }],
  ['0.00000003', '1', { locale: 'en-US', zeros: 'subscript' }],
].map(([low, high, options]) => formatRange(money(low, USD), money(high, USD), options));
console.log(JSON.stringify({ results, ranges }));
