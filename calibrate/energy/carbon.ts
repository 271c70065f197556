import type { Market } from "../../schemas/dimensions/fuels.js";
import { assumed, type Coefficient, published } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";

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

export function carbonFactor(data: DataFolder, { name, fuel }: Pick<Market, "name" | "fuel">): Coefficient {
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
