import { type Category, PURCHASING_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { ENERGY_SECTORS, type EnergySector, isAmong, SECTORS, type Sector } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR, LAST_YEAR } from "../../schemas/dimensions/years.js";
import { type Annual, add, product, ratio } from "../common/annual.js";
import { type Coefficient, computed, type Sourced } from "../common/entries.js";
import type { DemandBaseline } from "../final_demand/baseline.js";
import { CORE_SOURCE, type Industries, quantityWeights } from "../industry/index.js";
import { IMPORT_SUBSTITUTION } from "../industry/io-core/bridge.js";

/** Base-year dollars that a buyer spends for each of its own real dollars. */
function buyerPrice({ history, fixedShare }: Industries, demand: DemandBaseline, buyer: string): number {
  if (isAmong(ENERGY_SECTORS, buyer)) return history[buyer].price(BASE_YEAR) * fixedShare[buyer];
  return demand[buyer === IMPORT_SUBSTITUTION ? "imports" : (buyer as Category)].price(BASE_YEAR);
}

function realMultiplier(of: Industries, demand: DemandBaseline, sector: Sector, buyer: string): number {
  return (of.core.multipliers.get(sector, buyer) * buyerPrice(of, demand, buyer)) / of.history[sector].price(BASE_YEAR);
}

/** The real output that baseline demand and energy output call for, at the base year's coefficients. */
export function impliedOutput(
  of: Industries,
  demand: DemandBaseline,
  energyOutput: (sector: EnergySector) => Annual,
  sector: Sector,
): Annual {
  const times = (buyer: string, spending: Annual): Annual =>
    product(spending, () => realMultiplier(of, demand, sector, buyer));
  return add(
    ...PURCHASING_CATEGORIES.map((category) => times(category, ratio(demand[category].value, demand[category].price))),
    ...ENERGY_SECTORS.map((buyer) => times(buyer, energyOutput(buyer))),
  );
}

/** Each sector's multipliers carry its row scaler: baseline output over the output that baseline demand implies (MAM 1997, eq. 8 and 13). */
export function multipliers(
  of: Industries,
  demand: DemandBaseline,
  output: Record<Sector, Sourced>,
  energy: Record<string, Sourced>,
): Coefficient[] {
  const following = SECTORS.filter((sector) => !isAmong(ENERGY_SECTORS, sector));
  const scaler = (sector: Sector): Annual =>
    ratio(
      output[sector].series,
      impliedOutput(of, demand, (buyer) => output[buyer].series, sector),
    );
  const importPrice = demand.imports.price(BASE_YEAR);
  return [
    ...following.flatMap((sector) => {
      const atBase = scaler(sector)(BASE_YEAR);
      return of.core.multipliers.columns.map((buyer) =>
        computed(
          `multiplier.${sector}.${buyer}`,
          atBase * realMultiplier(of, demand, sector, buyer),
          "2017 $ of output per 2017 $",
          CORE_SOURCE,
        ),
      );
    }),
    ...following.map((sector) => {
      const drift = (scaler(sector)(LAST_YEAR) / scaler(sector)(BASE_YEAR) - 1) / (LAST_YEAR - BASE_YEAR);
      return computed(
        `multiplier_trend.${sector}`,
        drift,
        "share of the multiplier a year",
        `The baseline's drift from input-output demand, ${BASE_YEAR} to ${LAST_YEAR}`,
      );
    }),
    ...[...of.core.importContent].map(([buyer, content]) =>
      computed(
        `import_content.${buyer}`,
        (content * buyerPrice(of, demand, buyer)) / importPrice,
        "2017 $ of imports per 2017 $",
        CORE_SOURCE,
      ),
    ),
    ...quantityWeights(energy),
  ];
}
