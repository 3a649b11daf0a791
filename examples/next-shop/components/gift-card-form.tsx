'use client';

import { zodResolver } from '@hookform/resolvers/zod';
import { toSnapshot } from 'exactmoney';
import { useForm } from 'react-hook-form';
import { useDispatch } from 'react-redux';
import { z } from 'zod';
import { giftCardSet } from '@/lib/cart';
import { typedGiftCard } from '@/lib/gift-card';

const resolver = zodResolver(z.object({ value: typedGiftCard }));

export function GiftCardForm() {
  const dispatch = useDispatch();
  const { register, handleSubmit, formState } = useForm({ resolver, defaultValues: { value: '' } });
  const error = formState.errors.value?.message;
  return (
    <form className="card" onSubmit={handleSubmit(({ value }) => dispatch(giftCardSet(toSnapshot(value))))}>
      <h2>Gift card</h2>
      <label htmlFor="gift-card">Name your price, in euros</label>
      <div className="field">
        <input
          id="gift-card"
          inputMode="decimal"
          autoComplete="off"
          placeholder="25,50"
          aria-invalid={Boolean(error)}
          aria-describedby="gift-card-error"
          {...register('value')}
        />
        <button>Set gift card</button>
      </div>
      <p id="gift-card-error" className="error" role="alert">
        {error}
      </p>
    </form>
  );
}
