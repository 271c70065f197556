import type { Cells } from "../../../schemas/arrow/matrix.js";
import { MARKETS } from "../../../schemas/dimensions/fuels.js";
import { ENERGY_SECTORS, isAmong } from "../../../schemas/dimensions/sectors.js";
import { STATES } from "../../../schemas/dimensions/states.js";
import { BASE } from "../../../schemas/dimensions/years.js";
import type { Levels } from "../levels.js";
import { type Lever, refusal, sectorsOf } from "./levers.js";

const PERCENTS: readonly string[] = ["production_cost", "productivity", "pay"];

/** Refuses a lever that has nothing to move. Closures are checked year by year, as they are applied. */
export function checkLevers(
  levers: readonly Lever[],
  shares: Cells,
  { output }: Levels,
  warn: (text: string) => void,
): void {
  for (const one of levers) {
    const { state, lever, target } = one;
    const { code, name } = STATES[state];
    if (lever === "energy" && shares.get(code, target) === 0) {
      const market = MARKETS.find(({ price }) => price === target);
      throw refusal(
        one,
        market
          ? `${name} has no ${market.use} in the baseline, so its price moves nothing. Remove it, or name another market.`
          : `${name} has no ${target} in the baseline, so a percent of it moves nothing. To open a plant, give sales or jobs.`,
      );
    }
    if (PERCENTS.includes(lever) && sectorsOf(one).every((i) => output[i][BASE][state] === 0))
      throw refusal(
        one,
        `${name} has no ${target} in the baseline, so a percent of it moves nothing. To open a plant, give sales or jobs.`,
      );
    if (lever === "carbon_spending" && !levers.some((other) => other.state === state && other.lever === "carbon_fee"))
      throw refusal(one, `${name} has no revenue to spend. Add carbon_fee, or remove this.`);
    if (lever === "production_cost" && isAmong(ENERGY_SECTORS, target))
      warn(
        `${name}'s production_cost moves nothing in ${target}, whose output follows energy quantities. Give its production under energy.`,
      );
  }
}
