/** The result of a comparison. */
export enum DineroComparisonOperator {
  LT = -1,
  EQ = 0,
  GT = 1,
}

/** A calculator method of one value. */
export type DineroUnaryOperation<In, Out = In> = (value: In) => Out;

/** A calculator method of two values. */
export type DineroBinaryOperation<In, Out = In> = (a: In, b: In) => Out;

/** The ten methods that make `T` usable as an amount. */
export type DineroCalculator<T> = {
  readonly zero: () => T;
  readonly increment: DineroUnaryOperation<T>;
  readonly decrement: DineroUnaryOperation<T>;
  readonly add: DineroBinaryOperation<T>;
  readonly subtract: DineroBinaryOperation<T>;
  readonly multiply: DineroBinaryOperation<T>;
  readonly integerDivide: DineroBinaryOperation<T>;
  readonly modulo: DineroBinaryOperation<T>;
  readonly power: DineroBinaryOperation<T>;
  readonly compare: DineroBinaryOperation<T, DineroComparisonOperator>;
};

/** How a `T` is printed. */
export type DineroFormatter<T> = {
  readonly toNumber: (value?: T) => number;
  readonly toString: (value?: T) => string;
};

/** A currency whose base and exponent have the type of the amount. */
export type DineroCurrency<T, Code extends string = string> = {
  readonly code: Code;
  readonly base: T | readonly T[];
  readonly exponent: T;
};

/** Minor units of a currency. The default scale is its exponent. */
export type DineroOptions<T, Code extends string = string> = {
  readonly amount: T;
  readonly currency: DineroCurrency<T, Code>;
  readonly scale?: T;
};

/** The fields of a Dinero object, as plain data. */
export type DineroSnapshot<T, Code extends string = string> = Required<DineroOptions<T, Code>>;

/** An immutable amount of one currency, which carries its calculator. */
export type Dinero<T, Code extends string = string> = {
  readonly calculator: DineroCalculator<T>;
  readonly formatter: DineroFormatter<T>;
  readonly create: <Other extends string = Code>(options: DineroOptions<T, Other>) => Dinero<T, Other>;
  readonly toJSON: () => DineroSnapshot<T, Code>;
};

/** A function that makes Dinero objects. */
export type DineroFactory<T> = <Code extends string>(options: DineroOptions<T, Code>) => Dinero<T, Code>;

/** A `DineroFactory` that also takes an amount with a scale and no currency. */
export type LenientFactory<T> = <Code extends string>(
  options: DineroOptions<T, Code> | { readonly amount: T; readonly scale: T; readonly currency?: never },
) => Dinero<T, Code>;

/** What `createDinero` takes. */
export type CreateDineroOptions<T> = {
  readonly calculator: DineroCalculator<T>;
  readonly formatter?: DineroFormatter<T>;
  readonly onCreate?: (options: DineroOptions<T>) => void;
};

/** A rounding function: it divides `amount` by `factor`, to an integer. */
export type DineroDivideOperation = <T>(amount: T, factor: T, calculator: DineroCalculator<T>) => T;

/** The number `amount / 10 ** scale`. */
export type DineroScaledAmount<T> = { readonly amount: T; readonly scale?: T };

/** An exchange rate. */
export type DineroRate<T> = DineroScaledAmount<T> | T;

/** Exchange rates, by the code of the currency that they lead to. */
export type DineroRates<T> = Record<string, DineroRate<T>>;

/** What a transformer receives. */
export type TransformerOptions<T, Value, Code extends string = string> = {
  readonly value: Value;
  readonly currency: DineroCurrency<T, Code>;
};

/** The last step of `toDecimal` or `toUnits`. */
export type DineroTransformer<T, Out, Value, Code extends string = string> = (
  options: TransformerOptions<T, Value, Code>,
) => Out;

/** One object or more, in the currency of the first. */
export type Several<T, Code extends string> = readonly [Dinero<T, Code>, ...Dinero<T, NoInfer<Code>>[]];
