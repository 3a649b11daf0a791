import { equal, greaterThanOrEqual, lessThanOrEqual, money, round, safeParse, type Money } from 'exactmoney';
import { EUR } from 'exactmoney/currencies';
import { moneySchema } from 'exactmoney/storage';
import { z } from 'zod';
import { locale, show } from './locale';

const least = money('5', EUR);
const most = money('2000', EUR);

/** In range, and in whole cents. */
const allowed = (value: Money<number, 'EUR'>) =>
  greaterThanOrEqual(value, least) && lessThanOrEqual(value, most) && equal(round(value), value);
const rule = `Choose from ${show(least)} to ${show(most)}.`;

/** For the form: from what was typed to money. */
export const typedGiftCard = z
  .string()
  .transform((text, context) => {
    const typed = safeParse(text, { currency: EUR, locale });
    if (typed.ok) return typed.value;
    const { reason } = typed.error;
    context.addIssue(reason === 'decimals' ? 'Use at most two decimals.' : 'Write an amount such as 25,50.');
    return z.NEVER;
  })
  .refine(allowed, rule);

const euros = moneySchema({ money, currency: EUR })['~standard'];

/** For the server: from what was sent to money, under the same rule. */
export const sentGiftCard = z
  .unknown()
  .transform((value, context) => {
    const sent = euros.validate(value);
    if (!sent.issues) return sent.value;
    for (const { message } of sent.issues) context.addIssue(message);
    return z.NEVER;
  })
  .refine(allowed, rule);
