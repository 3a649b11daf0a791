import type { Money, Snapshot } from 'exactmoney';
import { display } from 'exactmoney/display';

/** Named, so that the server and the browser print the same text. */
export const locale = 'de-DE';

export const show = (amount: Money | Snapshot) => display(amount, { locale });
