import { sumBy } from "../../numerics/sum.js";
import { FINAL_MARKETS, isPetroleum, type Market, USE_GROUPS } from "../../schemas/dimensions/fuels.js";
import { INTERNATIONAL } from "../../stages/energy/use.js";
import type { Annual } from "../common/annual.js";
import { assumed, type Coefficient, published, type Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import {
  CASE_YEARS,
  type CaseErrors,
  type CaseId,
  type CaseName,
  compared,
  type Fitter,
  table1,
  table3,
  table8,
} from "./cases.js";

import type { PowerCase } from "./power-cases.js";
import { responseTo, SHORT_RUN_SHARE, TURNOVER } from "./response.js";

const HORIZONS = ["short_run_elasticity", "long_run_elasticity"] as const;

function caseOf(id: CaseId, logUse: readonly number[], logPrices: readonly number[]): CaseErrors {
  const response = responseTo(logPrices);
  return { id, errors: ([elasticity]) => logUse.map((use, i) => use - elasticity * response[i]) };
}

/** The mean of some markets' log prices, weighted by the baseline's use. */
function meanOver(
  markets: readonly Market[],
  baseline: Record<string, Sourced>,
  logPrices: (market: Market) => number[],
): number[] {
  const prices = markets.map(logPrices);
  return CASE_YEARS.map((year, i) => {
    const weights = markets.map(({ use }) => baseline[use].series(year));
    return sumBy([...weights.keys()], (m) => weights[m] * prices[m][i]) / sumBy(weights, Number);
  });
}

const LIQUID_PRICES: Readonly<Record<string, string>> = {
  gasoline: "Average Price to All Users: Motor Gasoline",
  distillate: "Average Price to All Users: Distillate Fuel Oil",
  jet_fuel: "Average Price to All Users: Jet Fuel",
  residual_fuel: "Average Price to All Users: Residual Fuel Oil",
  propane: "Industrial: Propane",
};

function liquidsCase(data: DataFolder, baseline: Record<string, Sourced>, name: CaseName): CaseErrors {
  const price = ({ fuel }: Market, one: CaseName): Annual =>
    fuel in LIQUID_PRICES ? table3(data, LIQUID_PRICES[fuel], one) : table1(data, "Real Prices: Brent", one);
  return caseOf(
    `AEO2025 ${name}`,
    compared((one) => table1(data, "Use: Liquid Fuels", one), name).log,
    meanOver(USE_GROUPS.refined_products, baseline, (market) => compared((one) => price(market, one), name).log),
  );
}

/** Each sector's price is taken to move by as many dollars as that of power plants. */
function gasCase(baseline: Record<string, Sourced>, { id, gasPrice, gasOutsidePower }: PowerCase): CaseErrors {
  const logPrices = ({ price }: Market): number[] =>
    CASE_YEARS.map((year, i) => Math.log1p((gasPrice.value[i] - gasPrice.baseline[i]) / baseline[price].series(year)));
  return caseOf(
    id,
    gasOutsidePower.value.map((quads, i) => Math.log(quads / gasOutsidePower.baseline[i])),
    meanOver(
      FINAL_MARKETS.filter(({ fuel }) => fuel === "natural_gas"),
      baseline,
      logPrices,
    ),
  );
}

function electricityCase(data: DataFolder, sector: string, name: CaseName): CaseErrors {
  const [use, price] = ["Electricity Sales by Sector", "End-Use Prices"].map(
    (table) => compared((one) => table8(data, `${table}: ${sector}`, one), name).log,
  );
  return caseOf(`AEO2026 ${name}`, use, price);
}

const UNNAMED = [{ name: "", unit: "elasticity", start: 0 }];

/** A market's two elasticities, from the long run's. */
function bothHorizons({ name }: Market, longRun: Coefficient): Coefficient[] {
  return [
    { ...longRun, name: `long_run_elasticity.${name}` },
    assumed(
      `short_run_elasticity.${name}`,
      SHORT_RUN_SHARE * longRun.value,
      "elasticity",
      "Half of the long-run response comes at once. EIA's prices move too smoothly to tell the two apart",
    ),
  ];
}

const proxy = ({ value }: Coefficient, of: string): Coefficient =>
  assumed("", value, "elasticity", `Proxy: that of ${of}`);

/** Only cases that change a fuel's price, and not its buyers, can show an elasticity. */
export function electricityDemand(data: DataFolder, fit: Fitter): Coefficient[] {
  const fitted = (sector: string): Coefficient => {
    const cases = (["high_oil_gas_supply", "alt_electricity"] as const).map((name) =>
      electricityCase(data, sector, name),
    );
    return fit(UNNAMED, cases, `${sector} sales of electricity on their price`)[0];
  };
  const commercial = fitted("Commercial");
  const bySector: Readonly<Record<string, Coefficient>> = {
    residential: fitted("Residential"),
    commercial,
    industrial: fitted("Industrial"),
    transportation: proxy(commercial, "commercial electricity"),
  };
  return USE_GROUPS.electricity.flatMap((market) => bothHorizons(market, bySector[market.sector]));
}

/** EIA's tables give each fuel's total, so all its sectors share one elasticity. */
export function fuelDemand(
  data: DataFolder,
  baseline: Record<string, Sourced>,
  gasCases: readonly PowerCase[],
  fit: Fitter,
): Coefficient[] {
  const [liquids] = fit(
    UNNAMED,
    (["high_oil_price", "low_oil_price"] as const).map((name) => liquidsCase(data, baseline, name)),
    "Use of all liquids on their delivered prices",
  );
  const [gas] = fit(
    UNNAMED,
    gasCases.map((one) => gasCase(baseline, one)),
    "Use of gas outside power plants on its delivered price",
  );
  return [
    ...FINAL_MARKETS.filter(({ fuel }) => fuel !== "electricity").flatMap((market) =>
      bothHorizons(market, isPetroleum(market.fuel) ? liquids : market.fuel === "coal" ? proxy(gas, "gas") : gas),
    ),
    assumed("equipment_turnover", TURNOVER, "share a year", "Vehicles, furnaces and appliances last about 15 years"),
    ...FINAL_MARKETS.flatMap(internationalElasticities),
  ];
}

const META_ANALYSIS = "Labandeira, Labeaga and Lopez-Otero, Energy Policy 102 (2017), Table 6, as quoted by others";
/** Short and long run. */
const ELASTICITIES = {
  electricity: [-0.126, -0.365],
  natural_gas: [-0.18, -0.684],
  gasoline: [-0.293, -0.773],
  diesel: [-0.153, -0.443],
  heating_oil: [-0.017, -0.185],
} as const;

/** They hold without markets. */
function internationalElasticities({ name, sector, fuel }: Market): Coefficient[] {
  const heating = sector === "residential" || sector === "commercial";
  const studied =
    fuel === "electricity" || fuel === "natural_gas" || fuel === "gasoline" ? fuel : heating ? "heating_oil" : "diesel";
  const direct = studied === fuel || fuel === "distillate";
  return HORIZONS.map((horizon, i) =>
    direct
      ? published(`${INTERNATIONAL}.${horizon}.${name}`, ELASTICITIES[studied][i], "elasticity", META_ANALYSIS)
      : assumed(
          `${INTERNATIONAL}.${horizon}.${name}`,
          ELASTICITIES[studied][i],
          "elasticity",
          `Proxy: the published value for ${studied.replace("_", " ")}`,
        ),
  );
}
