/** Up to this length, calling a comparison costs more than the moves of an insertion sort. */
const SHORT = 48;

/** The positions of a list by increasing key. Equal keys stay in their order. */
export function sortedPositions(keys: readonly number[]): number[] {
  const { length } = keys;
  const positions = new Array<number>(length);
  for (let k = 0; k < length; k++) {
    let place = k;
    if (length <= SHORT)
      for (; place > 0 && keys[positions[place - 1]] > keys[k]; place--)
        positions[place] = positions[place - 1];
    positions[place] = k;
  }
  return length <= SHORT ? positions : positions.sort((i, j) => keys[i] - keys[j]);
}
