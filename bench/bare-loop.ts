import { openPack } from "../io/read/pack/folder.js";
import { coefficientsOf, coefficientTable } from "../schemas/arrow/coefficients.js";
import type { Outcome } from "../schemas/arrow/outcome.js";
import { pathsOf } from "../schemas/arrow/paths.js";
import type { TableOf, TableSchema } from "../schemas/arrow/table.js";
import { FIRST_YEAR, overYears, type Path, projected } from "../schemas/dimensions/years.js";
import type { Engine } from "../schemas/files/scenario.js";
import { type Lookup, lookupOf } from "../schemas/lookup.js";
import { TABLES } from "../schemas/tables/index.js";
import { modelBaseline } from "../schemas/tables/national.js";
import { deriveDrivers } from "../stages/drivers/drivers.js";
import { Ledger } from "../stages/energy/ledger.js";
import { leviesOf } from "../stages/energy/levies.js";
import { solveEnergy } from "../stages/energy/solve.js";
import type { Setting } from "../stages/national/inputs.js";
import { DEFAULT_LEVERS } from "../stages/national/levers.js";
import { nationalOutcomes } from "../stages/national/outcomes.js";
import { simulate } from "../stages/national/structural.js";
import { surfaceChanges } from "../stages/surface/national/solve.js";

const NO_PROJECTS = overYears(() => 0);
const ALL_ON = {
  wholesale_fuel: true,
  electricity: true,
  natural_gas: true,
  heating_oil: true,
  gasoline: true,
  producers: true,
};

/** The percent change of real GDP in a year, from percent changes in oil and gas prices: no tables, checks or keys. */
export function bareEquations(engine: Engine, year: number): (oil: number, gas: number) => number {
  const pack = openPack();
  const read = <S extends TableSchema>(schema: S): TableOf<S> => pack.table(schema, "reference").table();
  const [ofEnergy, ofDrivers, c] = ["energy", "drivers", engine === "surface" ? "surface" : "national"].map((stage) =>
    coefficientsOf(read(coefficientTable(stage)), {}),
  );
  const energy = pathsOf(read(TABLES.energy_baseline), "value", "variable");
  const baseline = pathsOf(read(TABLES.national_baseline), "value", "variable");
  const others = pathsOf(read(modelBaseline), "value", "variable");
  const demand = pathsOf(read(TABLES.demand_baseline), "value", "variable", "category");
  const [noFee, unchanged] = [0, 1].map((level) => overYears(() => level));
  const none = lookupOf<Path>("series", new Map());
  const ignore = (): void => {};

  return (oil, gas) => {
    const given = new Map([
      ["crude_oil_price", projected(1, () => 1 + oil / 100)],
      ["natural_gas_price", projected(1, () => 1 + gas / 100)],
    ]);
    const ledger = new Ledger(energy, lookupOf("series", given));
    const accounts = solveEnergy({
      ledger,
      c: ofEnergy,
      markets: true,
      levies: leviesOf(ofEnergy, noFee, none),
      supply: none,
      additions: none,
      activity: () => unchanged,
      warn: ignore,
    });
    const series: Lookup<Outcome> = { has: energy.has, get: (name) => ledger.outcome(name) };
    const carbon = lookupOf("series", new Map(Object.entries(accounts.derived)));
    const resources = lookupOf("series", new Map(Object.entries(accounts.resources)));
    const markets = { prices: series, use: series, production: series, resources };
    const { ratios, flows } = deriveDrivers(markets, carbon, baseline, demand, ofDrivers, ALL_ON);
    const setting: Setting = {
      baseline,
      share: (name) => demand.get("share", name),
      ratio: (name) => ratios[name],
      flow: (name) => flows[name],
      project: () => NO_PROJECTS,
      policy: lookupOf("lever", new Map()),
    };
    const changes =
      engine === "surface"
        ? surfaceChanges(setting, others, c, ignore)
        : simulate(setting, { c, others, levers: DEFAULT_LEVERS, hold: [], addFactors: new Map() });
    const [gdp] = nationalOutcomes(setting, changes, ignore);
    return 100 * (gdp.value[year - FIRST_YEAR] / gdp.baseline[year - FIRST_YEAR] - 1);
  };
}
