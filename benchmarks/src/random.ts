/** Integers from 0 to below a bound, the same on every run: the Park–Miller generator. */
export function seeded(seed: number): (bound: number) => number {
  return (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
}
