const ROUNDS = 15;
const SLICE_MS = 12;

function elapsed(run: () => unknown, times: number): number {
  const start = performance.now();
  for (let pass = 0; pass < times; pass++) run();
  return performance.now() - start;
}

/** Runs a function until the compiler has settled, and gives how many calls fill a slice of time. */
export function warm(run: () => unknown): number {
  let times = 1;
  for (let spent = 0; spent < 8 * SLICE_MS;) {
    const took = elapsed(run, times);
    spent += took;
    times = Math.max(1, Math.min(times * 4, Math.round((times * SLICE_MS) / took)));
  }
  return times;
}

/**
 * The median nanoseconds of one call of each function. They take turns in short slices, so a change in
 * the machine's speed falls on all of them and their ratios hold.
 */
export function race(runs: readonly (() => unknown)[]): number[] {
  const counts = runs.map(warm);
  const samples = runs.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    runs.forEach((run, index) => samples[index]!.push((elapsed(run, counts[index]!) * 1e6) / counts[index]!));
  }
  return samples.map((times) => times.sort((a, b) => a - b)[ROUNDS >> 1]!);
}
