'use client';

import { format, money } from 'exactmoney';
import { EUR } from 'exactmoney/currencies';

/** A fault that the check must notice: the server and the browser each use their own locale. */
export default function Page() {
  const { locale } = new Intl.NumberFormat().resolvedOptions();
  return <p>{format(money('1234.50', EUR), { locale })}</p>;
}
