import type { Money } from 'exactmoney/bigint';
import { priceOrder } from 'exactmoney/checkout';

export type Amount = Money<bigint, string>;

export interface OrderLine {
  item: string;
  quantity: string;
  unitPrice: Amount;
  taxPercent: string;
}

/** The part of an order that is in one currency. */
export interface Section<Line extends OrderLine = OrderLine> {
  lines: (Line & { net: Amount })[];
  net: Amount;
  taxes: { percent: string; taxable: Amount; tax: Amount }[];
  total: Amount;
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups];
}

function priceSection<Line extends OrderLine>(order: readonly Line[]): Section<Line> {
  const { lines, net, taxes, gross } = priceOrder({
    strict: true,
    currency: order[0]!.unitPrice.currency,
    lines: order.map(({ unitPrice, quantity, taxPercent }) => ({
      unitPrice,
      quantity,
      taxes: [{ percent: taxPercent }],
    })),
  });
  return {
    lines: order.map((line, index) => ({ ...line, net: lines[index]!.net })),
    net,
    taxes: [...taxes],
    total: gross,
  };
}

/** One section for each currency, in order of first appearance. */
export function priceLines<Line extends OrderLine>(order: readonly Line[]): Section<Line>[] {
  return groupBy(order, (line) => line.unitPrice.currency.code).map(([, lines]) => priceSection(lines));
}
