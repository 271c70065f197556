import type { Table } from "apache-arrow";
import { type Outcome, outcomesOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import type { TableOf } from "../../schemas/arrow/table.js";
import { overYears, type Path } from "../../schemas/dimensions/years.js";
import type { demandBaseline } from "../../schemas/tables/demand.js";
import type { modelInputs } from "../../schemas/tables/drivers.js";

/** The results that NEMS's rows are made from, each with the columns that name a series. */
const LABELS = {
  national: ["variable"],
  incomes: ["variable"],
  revenue: ["variable"],
  nems_indicators: ["variable"],
  vehicles: ["variable"],
  hours: ["sector", "variable"],
  industry_detail: ["industry"],
  regional: ["region", "variable"],
  regional_industry: ["region", "variable", "sector"],
  buildings: ["region", "variable", "building_type"],
} as const;
export type OurTable = keyof typeof LABELS;

export const TABLES_READ: readonly string[] = [...Object.keys(LABELS), "model_inputs"];

/** One run of our model. */
export interface Ours {
  has(table: OurTable, ...labels: string[]): boolean;
  /** A series that a plug-in leaves out does not change. */
  get(table: OurTable, ...labels: string[]): Outcome;
  /** A category of baseline spending, in percent of GDP. */
  share(category: string): Path;
  /** A real energy price of the table `model_inputs`, as a ratio to baseline. */
  energyPrice(name: string): Path;
  /** NEMS's own output of ethanol, as a ratio to its reference. */
  readonly ethanol: Path;
}

const UNCHANGED: Outcome = { baseline: overYears(() => 1), value: overYears(() => 1) };

/** `lacking` hears of each series that is asked for and is not there. */
export function oursOf(
  tables: Readonly<Record<string, Table>>,
  demand: TableOf<typeof demandBaseline>,
  ethanol: Path,
  lacking: (series: string) => void,
): Ours {
  const lookup = (table: OurTable) => outcomesOf(tables[table], ...LABELS[table]);
  const has: Ours["has"] = (table, ...labels) => lookup(table).has(...labels);
  const inputs = pathsOf(tables.model_inputs as TableOf<typeof modelInputs>, "ratio", "variable");
  return {
    has,
    get(table, ...labels) {
      if (has(table, ...labels)) return lookup(table).get(...labels);
      lacking([table, ...labels].join("."));
      return UNCHANGED;
    },
    share: (category) => pathsOf(demand, "value", "variable", "category").get("share", category),
    energyPrice: (name) => (inputs.has(name) ? inputs.get(name) : UNCHANGED.value),
    ethanol,
  };
}
