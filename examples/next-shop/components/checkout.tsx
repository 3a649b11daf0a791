import { useActionState } from 'react';
import { quoteOrder, type Quote } from '@/app/actions';
import type { Cart } from '@/lib/cart';
import { Row } from './row';

export function Checkout({ cart: { lines, giftCard } }: { cart: Cart }) {
  const quantities = Object.fromEntries(lines.map((line) => [line.product.id, line.quantity]));
  const [quote, action, pending] = useActionState<Quote | null>(
    () =>
      quoteOrder({ quantities, giftCard }).catch(() => ({ error: 'The shop did not answer. Try again.' })),
    null,
  );
  return (
    <form action={action} aria-live="polite">
      <button disabled={pending}>Price my order</button>
      {quote && 'error' in quote && <p className="error">{quote.error}</p>}
      {quote && 'payable' in quote && (
        <dl id="quote">
          {quote.rows.map((row) => (
            <Row key={row.label} {...row} />
          ))}
          <Row label="To pay" amount={quote.payable} />
        </dl>
      )}
    </form>
  );
}
