import { calculator } from '@exactmoney/calculator-number';
import type { MoneyFactory } from '@exactmoney/core';
import { bindMoney, invalid } from '@exactmoney/core/internal';
import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  type ForwardedRef,
  type ReactElement,
} from 'react';
import type { TextBox } from '../element.js';
import { optionNames, pick, readOptions, type InputOptions } from '../options.js';
import { textOf } from './amounts.js';
import { bind, type Binding } from './binding.js';
import type { MoneyInputProps } from './props.js';

const numberMoney = /* @__PURE__ */ bindMoney(calculator);

/** Options are compared by what they hold, since a render may make them anew. */
const contentOf = (options: InputOptions): string =>
  JSON.stringify(options, (_, part: unknown) =>
    typeof part === 'bigint' || part instanceof Intl.Locale ? part.toString() : part,
  );

function Field(props: MoneyInputProps<unknown>, ref: ForwardedRef<HTMLInputElement>): ReactElement {
  const { money = numberMoney, formatStyle, style, value, defaultValue, onChange, ...rest } = props;
  if (onChange !== undefined && typeof onChange !== 'function') invalid('onChange', onChange, 'a function');
  const names = optionNames();
  const options = pick({ ...rest, money, style: formatStyle } as InputOptions, names);
  const attributes = Object.entries(rest).filter(([name]) => !(names as string[]).includes(name));
  const settings = useMemo(() => readOptions(options), [money, contentOf(options)]);
  // It is the input's default, so a reset of the form keeps a `value`, as on React's own inputs.
  const shown = value === undefined ? defaultValue : value;
  const text = useMemo(() => textOf(shown, settings), [shown, settings]);

  const input = useRef<HTMLInputElement>(null);
  const binding = useRef<Binding | undefined>(undefined);
  const { required, inputMode, 'aria-invalid': ariaInvalid } = props;
  // React 18 warns of a layout effect on the server, where neither kind runs.
  const useCommit = 'document' in globalThis ? useLayoutEffect : useEffect;
  useImperativeHandle(ref, () => input.current!, []);
  useCommit(() => () => binding.current?.stop(), [inputMode]);
  useCommit(() => {
    const rendered = { options, settings, value, defaultValue, onChange, required, inputMode, ariaInvalid };
    binding.current ??= bind(input.current as unknown as TextBox, rendered);
    binding.current.commit(rendered);
  });
  return createElement('input', { ...Object.fromEntries(attributes), style, defaultValue: text, ref: input });
}

/**
 * A money field for React 18 and 19. It renders its text on the server, and never rewrites what is being
 * typed. `onChange` gives money, or `null` where the text is not valid, and then the field's state.
 *
 * @example
 * const { createElement } = await import('react');
 * const { renderToString } = await import('react-dom/server');
 * const price = createElement(MoneyInput, {
 *   currency: USD,
 *   locale: 'en-US',
 *   value: money('5', USD),
 * });
 * renderToString(price); // '<input value="$5.00"/>'
 *
 * @throws While rendering: the errors of `readInput` for a bad option, and those of `money` for a bad
 * `value` or `defaultValue`.
 */
export const MoneyInput = /* @__PURE__ */ forwardRef(Field) as unknown as {
  <T, Code extends string = string>(
    props: MoneyInputProps<T, Code> & { readonly money: MoneyFactory<T> },
  ): ReactElement;
  <Code extends string = string>(props: MoneyInputProps<number, Code>): ReactElement;
};
