import { equal, isNegative } from '@exactmoney/core';
import { checkObject, checkOptionNames, fail, invalid } from '@exactmoney/core/internal';
import { carryOver } from './carry-over.js';
import {
  checkElement,
  hasFocus,
  listen,
  putAttribute,
  typeDecimalKey,
  type DomEvent,
  type InputElement,
  type KeyEvent,
  type SubmitEvent,
  type Target,
  type TextBox,
} from './element.js';
import type { MoneyField, MoneyFieldOptions } from './field-types.js';
import { optionNames, pick, readOptions, type Settings } from './options.js';
import { stateOf, type InputState } from './read.js';
import { onAssignment, onNewDefault, onRestore } from './silent-changes.js';
import { advice, decimalMark, faithfulText, fullText } from './write.js';
import { GRACE, isInDoubt, isRewrittenFor, replacing, type Written } from './written.js';

declare function setTimeout(task: () => void, delay?: number): unknown;

interface Remains<T> {
  readonly written: Written<T>;
  readonly preset: Written<T>;
  /** Whether the default had only just changed. */
  readonly isNewPreset: boolean;
  readonly state: InputState<T>;
}

/** What destroyed fields left behind, since a framework may change the locale by making a new field. */
const leftBehind = /* @__PURE__ */ new WeakMap<TextBox, unknown>();

/** A phone's number pad may have no minus, so it is asked for only where none is needed. */
function keypadFor<T>({ min, scale, currency }: Settings<T>): string {
  if (!min || isNegative(min)) return 'text';
  return (scale ?? currency.exponent) ? 'decimal' : 'numeric';
}

function settingsOf<T>({ onChange, ...options }: MoneyFieldOptions<T>): Settings<T> {
  if (onChange !== undefined && typeof onChange !== 'function') invalid('onChange', onChange, 'a function');
  return readOptions(options);
}

