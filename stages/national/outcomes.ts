import { deviationOf, type Outcome, withChange, withDeviation } from "../../schemas/arrow/outcome.js";
import { AGGREGATES, type Category, DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { groupOf, SPENDING_GROUPS, SPENDING_TOTALS, type SpendingGroup } from "../../schemas/dimensions/spending.js";
import { overYears, type Path, scaled, sumOf, times, YEARS } from "../../schemas/dimensions/years.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { refuseNegative } from "../common/soundness.js";
import { addedInvestment, addedWhere, PROJECT_TRADE } from "./added-investment.js";
import type { Setting } from "./inputs.js";

const TOTALS = new Map(Object.entries(SPENDING_TOTALS).map(([name, { categories }]) => [`real_${name}`, categories]));
const GROUPS = Object.keys(SPENDING_GROUPS).map((group) => [group, `real_${group}`]);
const CATEGORIES = AGGREGATES.flatMap((aggregate): readonly Category[] => DEMAND_CATEGORIES[aggregate]);
const IMPORTS: readonly Category[] = DEMAND_CATEGORIES.imports;

/** What an engine must give. The rest of the national table are sums of these. */
export const PRIMARY_VARIABLES: readonly string[] = Object.keys(nationalResult.variables).filter(
  (name) => !["real_gdp", "real_utility_structures"].includes(name) && !TOTALS.has(name),
);

/** The national table's series. Totals weigh changes by each year's baseline prices, as a chain index does. */
export function nationalOutcomes(
  setting: Setting,
  changeOf: (name: string) => Path,
  warn: (message: string) => void,
): (Outcome & { readonly variable: string })[] {
  const { baseline, share } = setting;
  const outcomes = new Map(PRIMARY_VARIABLES.map((name) => [name, withChange(baseline.get(name), changeOf(name))]));
  addInvestment(outcomes, setting);
  const outcome = (name: string): Outcome => outcomes.get(name) as Outcome;
  const deviations = new Map(GROUPS.map(([group, name]) => [group, deviationOf(outcome(name))]));
  const [gdp, stocks] = [baseline.get("real_gdp"), outcome("real_inventory_change")];
  // Each category's change, in percent of baseline GDP.
  const parts = new Map(
    CATEGORIES.map((category) => [
      category,
      category === "inventories"
        ? overYears((t) => (100 * (stocks.value[t] - stocks.baseline[t])) / gdp[t])
        : times(share(category), deviations.get(groupOf(category)) as Path),
    ]),
  );
  const changeIn = (categories: readonly Category[]): Path => sumOf(categories.map((one) => parts.get(one) as Path));
  for (const [name, categories] of TOTALS) {
    const [change, level] = [changeIn(categories), sumOf(categories.map(share))];
    outcomes.set(
      name,
      withDeviation(
        baseline.get(name),
        overYears((t) => change[t] / level[t]),
      ),
    );
  }
  // The sum of all categories has imports with the wrong sign.
  outcomes.set(
    "real_gdp",
    withDeviation(gdp, scaled(sumOf([changeIn(CATEGORIES), scaled(changeIn(IMPORTS), -2)]), 0.01)),
  );

  const belowZero = outcome("federal_funds_rate").value.findIndex((rate) => rate < 0);
  if (belowZero >= 0)
    warn(`the funds rate is below zero in ${YEARS[belowZero]}. Without its floor, this run understates the slump.`);
  return Object.entries(nationalResult.variables).map(([variable, { differenceOnly }]) => {
    if (!differenceOnly || variable === "unemployment_rate") refuseNegative(variable, outcome(variable));
    return { variable, ...outcome(variable) };
  });
}

/** Puts what the scenario builds under its kinds of asset, and projects' trade under its groups. Utility structures otherwise move with the group that holds them. */
function addInvestment(outcomes: Map<string, Outcome>, setting: Setting): void {
  const added = addedInvestment(setting);
  const inDollars = (asset: SpendingGroup, percentOfGdp: Path): Path => {
    const [level, share] = [
      setting.baseline.get(`real_${asset}`),
      sumOf(SPENDING_GROUPS[asset].categories.map(setting.share)),
    ];
    return overYears((t) => (level[t] * percentOfGdp[t]) / share[t]);
  };
  const raised = ({ baseline, value }: Outcome, more: Path): Outcome => ({ baseline, value: sumOf([value, more]) });
  const utilities = withDeviation(
    setting.baseline.get("real_utility_structures"),
    deviationOf(outcomes.get("real_other_structures") as Outcome),
  );
  const forUtilities = addedWhere(added, ({ isUtilityStructure = false }) => isUtilityStructure);
  outcomes.set("real_utility_structures", raised(utilities, inDollars("other_structures", forUtilities)));
  const traded = Object.entries(PROJECT_TRADE).map(([group, flow]) => ({
    asset: group as SpendingGroup,
    amount: setting.project(flow),
  }));
  for (const { asset, amount } of [...added, ...traded])
    outcomes.set(`real_${asset}`, raised(outcomes.get(`real_${asset}`) as Outcome, inDollars(asset, amount)));
}
