// What the states' energy policies do to their costs, incomes and energy sectors.
import type { Coefficients } from "../../../schemas/arrow/coefficients.js";
import type { Grid } from "../../../schemas/arrow/matrix.js";
import { FINAL_MARKETS } from "../../../schemas/dimensions/fuels.js";
import { SECTORS, type Sector } from "../../../schemas/dimensions/sectors.js";
import { BASE } from "../../../schemas/dimensions/years.js";
import { MINED } from "../../common/wellhead.js";
import type { Lever } from "../policy/levers.js";
import type { PolicyYear } from "../policy/shocks.js";
import { chargeFuel } from "../shocks.js";
import { AREAS, addTo, inYear, multiply, zeros } from "../vectors.js";
import type { StateMarkets } from "./markets.js";
import { type EnergyAfter, extraBills, type Purchases, pathsGiven, purchasesIn, ratiosGiven } from "./policy.js";

const at = (sector: Sector): number => SECTORS.indexOf(sector);
const GAS_CUSTOMERS = FINAL_MARKETS.filter(
  ({ fuel, sector }) => fuel === "natural_gas" && (sector === "residential" || sector === "commercial"),
);

/** Gives a function that adds a year's shocks. */
export function energyShocks(
  levers: readonly Lever[],
  before: StateMarkets,
  after: EnergyAfter,
  c: Coefficients,
  costs: Grid,
): (year: PolicyYear) => void {
  const fuels = FINAL_MARKETS.map((market) => {
    const [usual, now] = [purchasesIn(before, market), after.markets.get(market) as Purchases];
    return { market, usual, now, extra: extraBills(usual, now), nation: before.national(market.price).value };
  });
  const mines = Object.keys(MINED).map((made) => ({ made, given: ratiosGiven(levers, made), ...before.mined(made) }));
  const [refining, power] = ["refined_products", "electricity"].map((fuel) =>
    ratiosGiven(levers, `${fuel}_production`),
  );
  const spent = pathsGiven(levers, "carbon_spending");

  return ({ t, weights, shocks }) => {
    const [gasBefore, gasAfter, wellsBefore, wellsAfter] = zeros(4);
    for (const { market, usual, now, extra, nation } of fuels) {
      const bills = inYear(usual.price, t);
      multiply(bills, inYear(usual.use, t));
      chargeFuel(shocks, weights, costs, market, {
        extra: inYear(extra, t),
        bills,
        dearness: nation[t] / nation[BASE],
      });
      if (!GAS_CUSTOMERS.includes(market)) continue;
      addTo(gasBefore, 1, inYear(usual.use, t));
      addTo(gasAfter, 1, inYear(now.use, t));
    }
    for (const { made, given, quads, price } of mines) {
      const isCoal = made === "coal_production";
      for (let k = 0; k < AREAS; k++) {
        const [worth, ratio] = [quads[k].value[t] * price.value[t], given[k][t] * (isCoal ? after.mining[k][t] : 1)];
        shocks.windfall[k] += c.get("local_rents") * before.onshore(k, made) * worth * (ratio - 1);
        if (isCoal) continue;
        wellsBefore[k] += quads[k].value[t] * price.baseline[BASE];
        wellsAfter[k] += quads[k].value[t] * price.baseline[BASE] * ratio;
      }
      if (isCoal) multiply(shocks.production[at("coal_mining")], inYear(given, t));
    }
    multiply(
      shocks.production[at("oil_gas")],
      wellsAfter.map((worth, k) => (wellsBefore[k] > 0 ? worth / wellsBefore[k] : 1)),
    );
    multiply(shocks.production[at("petroleum_refining")], inYear(refining, t));
    multiply(shocks.production[at("electric_power")], inYear(power, t));
    inYear(after.generation, t, shocks.linked[at("electric_power")]);
    inYear(after.mining, t, shocks.linked[at("coal_mining")]);
    shocks.linked[at("gas_distribution")].set(gasAfter.map((quads, k) => quads / gasBefore[k] || 1));
    for (let k = 0; k < AREAS; k++) {
      const [revenue, share] = [after.revenue[k][t], spent[k][t] / 100];
      shocks.government[k] += share * revenue;
      shocks.rebates[k] += (1 - share) * revenue;
    }
  };
}
