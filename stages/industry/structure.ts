import type { TablesOf } from "../../pipeline/stage.js";
import { type Coefficients, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { type Grid, matrixOf } from "../../schemas/arrow/matrix.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import type { Category } from "../../schemas/dimensions/demand.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { BASE, type Path } from "../../schemas/dimensions/years.js";
import { demandBaseline } from "../../schemas/tables/demand.js";
import { productBridge } from "../../schemas/tables/households.js";
import {
  assetBridge,
  COMPETING_IMPORTS,
  capitalFlows,
  industryBaseline,
  industryEnergy,
  industryFlows,
  inputOutputBaseline,
  inputOutputContent,
  spendingPatterns,
} from "../../schemas/tables/industry.js";
import { baselineDemand } from "./baseline/demand.js";
import { type InputOutput, inBaseDollars, trendedModel } from "./input-output.js";

/** The stage's inputs that no scenario changes. */
export const FIXED_INPUTS = {
  solved: inputOutputBaseline,
  content: inputOutputContent,
  spending: demandBaseline,
  baseline: industryBaseline,
  flows: industryFlows,
  buyers: industryEnergy,
  bridge: productBridge,
  capital: capitalFlows,
  assets: assetBridge,
  patterns: spendingPatterns,
  coefficients: coefficientTable("industry"),
};
export type FixedTables = TablesOf<typeof FIXED_INPUTS>;

/** The input-output model on the baseline. Lists are by industry, and paths in billion base-year dollars. */
export interface Structure {
  readonly model: InputOutput;
  readonly output: readonly Path[];
  readonly exports: readonly Path[];
  /** Industry by `imports` and energy market. */
  readonly content: Grid;
  /** US output as a share of US purchases of an industry's goods, in the base year. */
  readonly homeShares: readonly number[];
  /** A category's real spending. */
  spending(category: Category): Path;
  /** In percent, at current prices. */
  shareOfGdp(category: Category): Path;
  /** Turns real spending, or a change in it, into base-year dollars. */
  inBaseDollars(category: Category, real: Path): Path;
  /** A sector's output, in 2017 dollars. */
  sectorOutput(sector: string): Path;
}

/** The stage `input_output` has solved the baseline with the pack's row trends. It is solved again only for others. */
export function structureOf(tables: FixedTables, c: Coefficients, hasOwnTrends: boolean): Structure {
  const model = trendedModel(matrixOf(tables.flows), c);
  const categories = pathsOf(tables.spending, "value", "variable", "category");
  const spending = (category: Category): Path => categories.get("real", category);
  const sectorOutput = pathsOf(tables.baseline, "value", "sector").get;
  const solved = (column: "output" | "exports"): Path[] => {
    const paths = pathsOf(tables.solved, column, "industry");
    return INDUSTRIES.map(({ name }) => paths.get(name));
  };
  const { output, exports } = hasOwnTrends
    ? baselineDemand(model, spending, sectorOutput)
    : { output: solved("output"), exports: solved("exports") };
  return {
    model,
    output,
    exports,
    content: matrixOf(tables.content),
    homeShares: INDUSTRIES.map(({ name }, i) => {
      const atHome = Math.max(0, output[i][BASE] - exports[i][BASE]);
      const imports = model.flows.get(name, COMPETING_IMPORTS);
      return imports > 0 ? atHome / (atHome + imports) : 1;
    }),
    spending,
    shareOfGdp: (category) => categories.get("share", category),
    inBaseDollars: (category, real) => inBaseDollars(model, category, spending(category), real),
    sectorOutput,
  };
}
