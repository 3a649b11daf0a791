// The little of the DOM that a field uses, declared here so that a server compiles without DOM types.
import { invalid } from '@exactmoney/core/internal';

/** An `<input>` of type `text`. An `HTMLInputElement` fits; the name itself would need DOM types. */
export interface InputElement {
  value: string;
  readonly type: string;
  setCustomValidity(message: string): void;
}

export interface DomEvent {
  readonly eventPhase: number;
  readonly defaultPrevented: boolean;
  preventDefault(): void;
}

export interface SubmitEvent extends DomEvent {
  readonly submitter?: { readonly formNoValidate?: boolean } | null;
  stopImmediatePropagation(): void;
}

export interface KeyEvent extends DomEvent {
  readonly key: string;
  readonly code: string;
  readonly isComposing: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
}

type Listener = (event: never) => void;

export interface Target {
  addEventListener(type: string, listener: Listener, capture: boolean): void;
  removeEventListener(type: string, listener: Listener, capture: boolean): void;
}

export interface View extends Target {
  readonly MutationObserver?: new (callback: () => void) => {
    observe(target: unknown, options: { attributeFilter: string[] }): void;
    disconnect(): void;
  };
}

export interface TextBox extends InputElement, Target {
  readonly defaultValue: string;
  readonly readOnly: boolean;
  readonly required: boolean;
  readonly selectionStart: number;
  readonly selectionEnd: number;
  readonly form: (Target & { readonly noValidate: boolean }) | null;
  readonly validity: { readonly valid: boolean };
  readonly ownerDocument: {
    readonly defaultView?: View | null;
    execCommand?(command: string, showUi: boolean, value: string): boolean;
  };
  reportValidity(): boolean;
  getRootNode(): Target & { readonly activeElement?: unknown };
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  setRangeText(text: string, start: number, end: number, select: 'end'): void;
  dispatchEvent(event: unknown): boolean;
}

declare const Event: new (type: string, options: { bubbles: boolean; composed: boolean }) => unknown;

export function checkElement(element: InputElement): TextBox {
  if (typeof element?.setCustomValidity !== 'function') invalid('The element', element, 'an <input>');
  // Under `number` the browser reads the text by its own rules, and hides what was typed.
  if (!['text', 'search', 'tel'].includes(element.type)) invalid("The input's type", element.type, "'text'");
  return element as TextBox;
}

/** It stays true while another window is in front, so going to look up a figure is not leaving. */
export function hasFocus(box: TextBox): boolean {
  return box.getRootNode().activeElement === box;
}

/** Listens ahead of the page's own handlers, so that they see the new state. Returns how to stop. */
export function listen(target: Target | null, listeners: Record<string, Listener>): () => void {
  const entries = Object.entries(listeners);
  for (const [type, listener] of entries) target?.addEventListener(type, listener, true);
  return () => {
    for (const [type, listener] of entries) target?.removeEventListener(type, listener, true);
  };
}

export function putAttribute(box: TextBox, name: string, value: string | null): void {
  if (value === null) box.removeAttribute(name);
  else if (box.getAttribute(name) !== value) box.setAttribute(name, value);
}

/** Makes the number pad's decimal key type `mark`. With Num Lock off that key is Delete, and is left alone. */
export function typeDecimalKey(box: TextBox, event: KeyEvent, mark: string): void {
  const { key, ctrlKey, metaKey, altKey } = event;
  const types = (key === '.' || key === ',') && !ctrlKey && !metaKey && !altKey;
  if (!types || key === mark || event.defaultPrevented || box.readOnly) return;
  event.preventDefault();
  // `execCommand` is deprecated, but is the only way to insert text that the browser can undo.
  if (box.ownerDocument.execCommand?.('insertText', false, mark)) return;
  box.setRangeText(mark, box.selectionStart, box.selectionEnd, 'end');
  box.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}
