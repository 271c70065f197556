import type { Table } from "apache-arrow";
import { tableFromSeries } from "../schemas/arrow/build.js";
import { unitIn } from "../schemas/arrow/table.js";
import { InputError } from "../schemas/errors.js";
import { changePath } from "../schemas/files/change.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { supplyInput } from "../schemas/tables/energy.js";
import { energyTaxInput } from "../schemas/tables/policy.js";

/** A figure of zero stays, since it says that the curve, the exports or the investment do not move. */
export function supplyTable(energy: ResolvedScenario["energy"], start: number): Table {
  const { supply, power_investment: investment, fuel_exports, lng_exports: lng = 0 } = energy;
  const given = Object.entries({ ...supply, ...investment, fuel_exports }).flatMap(([variable, change]) =>
    change === undefined ? [] : { variable, value: changePath(change, 0, start) },
  );
  const exports = { variable: "lng_exports", value: changePath(lng, 0, start) };
  return tableFromSeries(
    supplyInput,
    [...given, ...(exports.value.some(Boolean) ? [exports] : [])].map((series) => ({
      ...series,
      unit: unitIn(supplyInput, series.variable),
    })),
  );
}

/** A plug-in that replaces the energy stage may know nothing of these keys, and then they would move nothing. */
export function refuseUnreadKeys(read: readonly string[], { energy, policy }: ResolvedScenario): void {
  const keys = [
    [supplyInput.name, ["energy", "supply"], energy.supply],
    [supplyInput.name, ["energy", "lng_exports"], energy.lng_exports],
    [supplyInput.name, ["energy", "power_investment"], energy.power_investment],
    [supplyInput.name, ["energy", "fuel_exports"], energy.fuel_exports],
    [energyTaxInput.name, ["policy", "energy_tax"], policy.energy_tax],
    [energyTaxInput.name, ["policy", "carbon_fee", "covers"], policy.carbon_fee?.covers],
  ] as const;
  for (const [table, path, given] of keys)
    if (given !== undefined && !read.includes(table))
      throw new InputError(
        `the plug-in that replaces the energy stage does not read the table ${table}, so this moves nothing. Remove it, or read that table.`,
        { path: [...path], fromTop: true },
      );
}
