import { type Path, projected } from "../../schemas/dimensions/years.js";

/** Starts against their baseline, never under `least`. Each year builders add `speed` of the extra homes still `needed`. */
export function startsRatio(needed: (t: number) => number, starts: Path, speed: number, least: number): Path {
  let built = 0;
  return projected(1, (t) => {
    const ratio = Math.max(least, 1 + (speed * (needed(t) - built)) / starts[t]);
    built += (ratio - 1) * starts[t];
    return ratio;
  });
}
