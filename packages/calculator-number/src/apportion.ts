const MOST_SHARES = 16;

/**
 * What rounding down cut from each share. It is used again, so that a call makes no array but its result.
 * It starts with a fraction, so that engines keep it as an array of floats.
 */
const rests = [0.5];

/** For a few shares, counting who is ahead of each is quicker than sorting them. */
export function apportion(units: number, weights: readonly unknown[]): number[] | undefined {
  const count = weights.length;
  if (count > MOST_SHARES || units < 0) return undefined;
  let total = 0;
  for (let at = 0; at < count; at++) {
    const weight = weights[at] as number;
    if (!Number.isInteger(weight) || weight < 0) return undefined;
    total += weight;
  }
  if (!total || (units + 1) * total >= 2 ** 53) return undefined;

  const shares = new Array<number>(count);
  let spare = units;
  for (let at = 0; at < count; at++) {
    const product = units * (weights[at] as number);
    const share = Math.trunc(product / total);
    rests[at] = product - share * total;
    shares[at] = share;
    spare -= share;
  }
  for (let at = 0; at < count; at++) {
    const rest = rests[at]!;
    let ahead = 0;
    for (let other = 0; other < count; other++) ahead += +(rests[other]! + +(other < at) > rest);
    shares[at]! += +(ahead < spare);
  }
  return shares;
}
