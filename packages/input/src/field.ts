import { equal, isNegative } from '@exactmoney/core';
import { checkObject, checkOptionNames, fail, invalid } from '@exactmoney/core/internal';
import { format } from '@exactmoney/format';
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
  type Target,
  type TextBox,
} from './element.js';
import type { MoneyField, MoneyFieldOptions } from './field-types.js';
import { optionNames, pick, readOptions, type Settings } from './options.js';
import { stateOf, type InputState } from './read.js';
import { advice, decimalMark, faithfulText } from './write.js';

declare function setTimeout(task: () => void): unknown;

/** Text, and the settings that say what it means. */
interface Written<T> {
  readonly text: string;
  readonly settings: Settings<T>;
}

/** What destroyed fields left behind, since a framework may change the locale by making a new field. */
const leftBehind = /* @__PURE__ */ new WeakMap<TextBox, { written: unknown; preset: unknown }>();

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

  const earlier = leftBehind.get(box);
  let written = (earlier?.written as Written<T> | undefined) ?? { text: box.value, settings };
  /** What a reset of the form brings back. */
  let preset = (earlier?.preset as Written<T> | undefined) ?? { text: box.defaultValue, settings };
  /** Whether the user is in the middle of the text. If so, edits go on in the locale that it began in. */
  let typing = hasFocus(box);
  /** The settings of each text that undo could bring back. */
  const undoable = new Map<string, Settings<T>>();
  let reset: DomEvent | undefined;
  let state: InputState<T>;
  let published: string | undefined;
  let form: Target | null = null;
  let leaveForm: (() => void) | undefined;
  let reporting = false;
  let destroyed = false;
  const own = { inputmode: box.getAttribute('inputmode'), 'aria-invalid': box.getAttribute('aria-invalid') };

  const parse = (text: string): ReturnType<Settings<T>['parse']> =>
    carryOver(text, written.settings, settings);

  function write(text: string): void {
    if (box.value !== text) {
      box.value = text;
      undoable.clear();
    }
    written = { text, settings };
  }

  /** Takes note of what happens with no event to say so: a finished reset, or a script's own value. */
  function catchUp(): void {
    if (preset.text !== box.defaultValue) preset = { text: box.defaultValue, settings };
    if (reset?.eventPhase === 0) {
      if (!reset.defaultPrevented) [written, typing] = [preset, false];
      reset = undefined;
    }
    if (written.text !== box.value || !box.value) written = { text: box.value, settings };
    if (form !== box.form) {
      leaveForm?.();
      form = box.form;
      leaveForm = listen(form, { reset: onReset, submit: onSubmit });
    }
  }

  /** Formats valid text. An amount out of range is rewritten only to bring it into new settings. */
  function tidy(): void {
    const { status } = stateOf(written.text, settings, false, parse);
    if (status === 'empty') return write('');
    const result = parse(written.text);
    if (!result.ok || (status === 'invalid' && written.settings === settings)) return;
    const text = faithfulText(result.value, settings);
    if (text !== undefined) write(text);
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
    if (isFirst) return;
    reporting = true;
    try {
      options.onChange?.(next);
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
    if (event.key === 'Enter') onSubmit();
    if (event.code !== 'NumpadDecimal') return;
    onBeforeInput();
    typeDecimalKey(box, event, decimalMark(typing ? written.settings : settings));
  }

  function onSubmit(): void {
    catchUp();
    typing = false;
    // The server will read the text by the present settings.
    const [meant, sent] = [parse(written.text), settings.parse(written.text)];
    if (meant.ok && !(sent.ok && equal(meant.value, sent.value))) tidy();
    publish();
  }

  function onReset(event: DomEvent): void {
    // The text changes only after this event: at once for `form.reset()`, and later for a click.
    reset = event;
    void Promise.resolve().then(refresh);
    setTimeout(refresh);
  }

  function checkAlive(): void {
    if (destroyed) fail('INVALID_ARGUMENT', 'This field was destroyed. Call moneyInput() for a new one.');
  }

  refresh();
  const leaveBox = listen(box, {
    beforeinput: onBeforeInput,
    input: onInput,
    change: refresh,
    keydown: onKeyDown,
    blur: refresh,
  });

  return {
    get state() {
      if (destroyed) return state;
      const before = written;
      catchUp();
      if (written.text !== before.text || written.settings !== before.settings) publish();
      return state;
    },
    set(amount) {
      checkAlive();
      catchUp();
      const value = amount === null || amount === undefined ? undefined : settings.admit(amount);
      const held = stateOf(written.text, settings, false, parse).value;
      const isEcho = value && held ? equal(value, held) : value === held;
      if (!isEcho || !(hasFocus(box) || reporting)) {
        write(value ? (faithfulText(value, settings) ?? format(value, settings.writing)) : '');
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
      const isNewPreset = preset.text !== box.defaultValue;
      const next = settingsOf(merged);
      catchUp();
      [settings, options] = [next, merged];
      if (isNewPreset) preset = { text: box.defaultValue, settings };
      if (isNewPreset && written.text === preset.text) written = preset;
      refresh();
    },
    destroy() {
      if (destroyed) return;
      catchUp();
      destroyed = true;
      leaveBox();
      leaveForm?.();
      for (const [name, value] of Object.entries(own)) putAttribute(box, name, value);
      box.setCustomValidity('');
      leftBehind.set(box, { written, preset });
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
 *   const field = moneyInput(element, { money, currency: EUR, locale: 'de-DE', min: '0' });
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
