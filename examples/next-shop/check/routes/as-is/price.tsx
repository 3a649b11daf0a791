'use client';

import { format, type Money } from 'exactmoney';

export function Price({ price }: { price: Money }) {
  return <p>{format(price, { locale: 'de-DE' })}</p>;
}
