import type { Table } from "apache-arrow";
import { tableFromSeries } from "../schemas/arrow/build.js";
import { unitIn } from "../schemas/arrow/table.js";
import { changePath } from "../schemas/files/change.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { supplyInput } from "../schemas/tables/energy.js";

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
