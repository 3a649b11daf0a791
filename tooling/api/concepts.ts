// The main entry is too long for one page, so its reference has a page for each concept.

export interface Concept {
  slug: string;
  title: string;
  about: string;
  /** The path from docs/. */
  guide: string;
  names: string[];
}

const names = (text: string): string[] => text.trim().split(/\s+/);

export const CONCEPTS: Concept[] = [
  {
    slug: 'making',
    title: 'Making money',
    about: 'What an amount is, and how to make one.',
    guide: 'concepts/money.md',
    names: names('money fromNumber isMoney Money MoneyInput Currency Compatible DecimalInput Snapshot'),
  },
  {
    slug: 'arithmetic',
    title: 'Arithmetic',
    about: 'Sums, products and quotients.',
    guide: 'concepts/money.md',
    names: names('add subtract sum multiply divide negate absolute'),
  },
  {
    slug: 'factors',
    title: 'Factors and percentages',
    about: 'The numbers that money is multiplied and divided by.',
    guide: 'concepts/factors.md',
    names: names('percent plusPercent minusPercent fraction ratio Factor Fraction'),
  },
  {
    slug: 'comparison',
    title: 'Comparison',
    about: 'Equality, order and sign.',
    guide: 'concepts/money.md',
    names: names(`
      compare equal greaterThan greaterThanOrEqual lessThan lessThanOrEqual minimum maximum clamp
      isZero isPositive isNegative hasSubUnits haveSameAmount haveSameCurrency`),
  },
  {
    slug: 'rounding',
    title: 'Rounding and scale',
    about: 'Changing how many decimals an amount has.',
    guide: 'concepts/rounding.md',
    names: names(`
      round transformScale trimScale normalizeScale Rounding RoundingMode RoundingOptions RoundOptions`),
  },
  {
    slug: 'allocation',
    title: 'Allocation',
    about: 'Dividing an amount into shares that add up.',
    guide: 'concepts/allocation.md',
    names: names('split allocate allocateWithRemainder AllocateOptions AllocationMethod'),
  },
  {
    slug: 'exchange',
    title: 'Exchange',
    about: 'Rates, conversion and totals in several currencies.',
    guide: 'concepts/exchange.md',
    names: names('convert exchangeRates exchangePrices bag ConvertOptions ExchangeRates'),
  },
  {
    slug: 'text',
    title: 'Formatting and parsing',
    about: 'Showing and reading money in a locale.',
    guide: 'concepts/text.md',
    names: names(`
      format formatter formatRange formatToParts parse safeParse
      FormatOptions FormatPart ParseOptions ParseResult`),
  },
  {
    slug: 'values',
    title: 'Plain values',
    about: 'An amount as decimal text, a number or a plain object.',
    guide: 'concepts/money.md',
    names: names('toDecimal toMinorUnits toNumber toUnits toSnapshot'),
  },
  {
    slug: 'calculators',
    title: 'Calculators',
    about: 'Holding amounts in a number type of your choice.',
    guide: 'concepts/calculators.md',
    names: names('createMoney calculator checkCalculator Calculator MoneyFactory'),
  },
  {
    slug: 'errors',
    title: 'Errors',
    about: 'What is thrown, and its codes.',
    guide: 'errors.md',
    names: names('MoneyError MoneyErrorCode'),
  },
];

export const conceptFile = ({ slug }: Concept): string => `exactmoney-${slug}.md`;

export function conceptOf(name: string): Concept {
  const concept = CONCEPTS.find((each) => each.names.includes(name));
  if (!concept) throw new Error(`Add ${name} to a concept in tooling/api/concepts.ts.`);
  return concept;
}
