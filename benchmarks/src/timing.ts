const LEAST_ROUNDS = 5;
const RACE_MS = 450;
const SLICE_MS = 3;
const WARM_MS = 50;
const MEAN_MS = 200;

function elapsed(run: () => unknown, times: number): number {
  const start = performance.now();
  for (let pass = 0; pass < times; pass++) run();
  return performance.now() - start;
}

/** Runs a function until the compiler has settled, and gives how many calls fill a slice of time. */
export function warm(run: () => unknown): number {
  let times = 1;
  for (let spent = 0; spent < WARM_MS;) {
    const took = elapsed(run, times);
    spent += took;
    times = Math.max(1, Math.min(times * 4, Math.round((times * SLICE_MS) / took)));
  }
  return times;
}

/**
 * The nanoseconds of processor time for one call, as the mean of an unbroken run. That counts the garbage
 * collector, on its own threads too, and leaves out the time that other programs take.
 */
export function meanTime(run: () => unknown): number {
  const times = Math.round((warm(run) * MEAN_MS) / SLICE_MS);
  const start = process.cpuUsage();
  elapsed(run, times);
  const { user, system } = process.cpuUsage(start);
  return ((user + system) * 1000) / times;
}

export function quantile(values: readonly number[], part: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * part)]!;
}

/**
 * The nanoseconds of one call of each function. They take turns in short slices, so a change in the
 * machine's speed falls on all of them. The first one's time is its lower quartile, and each other's is
 * that times the median of their ratio in a round.
 */
export function race(runs: readonly (() => unknown)[]): number[] {
  const counts = runs.map(warm);
  const samples = runs.map((): number[] => []);
  const end = performance.now() + RACE_MS;
  for (let round = 0; round < LEAST_ROUNDS || performance.now() < end; round++) {
    runs.forEach((run, index) => samples[index]!.push((elapsed(run, counts[index]!) * 1e6) / counts[index]!));
  }
  const first = samples[0]!;
  return samples.map(
    (times) =>
      quantile(first, 0.25) *
      quantile(
        times.map((time, round) => time / first[round]!),
        0.5,
      ),
  );
}
