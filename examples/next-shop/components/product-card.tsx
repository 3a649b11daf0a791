'use client';

import { useDispatch } from 'react-redux';
import { added } from '@/lib/cart';
import type { Product } from '@/lib/catalog';
import { show } from '@/lib/locale';

export function ProductCard({ product }: { product: Product }) {
  const dispatch = useDispatch();
  return (
    <article className="card">
      <h2>{product.name}</h2>
      <p>{product.detail}</p>
      <strong className="price">{show(product.price)}</strong>
      <button aria-label={`Add ${product.name}`} onClick={() => dispatch(added(product))}>
        Add
      </button>
    </article>
  );
}
