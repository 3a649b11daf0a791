// Keeps a field in step with a component's props. It outlives the field, which React may end and start again.
import type { Money } from '@exactmoney/core';
import { hasFocus, listen, putAttribute, type DomEvent, type KeyEvent, type TextBox } from '../element.js';
import { moneyInput } from '../field.js';
import type { MoneyField } from '../field-types.js';
import type { InputOptions, Settings } from '../options.js';
import type { InputState } from '../read.js';
import { isForeign, keyOf, textOf, type Amount } from './amounts.js';
import { trackEchoes } from './echoes.js';

declare function setTimeout(task: () => void): unknown;

/** What a render has committed. */
export interface Rendered {
  readonly options: InputOptions;
  /** The same object until an option changes. */
  readonly settings: Settings<unknown>;
  readonly value: Amount;
  readonly defaultValue: Amount;
  readonly onChange: ((value: Money | null, state: InputState) => void) | undefined;
  readonly required: boolean | undefined;
  readonly inputMode: string | undefined;
  readonly ariaInvalid: boolean | string | undefined;
}

export interface Binding {
  commit(rendered: Rendered): void;
  stop(): void;
}

const summaryOf = ({ status, value, error }: InputState): string =>
  JSON.stringify([status, value, error?.message]);

export function bind(box: TextBox, first: Rendered): Binding {
  const echoes = trackEchoes();
  let props = first;
  let field: MoneyField | undefined;
  let stops: (() => void)[] = [];
  /** The state that the parent knows of. */
  let known: string | undefined;
  let committing = false;
  /** It is true from the start if the user typed before hydration. */
  let edited = box.value !== box.defaultValue;

  function keepVerdict(): void {
    if (props.ariaInvalid !== undefined) putAttribute(box, 'aria-invalid', String(props.ariaInvalid));
  }

  function report(state: InputState): void {
    keepVerdict();
    if (committing || summaryOf(state) === known) return;
    known = summaryOf(state);
    echoes.expect(state.value ?? null, props.value);
    props.onChange?.(state.value ?? null, state);
  }

  /** Until it is assigned, an input's text follows its default, which an echo of `null` would empty. */
  function pinText(): void {
    const text = box.value;
    if (text === box.defaultValue) box.value = text;
  }

  function onReset(event: DomEvent & { readonly target: unknown }): void {
    if (event.target !== box.form) return;
    const settle = (): void => {
      if (event.defaultPrevented || box.value !== box.defaultValue) return;
      edited = false;
      echoes.finish();
      pinText();
    };
    void Promise.resolve().then(settle);
    setTimeout(settle);
  }

  function start(): MoneyField {
    putAttribute(box, 'inputmode', props.inputMode ?? null);
    pinText();
    // These listen ahead of the field, whose `onChange` may lead straight to a render.
    stops = [
      listen(box.getRootNode(), { reset: onReset }),
      listen(box, {
        input: () => (edited = true),
        blur: () => echoes.finish(),
        keydown: ({ key }: KeyEvent) => key === 'Enter' && echoes.finish(),
      }),
    ];
    return moneyInput(box, { ...props.options, onChange: report });
  }

  function show(amount: Amount): void {
    // `set` would keep invalid text that has the focus, and refuses another currency.
    if (!amount || isForeign(amount, props.settings)) box.value = textOf(amount, props.settings);
    else field!.set(amount);
  }

  /** Brings the field up to `props`. Returns whether that loaded a new `value`. */
  function follow(before: Rendered): boolean {
    const { value, defaultValue, options, settings, required } = props;
    if (!field) field = start();
    else if (settings !== before.settings || required !== before.required) field.update(options);

    const isNew =
      value !== before.value && (keyOf(value) !== keyOf(before.value) || !value || echoes.isOwn(value));
    if (isNew && !echoes.take(value, hasFocus(box))) {
      show(value);
      return true;
    }
    if (value === undefined && !edited && keyOf(defaultValue) !== keyOf(before.defaultValue))
      show(defaultValue);
    return false;
  }

  return {
    commit(rendered) {
      const before = props;
      props = rendered;
      committing = true;
      let state: InputState;
      try {
        const isLoaded = follow(before);
        state = field!.state;
        if (isLoaded || (known === undefined && !edited)) known = summaryOf(state);
      } finally {
        committing = false;
      }
      if (known !== undefined) return report(state);
      // A form library subscribes in its own effects, which follow this one.
      void Promise.resolve().then(() => field && report(field.state));
    },
    stop() {
      for (const stop of stops.splice(0)) stop();
      field?.destroy();
      field = undefined;
    },
  };
}
