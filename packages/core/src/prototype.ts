import type { Calculator } from './calculator.js';
import type { Engine } from './engine.js';
import { fail } from './errors.js';
import { checkLength } from './limits.js';
import { ENGINE, type Currency, type Money as Branded, type Snapshot } from './money.js';
import { textOf } from './text.js';

const engines = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The engine of a calculator. Its class of money is made once, so that equal amounts are deep-equal. */
export function engineFor<T>(calculator: Calculator<T>): Engine<T> {
  if (engines.has(calculator)) return engines.get(calculator) as Engine<T>;

  // Instances are not frozen: that would halve the speed of every operation.
  class Money {
    declare readonly amount: T;
    declare readonly currency: Currency;
    declare readonly scale: number;
    declare [ENGINE]: Engine<T>;

    constructor(amount: T, currency: Currency, scale: number) {
      this.amount = amount;
      this.currency = currency;
      this.scale = scale;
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

    valueOf(): never {
      return fail('INVALID_ARGUMENT', '{a} takes no operator. Use add(), lessThan() or toDecimal().', {
        a: this,
      });
    }

    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return `Money(${this.currency.code} ${this.toString()})`;
    }
  }

  // Frozen, so that a reactive proxy hands the engine out as it is.
  const engine: Engine<T> = Object.freeze({
    calculator,
    wider: calculator.wider && engineFor(calculator.wider),
    zero: calculator.zero(),
    one: calculator.fromDigits('1'),
    Money: Money as unknown as Engine<T>['Money'],
    tens: [],
    factors: new Map(),
  });
  Object.defineProperty(Money.prototype, ENGINE, { value: engine });
  engines.set(calculator, engine);
  return engine;
}
