/** How many different inputs each workload has. */
export const COUNT = 1000;

/** One library's way to do a workload. */
export interface Side {
  readonly name: string;
  /** Does the work on every input, and keeps each result. */
  readonly run: () => void;
  /** The results as text, for comparing with the other sides. */
  readonly results: () => string[];
  /** How many inputs `run` works on. */
  readonly count: number;
  /** What it must give, where that rightly differs from what ours does. */
  readonly expected?: () => string[];
}

export interface Sides {
  /** Ours, which the ratios are about. */
  readonly ours: Side;
  /** Ours in other ways: on the other calculators, or through another function. */
  readonly variants?: readonly Side[];
  readonly peers: readonly Side[];
  /** The same result with no library and no checks. */
  readonly limit?: Side;
}

export interface Workload {
  readonly name: string;
  /** Builds the inputs and the sides, on the first call. */
  readonly sides: () => Sides;
}

export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export function workload(name: string, sides: () => Sides): Workload {
  return { name, sides: once(sides) };
}

export function everySide({ ours, variants = [], peers, limit }: Sides): Side[] {
  return [ours, ...variants, ...peers, ...(limit ? [limit] : [])];
}

let loops = 0;

export function side<Result>(
  name: string,
  step: (index: number) => Result,
  show: (result: Result) => string = String,
  count = COUNT,
): Side {
  const kept = Array.from({ length: count }, (): unknown => null) as Result[];
  // A loop that all sides shared would call each step indirectly, which costs as much as a fast step does.
  const source = `return function loop${loops++}() { for (let i = 0; i < kept.length; i++) kept[i] = step(i); }`;
  // oxlint-disable-next-line typescript/no-implied-eval
  const run = new Function('step', 'kept', source)(step, kept) as () => void;
  return { name, run, count, results: () => kept.map((result) => show(result)) };
}

/** Throws unless every side gives the results that it names, or else those that ours does. */
export function checkAgreement({ name, sides }: Workload): void {
  let ours: string[] | undefined;
  for (const each of everySide(sides())) {
    each.run();
    const results = each.results();
    ours ??= results;
    const expected = each.expected?.() ?? ours;
    const at = expected.findIndex((result, index) => result !== results[index]);
    if (at >= 0)
      throw new Error(`${name}, input ${at}: ${each.name} gives ${results[at]}, not ${expected[at]}`);
  }
}
