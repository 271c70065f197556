import { adjusting } from "./cases.js";

export const TURNOVER = 1 / 15;
export const SHORT_RUN_SHARE = 0.5;

/** The log change in use that a path of log prices brings, for each point of the long-run elasticity. */
export function responseTo(logPrices: readonly number[]): number[] {
  return adjusting(logPrices, TURNOVER, 1).map(
    (builtIn, i) => SHORT_RUN_SHARE * logPrices[i] + (1 - SHORT_RUN_SHARE) * builtIn,
  );
}
