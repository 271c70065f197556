import { CONSUMER_FUELS, MARKETS, PETROLEUM_PRODUCTS, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { lookupOf } from "../../schemas/lookup.js";
import { BURNED } from "../../stages/energy/carbon.js";
import { type Annual, difference, slopes } from "../common/annual.js";
import { assumed, type Coefficient, computed, estimated } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { summaryUse } from "../industry/io-core/tables.js";
import { carbonFactor } from "./carbon.js";
import { type CaseId, fitterWithout } from "./cases.js";
import { electricityDemand, fuelDemand } from "./demand.js";
import { energyBaseline } from "./index.js";
import { plantCoefficients } from "./plants.js";
import { powerCoefficients } from "./power.js";
import { powerCases } from "./power-cases.js";
import { isObserved, observedPrice } from "./prices.js";
import { supplyCoefficients } from "./supply.js";

const PASS_THROUGH_UNIT = "dollars per dollar upstream";
const PRICE_SAMPLE = { first: 2003, last: BASE_YEAR };

/** Annual changes in a real price, on this year's and last year's upstream. Utilities pass costs on late, so the two are summed. */
function passThrough(data: DataFolder, stem: string, upstream: string): Coefficient {
  const name = `pass_through.${stem}`;
  if (!isObserved(stem) || !isObserved(upstream) || upstream === "electricity") {
    return assumed(name, 1, PASS_THROUGH_UNIT, "Full pass-through: there is no history of both prices apart");
  }
  const change = (of: string): Annual =>
    difference((year) => observedPrice(data, of)(year) * toDollarsPerMMBtu(`${of}_price`));
  // With the second regressor as a difference, the first slope is the sum, and has the sum's standard error.
  const [slope] = slopes(change(stem), [change(upstream), difference(change(upstream))], PRICE_SAMPLE);
  return estimated(
    name,
    slope,
    PASS_THROUGH_UNIT,
    `Annual changes in real STEO prices, summed over two years, ${PRICE_SAMPLE.first}-${PRICE_SAMPLE.last}`,
  );
}

const ACTIVITY_ELASTICITIES = {
  residential: [0.3, "Homes' use depends more on their number than on income"],
  commercial: [0.7, "Floorspace grows less than the output of services"],
  industrial: [1, "Use is in proportion to output"],
  transportation: [0.7, "Freight follows GDP, and driving follows it less"],
} as const;

/** The responses that are fitted to EIA's side cases, and the figures that go with them. */
export function marketCoefficients(data: DataFolder, leftOut: readonly CaseId[] = []): Coefficient[] {
  const baseline = energyBaseline(data, { growth: "reference", outlook: "reference" });
  const fit = fitterWithout(leftOut);
  const known = [...electricityDemand(data, fit), ...plantCoefficients(data)];
  const values = lookupOf("coefficient", new Map(known.map(({ name, value }) => [name, value])));
  const gasCases = powerCases(data, baseline, values);
  return [
    ...known,
    ...fuelDemand(data, baseline, gasCases, fit),
    ...supplyCoefficients(data, fit),
    ...powerCoefficients(data, gasCases, values, fit),
  ];
}

export function energyCoefficients(data: DataFolder): Coefficient[] {
  return [
    ...PETROLEUM_PRODUCTS.map((product) => passThrough(data, product, "crude_oil")),
    ...MARKETS.map(({ name, fuel }) => passThrough(data, name, fuel)),
    assumed("pass_through.electricity", 1, PASS_THROUGH_UNIT, "Customers pay power plants' fuel costs in full"),
    ...marketCoefficients(data),
    assumed(
      "power_fuel_substitution",
      0.5,
      "elasticity",
      "Without markets: dispatch shifts between existing coal and gas plants",
    ),
    assumed(
      "fossil_power_elasticity",
      -1,
      "long-run elasticity",
      "Without markets: nuclear and renewable power are close substitutes for new fossil plants, but not for those that meet peaks",
    ),
    ...Object.entries(ACTIVITY_ELASTICITIES).map(([sector, [value, reason]]) =>
      assumed(`activity_elasticity.${sector}`, value, "elasticity", reason),
    ),
    ...BURNED.map((market) => carbonFactor(data, market)),
  ];
}

export function driverCoefficients(data: DataFolder): Coefficient[] {
  const consumers: readonly string[] = Object.values(CONSUMER_FUELS).flat();
  const extraction = summaryUse(data, BASE_YEAR);
  const surplus =
    (extraction.get("V002", "211") + extraction.get("V003", "211")) / extraction.get("Total Industry Output", "211");

  return [
    ...MARKETS.filter(({ name }) => consumers.includes(name)).map(({ name, fuel }) => passThrough(data, name, fuel)),
    computed(
      "surplus_share",
      surplus,
      "share of output",
      `Operating surplus and production taxes of oil and gas extraction, BEA Use table, ${BASE_YEAR}`,
    ),
    assumed(
      "drilling_lag",
      0.35,
      "share put off to the next year",
      "In the national model's equation for mining structures, drilling trails revenue by four months or more",
    ),
  ];
}
