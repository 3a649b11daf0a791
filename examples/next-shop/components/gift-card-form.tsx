'use client';

import { zodResolver } from '@hookform/resolvers/zod';
import { toSnapshot } from 'exactmoney';
import type { InputState } from 'exactmoney/input';
import { MoneyInput } from 'exactmoney/react';
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { useDispatch } from 'react-redux';
import { z } from 'zod';
import { giftCardSet } from '@/lib/cart';
import { giftCardCodec, giftCardRule } from '@/lib/gift-card';
import { locale, show } from '@/lib/locale';

const resolver = zodResolver(z.object({ value: giftCardCodec.out }));

/** The form holds `null` for any text that is not valid. The field's state says why. */
function wordsFor({ error }: InputState): string {
  if (error?.reason === 'range') return `Choose from ${show(giftCardRule.min)} to ${show(giftCardRule.max)}.`;
  return error?.reason === 'decimals' ? 'Use at most two decimals.' : 'Write an amount such as 25,50.';
}

export function GiftCardForm() {
  const dispatch = useDispatch();
  const { control, handleSubmit, formState } = useForm({ resolver });
  const [state, setState] = useState<InputState>({ status: 'empty' });
  const submit = handleSubmit(({ value }) => dispatch(giftCardSet(toSnapshot(value))));
  return (
    <form className="card" noValidate onSubmit={submit}>
      <h2>Gift card</h2>
      <label htmlFor="gift-card">Name your price, in euros</label>
      <div className="field">
        <Controller
          name="value"
          control={control}
          render={({ field, fieldState }) => (
            <MoneyInput
              {...field}
              {...giftCardRule}
              locale={locale}
              id="gift-card"
              autoComplete="off"
              placeholder="25,50"
              aria-invalid={fieldState.invalid}
              aria-describedby="gift-card-error"
              onChange={(value, next) => {
                field.onChange(value);
                setState(next);
              }}
            />
          )}
        />
        <button>Set gift card</button>
      </div>
      <p id="gift-card-error" className="error" role="alert">
        {formState.errors.value && wordsFor(state)}
      </p>
    </form>
  );
}
