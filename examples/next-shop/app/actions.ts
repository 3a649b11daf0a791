'use server';

import { money, toSnapshot } from 'exactmoney';
import { priceOrder } from 'exactmoney/checkout';
import { EUR } from 'exactmoney/currencies';
import { z } from 'zod';
import { getProducts, type Price } from '@/lib/catalog';
import { giftCardCodec } from '@/lib/gift-card';
import { MAX_QUANTITY } from '@/lib/limits';

const orderSchema = z.object({
  quantities: z.record(z.string(), z.int().min(1).max(MAX_QUANTITY)),
  giftCard: giftCardCodec.nullable(),
});

export type Quote = { rows: { label: string; amount: Price }[]; payable: Price } | { error: string };

/** Prices come from the catalog. The browser says only what it wants, and how many. */
export async function quoteOrder(order: z.input<typeof orderSchema>): Promise<Quote> {
  const parsed = orderSchema.safeParse(order);
  if (!parsed.success) return { error: z.prettifyError(parsed.error) };
  const { quantities, giftCard } = parsed.data;

  const products = await getProducts();
  const lines = [];
  for (const [id, quantity] of Object.entries(quantities)) {
    const product = products.find((each) => each.id === id);
    if (!product) return { error: 'Something in your cart is no longer sold.' };
    lines.push({ id, quantity, unitPrice: money(product.price), taxes: [{ percent: product.vat }] });
  }
  // A gift card is taxed when it is spent.
  if (giftCard) lines.push({ id: 'gift-card', quantity: 1, unitPrice: giftCard });

  const { net, taxes, payable } = priceOrder({ currency: EUR, pricesIncludeTax: true, lines, strict: true });
  return {
    rows: [
      { label: 'Net', amount: toSnapshot(net) },
      ...taxes.map((row) => ({ label: `VAT ${row.percent}%`, amount: toSnapshot(row.tax) })),
    ],
    payable: toSnapshot(payable),
  };
}
