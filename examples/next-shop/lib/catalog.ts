import { money, toSnapshot, type Snapshot } from 'exactmoney';
import { EUR } from 'exactmoney/currencies';
import { unstable_cache } from 'next/cache';

export type Price = Snapshot<string, 'EUR'>;
export type Product = { id: string; name: string; detail: string; vat: string; price: Price };

// As a database gives them: a NUMERIC column is text.
const rows = [
  { id: 'tea', name: 'Sencha', detail: 'Green tea, 100 g', vat: '7', price: '8.95' },
  { id: 'cups', name: 'Two cups', detail: 'Glazed stoneware', vat: '19', price: '19.99' },
  { id: 'kettle', name: 'Iron kettle', detail: 'Cast by hand, 1.2 l', vat: '19', price: '1249.00' },
];

/** The cache stores JSON. With snapshots, a hit has the same type as a miss. */
export const getProducts = unstable_cache(
  async (): Promise<Product[]> => rows.map((row) => ({ ...row, price: toSnapshot(money(row.price, EUR)) })),
  ['products'],
  { revalidate: 3600 },
);
