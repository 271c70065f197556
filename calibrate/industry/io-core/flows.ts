import { Labelled } from "../../../numerics/labelled.js";
import { ras } from "../../../numerics/ras.js";
import { sumBy } from "../../../numerics/sum.js";
import { type Grid, gridOf } from "../../../schemas/arrow/matrix.js";
import { type Category, followersOf, PURCHASING_CATEGORIES } from "../../../schemas/dimensions/demand.js";
import { FIXED_INDUSTRIES, INDUSTRIES } from "../../../schemas/dimensions/industries.js";
import { COMPETING_IMPORTS, FLOW_ROWS } from "../../../schemas/tables/industry.js";
import type { Bridge } from "./bridge.js";
import { ENERGY_CODES, industryOf, UNPRODUCED } from "./concordance.js";
import type { IoTables } from "./tables.js";

const NAMES = INDUSTRIES.map(({ name }) => name);
const FREE = NAMES.filter((name) => !(name in FIXED_INDUSTRIES));
const BUYERS = [...NAMES, ...PURCHASING_CATEGORIES];
// A flow under this share of both its seller's and its buyer's total is dropped, which halves the work of a solve.
const NEGLIGIBLE = 5e-4;

/** Sums the columns of a matrix from BEA's detail industries to ours, and turns millions into billions. */
export function byIndustry(matrix: Labelled): Labelled {
  return matrix.times(
    Labelled.from(matrix.columns, NAMES, (code, name) => (industryOf(code).name === name ? 1e-3 : 0)),
  );
}

/** The base year's flows before they are balanced. Categories' columns are per dollar, and industries' in billions. */
export interface Unbalanced {
  /** Industry by buyer. */
  readonly domestic: Labelled;
  /** By the US industry that they compete with. */
  readonly competing: Labelled;
  readonly imports: ReadonlyMap<string, number>;
  readonly output: ReadonlyMap<string, number>;
  readonly inputs: ReadonlyMap<string, number>;
  /** The table `product_bridge`. */
  readonly products: Labelled;
}

/** Industry by industry: each commodity is bought from its makers by their market shares. Fuels are left out. */
export function unbalancedFlows({ make, use, imports }: IoTables, bridge: Bridge): Unbalanced {
  const leftOut: readonly string[] = [...Object.values(ENERGY_CODES), ...UNPRODUCED];
  const [used, importedInputs] = [byIndustry(use), byIndustry(imports)];
  const purchases = (ofIndustry: (commodity: string, name: string) => number, final: Labelled): Labelled =>
    Labelled.from(use.rows, BUYERS, (commodity, buyer) => {
      if (leftOut.includes(commodity)) return 0;
      return Math.max(0, NAMES.includes(buyer) ? ofIndustry(commodity, buyer) : final.get(commodity, buyer));
    });
  const domestic = purchases(
    (commodity, name) => used.get(commodity, name) - importedInputs.get(commodity, name),
    bridge.domestic,
  );
  const imported = purchases((commodity, name) => importedInputs.get(commodity, name), bridge.imported);
  const made = Labelled.from(NAMES, make.rows, (name, code) => (industryOf(code).name === name ? 1e-3 : 0)).times(make);
  const marketShares = made.perUnitOf(made.columnSums());
  const [fromHome, fromAbroad] = [bridge.products.domestic, bridge.products.imported].map((matrix) =>
    matrix.map((value, commodity) => (leftOut.includes(commodity) ? 0 : Math.max(0, value))),
  );
  const [supplied, importShares] = [marketShares.times(fromHome), fromAbroad.columnSums()];
  return {
    products: Labelled.from([...NAMES, "imports"], supplied.columns, (row, name) => {
      const share = row === "imports" ? (importShares.get(name) as number) : supplied.get(row, name);
      return share < NEGLIGIBLE ? 0 : share;
    }),
    domestic: marketShares.times(domestic),
    competing: marketShares.times(imported),
    imports: imported.columnSums(),
    output: made.rowSums(),
    inputs: used.columnSums(),
  };
}

/**
 * The table `industry_flows`. RAS brings each industry's sales to its output and each buyer's purchases to their total,
 * with imports taking up the difference (PC-IO, ch. 2). So the base year's spending gives its output.
 */
export function balancedFlows(of: Unbalanced, spending: (category: Category) => number): Grid {
  const total = (buyer: string): number => of.output.get(buyer) ?? spending(buyer as Category);
  const size = (buyer: string): number => (of.output.has(buyer) ? 1 : total(buyer));
  const prior = Labelled.from(
    [...FREE, "imports"],
    BUYERS,
    (row, buyer) => size(buyer) * (row === "imports" ? (of.imports.get(buyer) as number) : of.domestic.get(row, buyer)),
  );
  const bought = prior.columnSums();
  const imports = sumBy(bought.values(), Number) - sumBy(FREE, total);
  const rowTotal = (row: string): number => (row === "imports" ? imports : total(row));
  const flows = ras(
    prior.map((value, row, buyer) => (value < NEGLIGIBLE * Math.min(rowTotal(row), total(buyer)) ? 0 : value)),
    rowTotal,
    (buyer) => bought.get(buyer) as number,
  );

  const cell = (row: string, column: string): number => {
    if (column === COMPETING_IMPORTS)
      return FREE.includes(row) ? sumBy(BUYERS, (buyer) => size(buyer) * of.competing.get(row, buyer)) : 0;
    const valueAdded = of.output.has(column) ? total(column) - (of.inputs.get(column) as number) : 0;
    if (row === "value_added") return valueAdded;
    if (row === "other") return total(column) - valueAdded - (bought.get(column) ?? 0);
    return row in FIXED_INDUSTRIES || !bought.has(column) ? 0 : flows.get(row, column);
  };
  const [rows, columns] = [
    [...NAMES, ...FLOW_ROWS],
    [...BUYERS, ...followersOf("imports"), COMPETING_IMPORTS],
  ];
  if (new Set(columns).size < columns.length) throw new Error("an industry has the name of a category");
  return gridOf(rows, columns, Float64Array.from(rows.flatMap((row) => columns.map((column) => cell(row, column)))));
}
