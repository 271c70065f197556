import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { rememberedForAll } from "../../schemas/remember.js";
import { patternsOf } from "../common/spending-patterns.js";
import { investmentEquations } from "./investment.js";
import { outputEquations } from "./output.js";
import { priceEquations } from "./prices.js";
import { productEquations } from "./products.js";
import { FIXED_INPUTS, type FixedTables, structureOf } from "./structure.js";
import { tableMaker } from "./tables.js";
import { tradeEquations } from "./trade.js";

interface Choices {
  readonly coefficients: Readonly<Record<string, number>>;
  readonly bulk_trade: boolean;
}

function prepare(tables: FixedTables, c: Coefficients, { coefficients, bulk_trade }: Choices) {
  const structure = structureOf(
    tables,
    c,
    Object.keys(coefficients).some((name) => name.startsWith("row_trend")),
  );
  return {
    structure,
    patterns: patternsOf(tables.patterns),
    prices: priceEquations(structure, matrixOf(tables.buyers), c.get("world_oil_share")),
    products: productEquations(structure, matrixOf(tables.bridge), c),
    trade: tradeEquations(structure, c, bulk_trade),
    investment: investmentEquations(structure, matrixOf(tables.capital), matrixOf(tables.assets), c),
    output: outputEquations(structure, c),
    tables: tableMaker(structure),
  };
}
export type Equations = ReturnType<typeof prepare>;

const KNOWN = new WeakMap<object, { keys: readonly unknown[]; value: Equations }>();
const ROLES = Object.keys(FIXED_INPUTS) as (keyof FixedTables)[];

/** Each block's equations, with their baselines and coefficients in place. The points of a sweep share them. */
export function equationsOf(tables: FixedTables, c: Coefficients, choices: Choices): Equations {
  const keys = [JSON.stringify([choices.coefficients, choices.bulk_trade]), ...ROLES.map((role) => tables[role])];
  return rememberedForAll(KNOWN, tables.solved, keys, () => prepare(tables, c, choices));
}
