import { categoryOf } from "../../schemas/dimensions/assets.js";
import { groupOf, type SpendingGroup } from "../../schemas/dimensions/spending.js";
import { overYears, type Path, sumOf } from "../../schemas/dimensions/years.js";
import { PROJECT_ASSETS } from "../../schemas/tables/projects.js";
import type { Setting } from "./inputs.js";

/** Business investment that a scenario sets directly, on top of what the equations give. */
export interface AddedInvestment {
  /** What is bought, and so which industries supply it. */
  readonly asset: SpendingGroup;
  /** The stock of plants.txt that it joins, which says how fast it wears out. A project says that itself. */
  readonly stock: "plant" | "well" | "project";
  /** Whether it is also part of `real_utility_structures`. */
  readonly isUtilityStructure?: boolean;
  /** In percent of baseline GDP. */
  readonly amount: Path;
}

/** All that is added. Both engines and the national table read this list, so a new source needs only its rows here. */
export function addedInvestment({ flow, project }: Pick<Setting, "flow" | "project">): AddedInvestment[] {
  return [
    { asset: "other_structures", stock: "plant", isUtilityStructure: true, amount: flow("power_structures") },
    { asset: "industrial_equipment", stock: "plant", amount: flow("power_equipment") },
    { asset: "mining_structures", stock: "well", amount: flow("drilling") },
    { asset: "other_structures", stock: "plant", amount: flow("lng_investment") },
    ...PROJECT_ASSETS.map((name) => ({
      asset: groupOf(categoryOf(name)),
      stock: "project" as const,
      isUtilityStructure: name === "power_communication",
      amount: project(name),
    })),
  ];
}

/** The sum of the rows that pass a test. */
export function addedWhere(added: readonly AddedInvestment[], test: (one: AddedInvestment) => boolean): Path {
  return sumOf([overYears(() => 0), ...added.filter(test).map(({ amount }) => amount)]);
}

/** What goes into each stock, under its name in the model. */
export function stockAdditions(setting: Pick<Setting, "flow" | "project">): [name: string, percentOfGdp: Path][] {
  const added = addedInvestment(setting);
  return (["plant", "well"] as const).map((kind) => [
    `${kind}_investment`,
    addedWhere(added, ({ stock }) => stock === kind),
  ]);
}

/** Projects' own trade, which the equations of these groups leave out. */
export const PROJECT_TRADE = {
  capital_goods_imports: "imports",
  capital_goods_exports: "goods_exports",
  service_exports: "service_exports",
} as const;
