import type { Sector } from "../../schemas/dimensions/sectors.js";
import { assumed, type Coefficient, published } from "../common/entries.js";

const FEENSTRA = "Feenstra, Luck, Obstfeld and Russ (2018), as quoted by others, find 3 to 4 among foreign sources";

const GTAP = "GTAP, from Hertel, Hummels, Ivanic and Keeney (2007), as quoted by others";

/** The elasticity among foreign sources, by GTAP's name for the good. */
const BULK: readonly (readonly [good: string, elasticity: number, sectors: readonly Sector[]])[] = [
  ["chemicals", 6.6, ["inorganic_chemicals", "organic_chemicals", "resins", "agricultural_chemicals"]],
  ["mineral products", 5.8, ["glass", "cement", "other_nonmetallic_minerals"]],
  ["ferrous metals", 5.9, ["iron_steel"]],
  ["nonferrous metals", 8.4, ["aluminum", "other_primary_metals"]],
];
const PAPER = "A bulk good, given the lowest of the published values, that of mineral products";

export const TRADE_COEFFICIENTS: readonly Coefficient[] = [
  ...BULK.flatMap(([good, elasticity, sectors]) =>
    sectors.flatMap((sector) => [
      published(`export_elasticity.${sector}`, -elasticity, "elasticity", `${GTAP}: ${good}, among foreign sources`),
      published(
        `import_substitution.${sector}`,
        elasticity / 2,
        "elasticity",
        `${GTAP}: ${good}, home against imports`,
      ),
    ]),
  ),
  assumed("export_elasticity.paper", -5.8, "elasticity", PAPER),
  assumed("import_substitution.paper", 2.9, "elasticity", PAPER),
  assumed("export_elasticity.goods", -4, "elasticity", `US exports meet other foreign sources. ${FEENSTRA}`),
  assumed(
    "import_substitution.goods",
    2,
    "elasticity",
    "Half of that among foreign sources, as is usual in trade models",
  ),
  assumed("export_elasticity.services", -2, "elasticity", "Half of that for goods, since services differ more"),
  assumed("import_substitution.services", 1, "elasticity", "Half of that for goods, since services differ more"),
  assumed("trade_speed", 0.25, "share a year", "Plants and supply chains close half a gap in two to three years"),
  assumed(
    "world_oil_share",
    1,
    "share",
    "Oil has a world price. Gas, ethane, coal, electricity and a carbon fee do not",
  ),
];
