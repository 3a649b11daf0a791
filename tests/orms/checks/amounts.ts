import { money } from 'exactmoney/bigint';
import { ETH, USD } from 'exactmoney/currencies';

/** Past both 2^53 and 2^63, so a float or a wrapped int64 would show. */
export const WEI = '20000000000000000001';
export const large = money('20.000000000000000001', ETH);
export const negative = money('-0.000000000000000001', ETH);
export const fine = money('19.995', USD);
export const oldPenny = money({ amount: 1n, currency: { code: 'GBP', base: [20, 12], exponent: 1 } });

/** A value with each amount as its snapshot, for comparing. */
export const plain = (value) => JSON.parse(JSON.stringify(value));
