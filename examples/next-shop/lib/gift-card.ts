import { money } from 'exactmoney';
import { EUR } from 'exactmoney/currencies';
import { moneyCodec } from 'exactmoney/zod';

/** One rule for the field, the form and the server. */
export const giftCardRule = { currency: EUR, min: money('5', EUR), max: money('2000', EUR) };

/** From a snapshot to money, in range and in whole cents. */
export const giftCardCodec = moneyCodec(giftCardRule);
