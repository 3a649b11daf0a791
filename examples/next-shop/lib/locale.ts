import { formatter } from 'exactmoney';

/** Named, so that the server and the browser print the same text. */
export const locale = 'de-DE';

export const show = formatter({ locale });