function attach<T>(box: TextBox, given: MoneyFieldOptions<T>): MoneyField<T> {
  const names = [...optionNames(), 'onChange' as const];
  checkOptionNames(checkObject(given, 'options'), names);
  let options = pick(given, names) as MoneyFieldOptions<T>;
  let settings = settingsOf(options);

  const earlier = leftBehind.get(box) as Remains<T> | undefined;
  let written: Written<T> = earlier?.written ?? { text: box.value, settings };
  /** What a reset of the form brings back. */
  let preset: Written<T> = earlier?.preset ?? { text: box.defaultValue, settings };
  /** Whether the user is in the middle of the text. If so, edits go on in the locale that it began in. */
  let typing = hasFocus(box);
  /** The settings of each text that undo could bring back. */
  const undoable = new Map<string, Settings<T>>();
  let reset: DomEvent | undefined;
  let state: InputState<T>;
  let published: string | undefined;
  let form: Target | null = null;
  let leaveForm: (() => void) | undefined;
  let writing = false;
  let reporting = false;
  let destroyed = false;
  const own = { inputmode: box.getAttribute('inputmode'), 'aria-invalid': box.getAttribute('aria-invalid') };

  const parse = (text: string): ReturnType<Settings<T>['parse']> =>
    carryOver(text, written.settings, settings);

  const hasNewDefault = (): boolean => preset.text !== box.defaultValue;

  function write(text: string, source?: Written<T>): void {
    if (box.value !== text) {
      writing = true;
      box.value = text;
      writing = false;
      undoable.clear();
    }
    written = { text, settings, source };
  }

  /** Takes note of what happens with no event to say so: a new default, a finished reset, or other text. */
  function catchUp(): void {
    if (hasNewDefault()) {
      preset = replacing(preset, box.defaultValue, settings);
      if (box.value === preset.text && written.text !== preset.text) written = { ...preset, source: preset };
    }
    if (reset?.eventPhase === 0) {
      if (!reset.defaultPrevented) [written, typing] = [{ ...preset, source: preset }, false];
      reset = undefined;
    }
    if (written.text !== box.value || !box.value) written = { text: box.value, settings };
    if (form !== box.form) {
      leaveForm?.();
      form = box.form;
      leaveForm = listen(form, { reset: onReset, submit: onSubmit });
    }
  }

  /** Gives the default to new settings if it came with them. Returns whether the text went along. */
  function claimPreset(isNew: boolean): boolean {
    if (!isNew && !isRewrittenFor(preset, settings)) return false;
    const follows = written.source === preset && written.text === box.value;
    preset = { ...preset, settings };
    if (follows) write(preset.text, preset);
    return follows;
  }

  /** Formats valid text. An amount out of range is rewritten only to bring it into new settings. */
  function tidy(): void {
    const { status } = stateOf(written.text, settings, false, parse);
    if (status === 'empty') return write('');
    const result = parse(written.text);
    if (!result.ok || (status === 'invalid' && written.settings === settings)) return;
    const text = faithfulText(result.value, settings);
    if (text !== undefined) write(text, written.source);
  }

  function publish(): void {
    const next = stateOf(written.text, settings, typing, parse);
    // To the browser, spaces would satisfy `required`.
    const passes = next.status === 'empty' ? !(box.required && written.text) : next.status === 'valid';
    const message = passes ? '' : advice(next.error, settings);
    putAttribute(box, 'inputmode', own.inputmode ?? keypadFor(settings));
    const summary = JSON.stringify([next.status, next.value, next.error?.message, message]);
    if (summary === published) return;

    const isFirst = published === undefined;
    [state, published] = [next, summary];
    // Only on a change, and before `onChange`, so that the page's own verdict and words stand.
    putAttribute(box, 'aria-invalid', String(next.status === 'invalid'));
    box.setCustomValidity(message);
    if (!isFirst) report();
  }

  function report(): void {
    reporting = true;
    try {
      options.onChange?.(state);
    } finally {
      reporting = false;
    }
  }

  function refresh(): void {
    if (destroyed) return;
    catchUp();
    if (!hasFocus(box)) {
      typing = false;
      tidy();
    } else if (parse(written.text).ok) typing = true;
    publish();
  }

  /** Brings the state up to text that came with no event, and leaves that text as it is. */
  function notice(): void {
    if (destroyed || writing) return;
    const before = written;
    catchUp();
    if (written.text !== before.text || written.settings !== before.settings) publish();
  }

  /** Runs `task` now, or after a wait if a new default may be ahead of its locale. */
  function whenSettled(task: () => void): void {
    if (hasNewDefault() && isInDoubt(box.defaultValue, settings)) setTimeout(task, GRACE);
    else task();
  }

  function onInput({ inputType }: { inputType?: string }): void {
    undoable.set(written.text, written.settings);
    const restored = inputType?.startsWith('history') ? undoable.get(box.value) : undefined;
    written = { text: box.value, settings: restored ?? (typing ? written.settings : settings) };
    // Autofill comes without the focus, and will not be finished by typing.
    typing = hasFocus(box);
    catchUp();
    publish();
  }

  function onBeforeInput(): void {
    catchUp();
    // What replaces all of the text is new text.
    if (box.selectionEnd - box.selectionStart === box.value.length) typing = false;
  }

  function onKeyDown(event: KeyEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') finish();
    if (event.code !== 'NumpadDecimal') return;
    onBeforeInput();
    typeDecimalKey(box, event, decimalMark(typing ? written.settings : settings));
  }

  function finish(): void {
    catchUp();
    typing = false;
    // The server will read the text by the present settings.
    const [meant, sent] = [parse(written.text), settings.parse(written.text)];
    if (meant.ok && !(sent.ok && equal(meant.value, sent.value))) tidy();
    publish();
  }

  function onSubmit(event: SubmitEvent): void {
    const passed = box.validity.valid;
    finish();
    // The browser has validated already, and may have gone by older text.
    if (!passed || box.form?.noValidate || event.submitter?.formNoValidate || box.reportValidity()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  function onReset(event: DomEvent): void {
    // The text changes only after this event: at once for `form.reset()`, and later for a click.
    reset = event;
    const settle = (): void => whenSettled(refresh);
    void Promise.resolve().then(settle);
    setTimeout(settle);
  }

  function checkAlive(): void {
    if (destroyed) fail('INVALID_ARGUMENT', 'This field was destroyed. Call moneyInput() for a new one.');
  }

  const tookDefault = earlier && claimPreset(earlier.isNewPreset);
  refresh();
  // The page last heard of the earlier field's state, which a new default has since changed.
  if (tookDefault && String(earlier.state.value) !== String(state!.value)) {
    const first = state!;
    void Promise.resolve().then(() => !destroyed && state === first && report());
  }
  const stops = [
    listen(box, {
      beforeinput: onBeforeInput,
      input: onInput,
      change: refresh,
      keydown: onKeyDown,
      blur: refresh,
      invalid: notice,
    }),
    onAssignment(box, notice),
    onNewDefault(box, () => whenSettled(notice)),
    onRestore(box, new WeakRef(notice)),
  ];

  return {
    get state() {
      notice();
      return state;
    },
    set(amount) {
      checkAlive();
      catchUp();
      const value = amount === null || amount === undefined ? undefined : settings.admit(amount);
      const held = stateOf(written.text, settings, false, parse).value;
      const isEcho = value && held ? equal(value, held) : value === held;
      if (!isEcho || !(amount === undefined || hasFocus(box) || reporting)) {
        write(value ? fullText(value, settings) : '');
        typing = false;
      }
      refresh();
    },
    update(changes) {
      checkAlive();
      checkOptionNames(checkObject(changes, 'options'), names);
      const merged = {
        ...options,
        ...pick(
          changes,
          names.filter((name) => name in changes),
        ),
      } as MoneyFieldOptions<T>;
      // A default that a framework changed along with the options was written for the new ones.
      const isNewPreset = hasNewDefault();
      const next = settingsOf(merged);
      catchUp();
      [settings, options] = [next, merged];
      claimPreset(isNewPreset);
      refresh();
    },
    destroy() {
      if (destroyed) return;
      const isNewPreset = hasNewDefault();
      catchUp();
      destroyed = true;
      for (const stop of stops) stop();
      leaveForm?.();
      for (const [name, value] of Object.entries(own)) putAttribute(box, name, value);
      box.setCustomValidity('');
      leftBehind.set(box, { written, preset, isNewPreset, state } satisfies Remains<T>);
    },
  };
}

/**
 * Makes an `<input>` a money field. It never rewrites what is being typed. On leaving, valid text is
 * formatted, and any other text stays as typed and is invalid. It sets `inputmode`, `aria-invalid` and
 * the form's validity, and makes the number pad's decimal key type the locale's mark.
 *
 * @example
 * function priceField(element: InputElement, save: (price: Money) => void) {
 *   const field = moneyInput(element, {
 *     money,
 *     currency: EUR,
 *     locale: 'de-DE',
 *     min: '0',
 *   });
 *   field.set(money('19.99', EUR));
 *   field.update({ onChange: ({ value }) => value && save(value) });
 *   return field;
 * }
 *
 * @throws `INVALID_ARGUMENT` for what is no text input, and the errors of `readInput`; `update` throws
 * those too, and then changes nothing. `set` throws `CURRENCY_MISMATCH` and the errors of `money`.
 */
export function moneyInput<T, Code extends string>(
  element: InputElement,
  options: MoneyFieldOptions<T, Code>,
): MoneyField<T, Code> {
  return attach(checkElement(element), options as unknown as MoneyFieldOptions<T>) as unknown as MoneyField<
    T,
    Code
  >;
}
