import {
  CONSUMER_FUELS,
  FINAL_MARKETS,
  MARKETS,
  type Market,
  PETROLEUM_PRODUCTS,
  toDollarsPerMMBtu,
} from "../../schemas/dimensions/fuels.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { BURNED } from "../../stages/energy/carbon.js";
import { type Annual, difference, slopes } from "../common/annual.js";
import { assumed, type Coefficient, computed, estimated, published } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { summaryUse } from "../industry/io-core/tables.js";
import { isObserved, observedPrice } from "./prices.js";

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

const META_ANALYSIS = "Labandeira, Labeaga and Lopez-Otero, Energy Policy 102 (2017), Table 6, as quoted by others";
/** Short and long run. */
const ELASTICITIES = {
  electricity: [-0.126, -0.365],
  natural_gas: [-0.18, -0.684],
  gasoline: [-0.293, -0.773],
  diesel: [-0.153, -0.443],
  heating_oil: [-0.017, -0.185],
} as const;

function demandElasticities({ name, sector, fuel }: Market): Coefficient[] {
  const heating = sector === "residential" || sector === "commercial";
  const studied =
    fuel === "electricity" || fuel === "natural_gas" || fuel === "gasoline" ? fuel : heating ? "heating_oil" : "diesel";
  const direct = studied === fuel || fuel === "distillate";
  return ["short_run_elasticity", "long_run_elasticity"].map((horizon, i) =>
    direct
      ? published(`${horizon}.${name}`, ELASTICITIES[studied][i], "elasticity", META_ANALYSIS)
      : assumed(
          `${horizon}.${name}`,
          ELASTICITIES[studied][i],
          "elasticity",
          `Proxy: the published value for ${studied.replace("_", " ")}`,
        ),
  );
}

const ACTIVITY_ELASTICITIES = {
  residential: [0.3, "Homes' use depends more on their number than on income"],
  commercial: [0.7, "Floorspace grows less than the output of services"],
  industrial: [1, "Use is in proportion to output"],
  transportation: [0.7, "Freight follows GDP, and driving follows it less"],
} as const;

const FACTORS = "labor/eia_aeo2025_carbon_factors.csv";
/** NEMS's names. Most of industry's gas liquids are feedstock, which keeps most of its carbon. */
const FACTOR_NAMES: Readonly<Record<string, string>> = {
  gasoline: "EMGTR",
  distillate: "EDSTR",
  jet_fuel: "EJFTR",
  residual_fuel: "ERSTR",
  propane: "EPRRS",
  industrial_propane: "ENQLGPF",
  other_petroleum: "EOTTR",
  natural_gas: "ENGRS",
  coal: "ECLIN",
};

function carbonFactor(data: DataFolder, { name, fuel }: Market): Coefficient {
  const code = FACTOR_NAMES[name] ?? FACTOR_NAMES[fuel];
  const row = data.records(FACTORS, "variable", "kg_co2_per_mmbtu").find(({ variable }) => variable === code);
  const factor = data.number(FACTORS, row?.kg_co2_per_mmbtu, code);
  const isProxy = name in FACTOR_NAMES || fuel === "other_petroleum" || name === "power_coal";
  const source = `EIA's carbon factors for AEO2025, ${code}`;
  return (isProxy ? assumed : published)(
    `co2_factor.${name}`,
    factor,
    "kg CO2/MMBtu",
    isProxy ? `Proxy: ${source}` : source,
  );
}

export function energyCoefficients(data: DataFolder): Coefficient[] {
  return [
    ...PETROLEUM_PRODUCTS.map((product) => passThrough(data, product, "crude_oil")),
    ...MARKETS.map(({ name, fuel }) => passThrough(data, name, fuel)),
    assumed("pass_through.electricity", 1, PASS_THROUGH_UNIT, "Customers pay power plants' fuel costs in full"),
    ...FINAL_MARKETS.flatMap(demandElasticities),
    assumed("equipment_turnover", 1 / 15, "share a year", "Vehicles, furnaces and appliances last about 15 years"),
    assumed("power_fuel_substitution", 0.5, "elasticity", "Dispatch shifts between existing coal and gas plants"),
    assumed(
      "fossil_power_elasticity",
      -1,
      "long-run elasticity",
      "Nuclear and renewable power are close substitutes for new fossil plants, but not for those that meet peaks",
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
  ];
}
