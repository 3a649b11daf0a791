'use client';

import { useDispatch } from 'react-redux';
import { giftCardSet, removed, selectCart, selectLines, selectTotal, useShopSelector } from '@/lib/cart';
import { Checkout } from './checkout';
import { Row } from './row';

export function Cart() {
  const dispatch = useDispatch();
  const cart = useShopSelector(selectCart);
  const lines = useShopSelector(selectLines);
  const total = useShopSelector(selectTotal);
  return (
    <aside className="card">
      <h2>Your cart</h2>
      {lines.length === 0 && !cart.giftCard ? (
        <p>Nothing yet.</p>
      ) : (
        <>
          <dl id="cart">
            {lines.map((line) => (
              <Row
                key={line.product.id}
                label={`${line.quantity} × ${line.product.name}`}
                amount={line.total}
                onRemove={() => dispatch(removed(line.product.id))}
              />
            ))}
            {cart.giftCard && (
              <Row label="Gift card" amount={cart.giftCard} onRemove={() => dispatch(giftCardSet(null))} />
            )}
            <Row label="Total" amount={total} />
          </dl>
          {/* A changed cart drops its old quote. */}
          <Checkout key={JSON.stringify(cart)} cart={cart} />
        </>
      )}
    </aside>
  );
}
