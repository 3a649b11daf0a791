import type { Money, MoneyFactory, Snapshot } from '@exactmoney/core';
import type { InputHTMLAttributes, Ref } from 'react';
import type { InputOptions } from '../options.js';
import type { InputState } from '../read.js';

type Replaced = 'value' | 'defaultValue' | 'onChange' | 'min' | 'max' | 'type' | 'children';

/**
 * The props of `MoneyInput`: the field's options, and an input's other props.
 *
 * @example
 * const tip: MoneyInputProps = {
 *   currency: USD,
 *   locale: 'en-US',
 *   min: '0',
 *   name: 'tip',
 * };
 */
export interface MoneyInputProps<T = number, Code extends string = string>
  extends
    Omit<InputOptions<T, Code>, 'money' | 'style'>,
    Omit<InputHTMLAttributes<HTMLInputElement>, Replaced> {
  /** The `money` function of the calculator that values are to be on. It is number's by default. */
  readonly money?: MoneyFactory<T> | undefined;
  /** The field's `style` option, since `style` is React's. */
  readonly formatStyle?: InputOptions['style'];
  /** The amount to show. An echo of `onChange` changes nothing, and `undefined` after a value clears. */
  readonly value?: Money<unknown, Code> | Snapshot<unknown, Code> | null | undefined;
  /** Where there is no `value`: the first amount, and the one that a reset of the form brings back. */
  readonly defaultValue?: Money<unknown, Code> | Snapshot<unknown, Code> | null | undefined;
  /** Gives money, or `null` where the text is not valid. A new `value` never calls it. */
  readonly onChange?: ((value: Money<T, Code> | null, state: InputState<T, Code>) => void) | undefined;
  readonly type?: 'text' | 'search' | 'tel' | undefined;
  readonly ref?: Ref<HTMLInputElement> | undefined;
}
