import { connection } from 'next/server';
import { Cart } from '@/components/cart';
import { GiftCardForm } from '@/components/gift-card-form';
import { ProductCard } from '@/components/product-card';
import { getProducts } from '@/lib/catalog';

export default async function Shop() {
  // Rendered for each request, so every request but the first reads the cache.
  await connection();
  const products = await getProducts();
  return (
    <main>
      <header>
        <h1>The tea shop</h1>
        <p>Prices include VAT, and are written as in Germany.</p>
      </header>
      <section className="products" aria-label="Products">
        {products.map((product) => (
          <ProductCard key={product.id} product={product} />
        ))}
        <GiftCardForm />
      </section>
      <Cart />
    </main>
  );
}
