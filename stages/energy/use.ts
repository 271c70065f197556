import { FINAL_MARKETS, type Market } from "../../schemas/dimensions/fuels.js";
import { toward } from "./curves.js";
import type { Rule } from "./ledger.js";
import { NOTHING, orNothing, type Setting } from "./setting.js";

const ACTIVITY_OF: Readonly<Record<string, string>> = {
  residential: "real_disposable_income",
  commercial: "service_output",
  industrial: "industrial_output",
  transportation: "real_gdp",
};

/** The prefix of the elasticities that hold without markets. */
export const INTERNATIONAL = "international";

export function elasticityOf(
  { c, markets }: Pick<Setting, "c" | "markets">,
  horizon: "short_run" | "long_run",
  { name }: Market,
): number {
  return markets ? c.get(`${horizon}_elasticity`, name) : c.get(INTERNATIONAL, `${horizon}_elasticity`, name);
}

/** Part of the response to price comes at once; the rest builds as equipment is replaced. */
export function finalUse(setting: Setting): Rule {
  const { ledger, c, activity, additions } = setting;
  const turnover = c.get("equipment_turnover");
  const buyers = FINAL_MARKETS.filter(({ use }) => !ledger.isGiven(use)).map((market) => {
    const toActivity = c.get("activity_elasticity", market.sector);
    return {
      price: ledger.series(market.price),
      use: ledger.series(market.use),
      shortRun: elasticityOf(setting, "short_run", market),
      longRun: elasticityOf(setting, "long_run", market),
      scale: activity(ACTIVITY_OF[market.sector]).map((level) => (level === 1 ? 1 : level ** toActivity)),
      added: orNothing(additions, market.use),
      logPrice: NOTHING.slice(),
      /** The price that the equipment in use was chosen for. */
      builtIn: NOTHING.slice(),
    };
  });
  return (t) => {
    for (const { price, use, shortRun, longRun, scale, added, logPrice, builtIn } of buyers) {
      logPrice[t] = Math.log(price.ratio(t));
      builtIn[t] = toward(builtIn[t - 1], logPrice[t - 1], turnover);
      const response = Math.exp(shortRun * logPrice[t] + (longRun - shortRun) * builtIn[t]);
      use.set(t, Math.max(0, use.baseline[t] * response * scale[t] + added[t]));
    }
  };
}
