// NEMS's rows of spending. Each name here is in current dollars, and the same with a final R is in real ones.
import { ratioOf, totalOf } from "../../schemas/arrow/outcome.js";
import { type Category, DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { groupOf, SPENDING_TOTALS } from "../../schemas/dimensions/spending.js";
import { type Path, times } from "../../schemas/dimensions/years.js";
import type { ModelInput } from "../../schemas/tables/drivers.js";
import { words } from "../layout/words.js";
import type { Ours } from "./ours.js";
import { AT_ANCHOR, byRatio, following, formula, ratioIn, type Source } from "./source.js";

const of = (categories: string): Category[] => words(categories) as Category[];
const but = (all: readonly Category[], left: string): Category[] => all.filter((one) => !of(left).includes(one));

const [durables, nondurables, services] = (["durable_goods", "nondurable_goods", "consumer_services"] as const).map(
  (name) => SPENDING_TOTALS[name].categories,
);
const { government, exports, imports } = DEMAND_CATEGORIES;

/** Those that are whole groups of the national model. */
const WHOLE: Readonly<Record<string, readonly Category[]>> = {
  CGOODS: [...durables, ...nondurables],
  CD: durables,
  CDMV: of("motor_vehicles vehicle_parts"),
  CDFHE: of("furnishings appliances"),
  CDREC: of("consumer_electronics recreational_goods"),
  CDO: of("other_durables"),
  CN: nondurables,
  CNCS: of("clothing"),
  CNF: of("food_at_home"),
  CNEFAO: of("heating_oil"),
  CNEGAO: of("motor_fuel"),
  CNO: of("pharmaceuticals tobacco other_nondurables"),
  CSV: services,
  CSVHH: but(services, "nonprofits"),
  CSVNPISH: of("nonprofits"),
  CSVH: of("housing water"),
  CSVU: of("electricity natural_gas"),
  CSVUE: of("electricity"),
  CSVUG: of("natural_gas"),
  CSVHC: of("health_care"),
  CSVTS: of("vehicle_services public_transport"),
  CSVREC: of("recreation"),
  CSVFAINS: of("financial_services"),
  CSVO: of("communication education other_consumer_services"),
  IFNRE: SPENDING_TOTALS.business_investment.categories,
  IFNREE: SPENDING_TOTALS.business_equipment.categories,
  IFNREEIND: of("industrial_equipment"),
  IFNREEIP: of("information_equipment"),
  IFNREET: of("business_vehicles other_transport_equipment"),
  IFNREEO: of("other_equipment"),
  IFNREIPS: of("software"),
  IFNRES: SPENDING_TOTALS.business_structures.categories,
  IFNRESMI: of("mining_structures"),
  IFRE: of("residential_structures"),
  G: government,
  GF: but(government, "state_local_consumption state_local_investment"),
  GFML: of("defense_consumption defense_investment"),
  GFMLC: of("defense_consumption"),
  GFMLGI: of("defense_investment"),
  GFO: of("nondefense_consumption nondefense_investment"),
  GFOC: of("nondefense_consumption"),
  GFOGI: of("nondefense_investment"),
  GSL: of("state_local_consumption state_local_investment"),
  GSLC: of("state_local_consumption"),
  GSLGI: of("state_local_investment"),
  X: exports,
  XG: but(exports, "service_exports"),
  XSVTOT: of("service_exports"),
  M: imports,
  MG: but(imports, "service_imports"),
  MSVTOT: of("service_imports"),
};

/** Those that are only a part of a group, by its categories. */
const PARTS: readonly (readonly [names: string, categories: readonly Category[]])[] = [
  ["CDMVN CDMVXN", WHOLE.CDMV],
  ["CDRECIP CDRECIPPC CDRECIPCS CDRECO", WHOLE.CDREC],
  ["CDOO CDOTAE", WHOLE.CDO],
  ["CNOO CNOPMP CNOTOB", WHOLE.CNO],
  ["CSVAC CSVF", of("food_services")],
  ["CSVFIN CSVFINFREE CSVINS", WHOLE.CSVFAINS],
  ["CSVOCT CSVOO", WHOLE.CSVO],
  ["CSVTSMVOLS CSVTSMVXLS", WHOLE.CSVTS],
  ["IFNREEIPCC IFNREEIPCT", WHOLE.IFNREEIP],
  ["IFNREETAC IFNREETLV IFNREETO", WHOLE.IFNREET],
  ["IFNREEMISC", of("industrial_equipment other_equipment")],
  ["IFREE IFRES", WHOLE.IFRE],
  ["GFMLCKF GFMLCO GFMLCWSS", WHOLE.GFMLC],
  ["GFOCKF GFOCINTNCC GFOCWSS", WHOLE.GFOC],
  ["GSLCKF GSLCO GSLCWSS", WHOLE.GSLC],
  ["GSLGIE GSLGIS", WHOLE.GSLGI],
  ["XGXCPP", WHOLE.XG],
  ["MGNPETXCPP", but(WHOLE.MG, "fuel_imports")],
];

/** Against core prices, which all other spending follows. */
const REAL_PRICES: Readonly<Partial<Record<Category, ModelInput>>> = {
  motor_fuel: "motor_fuel_price",
  heating_oil: "heating_oil_price",
  electricity: "electricity_price",
  natural_gas: "natural_gas_price",
  fuel_exports: "well_price",
  fuel_imports: "crude_oil_price",
};

/** Categories are weighed by their baseline spending in each year, as in the national table. */
function spendingRatio(ours: Ours, categories: readonly Category[], isNominal: boolean): Path {
  const parts = categories.map((category) => {
    const [baseline, price] = [ours.share(category), isNominal && REAL_PRICES[category]];
    const real = times(baseline, ratioOf(ours.get("national", `real_${groupOf(category)}`)));
    return { baseline, value: price ? times(real, ours.energyPrice(price)) : real };
  });
  const ratio = ratioOf(totalOf(parts));
  return isNominal ? times(ratio, ratioOf(ours.get("national", "core_pce_price_index"))) : ratio;
}

function sourcesOf(name: string, categories: readonly Category[], follows: boolean): [string, Source][] {
  const groups = [...new Set(categories.map(groupOf))].map((group) => `real_${group}`);
  const from = groups.length > 2 ? `${groups[0]} to ${groups.at(-1)}` : groups.join(" + ");
  const real = byRatio(from, (ours) => spendingRatio(ours, categories, false));
  const nominal = byRatio(`${from}, at current prices`, (ours) => spendingRatio(ours, categories, true));
  return [
    [`${name}R`, following(real, follows)],
    [name, following(nominal, follows)],
  ];
}

const utilities = ratioIn("national", "real_utility_structures");
const buildings = byRatio("real_other_structures - real_utility_structures", (ours) =>
  ratioOf(formula((v) => v("real_other_structures") - v("real_utility_structures"))(ours)),
);

/** So that a boom in power plants stays out of the rows of other buildings. */
const STRUCTURES: readonly (readonly [names: string, real: Source])[] = [
  ["IFNRESPP IFNRESPU", utilities],
  ["IFNRESBAO", buildings],
  ["IFNRESC IFNRESMFG IFNRESO IFNRESPC", following(buildings)],
  ["IFNRESP", { ...AT_ANCHOR, basis: "follows", from: "the sum of power plants and telecommunications" }],
];

function atCurrentPrices(real: Source): Source {
  const path: Source["path"] = (ours) => times(real.path(ours), ratioOf(ours.get("national", "core_pce_price_index")));
  return { ...real, from: `${real.from}, at current prices`, path };
}

export const SPENDING_SOURCES: Readonly<Record<string, Source>> = Object.fromEntries([
  ...Object.entries(WHOLE).flatMap(([name, categories]) => sourcesOf(name, categories, false)),
  ...PARTS.flatMap(([names, categories]) => words(names).flatMap((name) => sourcesOf(name, categories, true))),
  ...STRUCTURES.flatMap(([names, real]) =>
    words(names).flatMap((name) => [
      [`${name}R`, real],
      [name, atCurrentPrices(real)],
    ]),
  ),
]);
