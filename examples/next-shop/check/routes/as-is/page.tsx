import { format, isMoney, money } from 'exactmoney';
import { EUR } from 'exactmoney/currencies';
import { unstable_cache } from 'next/cache';
import { connection } from 'next/server';
import { Price } from './price';

const getPrice = unstable_cache(async () => money('1234.50', EUR), ['as-is']);

/** Money itself, with no `toSnapshot`, out of the cache and as a prop. */
export default async function Page() {
  await connection();
  const cached = await getPrice();
  return (
    <>
      <p>{isMoney(cached) ? 'miss' : 'hit'}</p>
      <p>{format(cached, { locale: 'de-DE' })}</p>
      <Price price={money('19.99', EUR)} />
    </>
  );
}
