import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { deviationOf, totalOf } from "../../schemas/arrow/outcome.js";
import { FINAL_MARKETS, type Market, POWER_MARKETS, USE_GROUPS } from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, projected, scaled, times } from "../../schemas/dimensions/years.js";
import type { Ledger } from "./ledger.js";
import { meetGivenTotals } from "./totals.js";

const ACTIVITY_OF: Readonly<Record<string, string>> = {
  residential: "real_disposable_income",
  commercial: "service_output",
  industrial: "industrial_output",
  transportation: "real_gdp",
};

export function deriveUse(
  ledger: Ledger,
  c: Coefficients,
  activity: (name: string) => Path,
  warn: (message: string) => void,
): void {
  for (const market of FINAL_MARKETS) {
    const [price, level] = [demandDeviation(ledger, c, market), activity(ACTIVITY_OF[market.sector])];
    const elasticity = c.get("activity_elasticity", market.sector);
    ledger.deriveDeviation(
      market.use,
      projected(0, (t) => (level[t] === 1 ? price[t] : (1 + price[t]) * level[t] ** elasticity - 1)),
    );
  }
  // Electricity is settled first, because power plants burn fuel to supply it.
  const { electricity, ...otherGroups } = USE_GROUPS;
  meetGivenTotals(ledger, { electricity }, warn);
  derivePowerFuel(ledger, c);
  meetGivenTotals(ledger, otherGroups, warn);
}

/** Part of the response to price comes at once; the rest builds as equipment is replaced. */
function demandDeviation(ledger: Ledger, c: Coefficients, { name, price }: Market): Path {
  const shortRun = c.get("short_run_elasticity", name);
  const longRun = c.get("long_run_elasticity", name);
  const logPrice = ledger.deviation(price).map(Math.log1p);
  const builtIn = embodied(logPrice, c.get("equipment_turnover"));
  return projected(0, (t) => Math.expm1(shortRun * logPrice[t] + (longRun - shortRun) * builtIn[t]));
}

/** The price that the equipment in use was chosen for. */
function embodied(logPrice: Path, turnover: number): Path {
  return projected(0, (t, self) => self[t - 1] + turnover * (logPrice[t - 1] - self[t - 1]));
}

/**
 * Fossil fuel burned moves with electricity use, and its mix shifts at once to the fuels that got cheaper.
 * As plants are replaced, dear fuel also loses ground to nuclear and renewable power.
 */
function derivePowerFuel(ledger: Ledger, c: Coefficients): void {
  const substitution = c.get("power_fuel_substitution");
  const electricity = ledger.deviation("electricity_use");
  const appeal = POWER_MARKETS.map(({ price }) =>
    ledger.deviation(price).map((deviation) => (1 + deviation) ** -substitution),
  );
  const weighted = POWER_MARKETS.map(({ use }, i) => ({
    baseline: ledger.baseline(use),
    value: times(ledger.baseline(use), appeal[i]),
  }));
  const average = deviationOf(totalOf(weighted));
  const bills = POWER_MARKETS.map(({ price, use }) => ({
    baseline: times(ledger.baseline(price), ledger.baseline(use)),
    value: times(ledger.value(price), ledger.baseline(use)),
  }));
  const fuelCost = embodied(deviationOf(totalOf(bills)).map(Math.log1p), c.get("equipment_turnover"));
  const fossil = scaled(fuelCost, c.get("fossil_power_elasticity")).map(Math.exp);
  POWER_MARKETS.forEach(({ use }, i) => {
    ledger.deriveDeviation(
      use,
      overYears((t) => ((1 + electricity[t]) * fossil[t] * appeal[i][t]) / (1 + average[t]) - 1),
    );
  });
}
