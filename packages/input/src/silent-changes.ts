// The ways in which an input's text changes with no event on the input. Each function returns how to stop.
import { listen, type TextBox } from './element.js';

declare function setTimeout(task: () => void): unknown;

/** A script assigns to `value`. React wraps that property too, so whatever was there is called, and put back. */
export function onAssignment(box: TextBox, changed: () => void): () => void {
  const own = Object.getOwnPropertyDescriptor(box, 'value');
  if (own && !(own.set && own.configurable)) return () => {};
  const inner = own ? Object.defineProperty({}, 'value', own) : (Object.getPrototypeOf(box) as object);
  const set = (text: string): void => {
    Reflect.set(inner, 'value', text, box);
    changed();
  };
  Object.defineProperty(box, 'value', {
    configurable: true,
    get: () => Reflect.get(inner, 'value', box),
    set,
  });
  return () => {
    if (Object.getOwnPropertyDescriptor(box, 'value')?.set !== set) return;
    if (own) Object.defineProperty(box, 'value', own);
    else Reflect.deleteProperty(box, 'value');
  };
}

/** The default changes, and text that nobody has edited follows it. */
export function onNewDefault(box: TextBox, changed: () => void): () => void {
  const Observer = box.ownerDocument?.defaultView?.MutationObserver;
  const observer = Observer && new Observer(changed);
  observer?.observe(box, { attributeFilter: ['value'] });
  return () => observer?.disconnect();
}

/** The user comes back to the page, and the browser restores the text. The window must not keep a field alive. */
export function onRestore({ ownerDocument }: TextBox, changed: WeakRef<() => void>): () => void {
  const look = (): void => (changed.deref() ?? stop)();
  const stop = listen(ownerDocument?.defaultView ?? null, {
    pageshow() {
      look();
      setTimeout(look);
    },
  });
  return stop;
}
