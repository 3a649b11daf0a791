import { add, type Money, multiply, percent, sum } from 'exactmoney/bigint';

export type Amount = Money<bigint, string>;

export interface OrderLine {
  item: string;
  quantity: string;
  unitPrice: Amount;
  /** In its shortest spelling: lines share a rate when this text is equal. */
  taxPercent: string;
}

/** The part of an order that is in one currency. */
export interface Section {
  lines: (OrderLine & { net: Amount })[];
  net: Amount;
  taxes: { percent: string; taxable: Amount; tax: Amount }[];
  total: Amount;
}

const ROUNDED = { rounding: 'halfExpand' } as const;

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups];
}

function priceSection(order: readonly OrderLine[]): Section {
  const lines = order.map((line) => ({ ...line, net: multiply(line.unitPrice, line.quantity, ROUNDED) }));
  // Tax is rounded once for each rate: rounding it on every line lets the errors pile up.
  const taxes = groupBy(lines, (line) => line.taxPercent).map(([rate, taxed]) => {
    const taxable = sum(taxed.map((line) => line.net));
    return { percent: rate, taxable, tax: multiply(taxable, percent(rate), ROUNDED) };
  });
  const net = sum(lines.map((line) => line.net));
  return { lines, net, taxes, total: add(net, sum(taxes.map((row) => row.tax))) };
}

/** One section for each currency, in order of first appearance. */
export function priceLines(order: readonly OrderLine[]): Section[] {
  return groupBy(order, (line) => line.unitPrice.currency.code).map(([, lines]) => priceSection(lines));
}
