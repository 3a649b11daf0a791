/** How many different inputs each workload has. */
export const COUNT = 1000;

/** One library's way to do a workload. */
export interface Side {
  readonly name: string;
  /** Does the work on every input, and keeps each result. */
  readonly run: () => void;
  /** The results as text, for comparing with the other sides. */
  readonly results: () => string[];
}

export interface Workload {
  readonly name: string;
  /** Ours, which the ratios are about. */
  readonly ours: Side;
  /** Ours in other ways: on the other calculators, or through another function. */
  readonly variants: readonly Side[];
  readonly peers: readonly Side[];
  /** The same result with no library and no checks. */
  readonly limit?: Side;
}

let loops = 0;

export function side<Result>(
  name: string,
  step: (index: number) => Result,
  show: (result: Result) => string = String,
): Side {
  const kept = Array.from({ length: COUNT }, (): unknown => null) as Result[];
  // A loop that all sides shared would call each step indirectly, which costs as much as a fast step does.
  const source = `return function loop${loops++}() { for (let i = 0; i < kept.length; i++) kept[i] = step(i); }`;
  // oxlint-disable-next-line typescript/no-implied-eval
  const run = new Function('step', 'kept', source)(step, kept) as () => void;
  return { name, run, results: () => kept.map((result) => show(result)) };
}

/** Throws unless every side gives the results that ours does. */
export function checkAgreement({ name, ours, variants, peers, limit }: Workload): void {
  ours.run();
  const expected = ours.results();
  for (const other of [...variants, ...peers, ...(limit ? [limit] : [])]) {
    other.run();
    const results = other.results();
    const at = results.findIndex((result, index) => result !== expected[index]);
    if (at >= 0)
      throw new Error(`${name}, input ${at}: ${other.name} gives ${results[at]}, and ours ${expected[at]}`);
  }
}
