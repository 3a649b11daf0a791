import { formatRange, money, toSnapshot, type Money, type Snapshot } from 'exactmoney';
import { money as bigMoney } from 'exactmoney/bigint';
import { EUR, USD } from 'exactmoney/currencies';

declare const loaded: Money;
declare const stored: Snapshot;
const dollars = money('3', USD);

formatRange(dollars, bigMoney('5', USD));
formatRange(toSnapshot(dollars), dollars);
formatRange(dollars, loaded);
formatRange(loaded, dollars);
formatRange(dollars, stored);
formatRange(stored, dollars);
export const generic = <Code extends string>(a: Money<number, Code>, b: Money<bigint, Code>): string =>
  formatRange(a, b);

// @ts-expect-error Dollars to euros.
formatRange(dollars, money('5', EUR));
// @ts-expect-error The same, with a snapshot.
formatRange(dollars, toSnapshot(money('5', EUR)));
