import type { Table } from "apache-arrow";
import { tableFromSeries } from "../schemas/arrow/build.js";
import { unitIn } from "../schemas/arrow/table.js";
import { PRIMARY_FUELS } from "../schemas/dimensions/fuels.js";
import { changePath } from "../schemas/files/change.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { supplyInput } from "../schemas/tables/energy.js";

/** A shift of zero stays, since it says that the curve does not move. */
export function supplyTable({ supply = {}, lng_exports: lng = 0 }: ResolvedScenario["energy"], start: number): Table {
  const shifts = PRIMARY_FUELS.flatMap((fuel) =>
    supply[fuel] === undefined ? [] : { variable: fuel, value: changePath(supply[fuel], 0, start) },
  );
  const exports = { variable: "lng_exports", value: changePath(lng, 0, start) };
  return tableFromSeries(
    supplyInput,
    [...shifts, ...(exports.value.some(Boolean) ? [exports] : [])].map((series) => ({
      ...series,
      unit: unitIn(supplyInput, series.variable),
    })),
  );
}
