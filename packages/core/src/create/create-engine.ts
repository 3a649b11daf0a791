import type { Calculator } from '../calculator/calculator.js';
import { fail } from '../checks/errors.js';
import { checkLength } from '../checks/limits.js';
import { textOf } from './decimal-text.js';
import { ENGINE, type Currency, type Money as Branded, type Snapshot } from '../money/money.js';
import { storedInBson } from '../numbers/integers.js';
import type { Engine } from '../engine/engine.js';

const engines = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * An empty heir of an object. Engines and calculators all have one shape, so a compiler could not tell
 * whose method a call means; when the methods are inherited it can, and inlines each.
 */
const withOwnShape: <Fields extends object>(fields: Fields) => Fields = Object.create;

/** The engine of a calculator. Its class of money is made once, so that equal amounts are deep-equal. */
export function engineFor<T>(calculator: Calculator<T>): Engine<T> {
  const known = engines.get(calculator);
  if (known) return known as Engine<T>;

  // Instances are not frozen: that would halve the speed of every operation.
  class Money {
    declare readonly amount: T;
    declare readonly currency: Currency;
    declare readonly scale: number;
    declare [ENGINE]: Engine<T>;

    constructor(amount: T, currency: Currency, scale: number) {
      this.amount = amount;
      this.currency = currency;
      // A scale that was worked out in floats would make every amount box its scale.
      this.scale = scale | 0;
    }

    toString(): string {
      return textOf(this as unknown as Branded);
    }

    toJSON(): Snapshot {
      const { code, base, exponent } = this.currency;
      return {
        amount: checkLength(calculator.toDigits(this.amount)),
        currency: { code, base: typeof base === 'number' ? base : [...base], exponent },
        scale: this.scale,
      };
    }

    toBSON(): Snapshot<T | string> {
      return { amount: storedInBson(calculator, this.amount), currency: this.currency, scale: this.scale };
    }

    // Operators come here. `valueOf` is left alone, since libraries call it by name to copy a value.
    [Symbol.toPrimitive](hint: string): string {
      if (hint === 'string') return this.toString();
      return fail('INVALID_ARGUMENT', '{a} takes no operator. Use add(), lessThan() or format().', {
        a: this,
      });
    }

    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return `Money(${this.currency.code} ${this.toString()})`;
    }
  }

  const one = calculator.fromDigits('1');
  const engine: Engine<T> = withOwnShape({
    // A class may have private fields, which an heir cannot reach; it has a shape of its own anyway.
    calculator: calculator.constructor === Object ? withOwnShape(calculator) : calculator,
    wider: calculator.wider && engineFor(calculator.wider),
    zero: calculator.zero(),
    one,
    money: (amount: T, currency: Currency, scale: number) => new Money(amount, currency, scale),
    tens: [one],
    factors: new Map(),
  } as unknown as Engine<T>);
  // So that a reactive proxy hands the engine out as it is.
  Object.freeze(engine);
  // V8 gives a class a new shape, and slows every call, when a field that has held only small integers gets a
  // large one. It does not once the field has held something else, so the first instance has no amount.
  const first = new (Money as new () => object)();
  Object.defineProperty(first.constructor.prototype, ENGINE, { value: engine });
  engines.set(calculator, engine);
  return engine;
}
