import type { Money, Snapshot } from '@exactmoney/core';
import type { InputOptions } from './options.js';
import type { InputState } from './read.js';

/**
 * The options of `moneyInput`: those of `readInput`, and `onChange`.
 *
 * @example
 * const tip: MoneyFieldOptions<number> = {
 *   money,
 *   currency: USD,
 *   locale: 'en-US',
 *   onChange: ({ value }) => value,
 * };
 */
export interface MoneyFieldOptions<T = unknown, Code extends string = string> extends InputOptions<T, Code> {
  /** Called after each change of state, whatever caused it. It is not called for the first state. */
  readonly onChange?: ((state: InputState<T, Code>) => void) | undefined;
}

/**
 * What `moneyInput` returns.
 *
 * @example
 * const isReady = (field: MoneyField<number>) => field.state.status === 'valid';
 */
export interface MoneyField<T = unknown, Code extends string = string> {
  /** The same object until the state changes. */
  readonly state: InputState<T, Code>;
  /**
   * Shows money, a snapshot or plain decimal text. `null` clears; `undefined` clears a value, and leaves text
   * that has none. While the field has the focus or is calling `onChange`, the value that it has already, or
   * `null` when it has none, changes nothing.
   */
  set(amount: Money<unknown, Code> | Snapshot<unknown, Code> | string | null | undefined): void;
  /** Changes the options that are named. Text that is there keeps the meaning with which it was written. */
  update(options: Partial<MoneyFieldOptions<T, Code>>): void;
  /** Stops listening, and puts the attributes back. The text stays. */
  destroy(): void;
}
