const SPREAD = 0.5;

/** Half an assumed value either way. One that is at most 1, such as a share or a speed, stays so. */
export function assumedRange(value: number): [low: number, high: number] {
  const size = Math.abs(value);
  const ends = [size * (1 - SPREAD), size > 1 ? size * (1 + SPREAD) : Math.min(1, size * (1 + SPREAD))];
  return value > 0 ? [ends[0], ends[1]] : [-ends[1], -ends[0]];
}
