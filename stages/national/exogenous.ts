import { BASE, overYears, type Path, sumOf } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { type ModelInput, modelInputs } from "../../schemas/tables/drivers.js";
import { PROJECT_ASSETS } from "../../schemas/tables/projects.js";
import { PROJECT_TRADE, stockAdditions } from "./added-investment.js";
import { fiscalAdditions } from "./fiscal.js";
import type { Setting } from "./inputs.js";

/** How a scenario moves the model's exogenous series, by year. */
export interface ExogenousChanges {
  readonly ratios: ReadonlyMap<string, Path>;
  readonly additions: ReadonlyMap<string, Path>;
}

/** Extra purchases are spread over these, in proportion. */
const FEDERAL = {
  defense_consumption: "real_defense_consumption",
  defense_investment: "real_defense_investment",
  nondefense_consumption: "real_nondefense_consumption",
  nondefense_investment: "planned_nondefense_investment",
};

const DEMOGRAPHIC = ["population", "participation", "household_formation"];

/** Puts energy and policy in the model's own units. `model` is its baseline. */
export function exogenousChanges(setting: Setting, model: Lookup<Path>, people?: Lookup<Path>): ExogenousChanges {
  const { ratio, flow, project, policy, share } = setting;
  const lever = (name: string): Path => (policy.has(name) ? policy.get(name) : overYears(() => 0));
  const [gdp, weight] = [model.get("real_gdp"), model.get("w_gdp")];
  const inRealGdp = (percent: Path): Path => overYears((t) => (percent[t] * gdp[t]) / 100);
  const atCorePrices = (percent: Path): Path => overYears((t) => (percent[t] * gdp[t] * weight[t]) / 100);
  const growing = (percent: Path, level: Path): Path => overYears((t) => 1 + percent[t] / level[t]);
  const federal = growing(lever("government_purchases"), sumOf(Object.keys(FEDERAL).map(share)));
  const [vehicleCost, gdpPrice, corePrice] = [
    lever("vehicle_cost"),
    model.get("gdp_price_index"),
    model.get("core_pce_price_index"),
  ];

  return {
    ratios: new Map([
      ...Object.keys(modelInputs.variables ?? {}).map((name) => [name, ratio(name as ModelInput)] as const),
      ...Object.values(FEDERAL).map((name) => [name, federal] as const),
      ...DEMOGRAPHIC.flatMap((name) => (people?.has(name) ? [[name, people.get(name)] as const] : [])),
      ["productivity", lever("productivity").map((percent) => 1 + percent / 100)],
      ["real_fuel_exports", growing(flow("fuel_exports"), share("fuel_exports"))],
      ["real_fuel_imports", growing(flow("fuel_imports"), share("fuel_imports"))],
    ]),
    additions: new Map([
      ["terms_of_trade", atCorePrices(flow("terms_of_trade"))],
      ["extraction_surplus", inRealGdp(flow("extraction_surplus"))],
      ["power_cost", inRealGdp(sumOf([flow("power_cost"), flow("switching_cost")]))],
      ...stockAdditions(setting).map(([name, percent]) => [name, atCorePrices(percent)] as const),
      ["project_investment", atCorePrices(sumOf(PROJECT_ASSETS.map(project)))],
      ...(["credit", "wear", ...Object.values(PROJECT_TRADE)] as const).map(
        (name) => [`project_${name}`, atCorePrices(project(name))] as const,
      ),
      ["project_surplus", inRealGdp(project("surplus"))],
      ["personal_tax_change", atCorePrices(lever("personal_tax"))],
      [
        "planned_vehicle_cost",
        overYears((t) => (100 * vehicleCost[t] * gdpPrice[t]) / (gdpPrice[BASE] * corePrice[t])),
      ],
      ...fiscalAdditions(setting, atCorePrices),
    ]),
  };
}
