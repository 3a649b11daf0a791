/**
 * Moves to the front, in no particular order, the `count` indices that `compare` puts first. Ties go to
 * the lower index. It takes linear time as a rule, and sorts if its pivots keep falling badly.
 */
export function selectFirst(
  indices: number[],
  count: number,
  compare: (a: number, b: number) => number,
): void {
  const order = (a: number, b: number): number => compare(a, b) || a - b;
  let start = 0;
  let end = indices.length;
  for (let allowance = 8 * end; start < count && count < end; allowance -= end - start) {
    if (allowance < 0) return void indices.sort(order);
    const middle = (start + end) >> 1;
    const pivot = indices[middle]!;
    indices[middle] = indices[end - 1]!;
    let cut = start;
    for (let at = start; at < end - 1; at++) {
      const index = indices[at]!;
      if (order(index, pivot) > 0) continue;
      indices[at] = indices[cut]!;
      indices[cut++] = index;
    }
    indices[end - 1] = indices[cut]!;
    indices[cut] = pivot;
    if (cut < count) start = cut + 1;
    else end = cut;
  }
}
