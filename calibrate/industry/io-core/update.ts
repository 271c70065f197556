import { Labelled } from "../../../numerics/labelled.js";
import { BASE_YEAR } from "../../../schemas/dimensions/years.js";
import { REFERENCE_YEAR } from "../../common/annual.js";
import type { DataFolder } from "../../data/folder.js";
import { benchmarkTables, detailOutput, type IoTables, summaryCodes, summaryUse } from "./tables.js";

// Gives every cell a little weight, so that a block that was empty in the benchmark can still take a value.
const FLOOR = 1e-6;

/** Moves each block of detail cells to its summary cell, sharing the gap by the cells' sizes. */
export function fitBlocks(
  prior: Labelled,
  blockOf: (row: string, column: string) => readonly [string, string],
  summary: (row: string, column: string) => number,
): Labelled {
  const blocks = new Map<string, { sum: number; weight: number }>();
  for (const row of prior.rows) {
    for (const column of prior.columns) {
      const name = blockOf(row, column).join();
      const { sum, weight } = blocks.get(name) ?? { sum: 0, weight: 0 };
      const value = prior.get(row, column);
      blocks.set(name, { sum: sum + value, weight: weight + Math.abs(value) + FLOOR });
    }
  }
  return prior.map((value, row, column) => {
    const block = blockOf(row, column);
    const { sum, weight } = blocks.get(block.join()) as { sum: number; weight: number };
    return value + ((Math.abs(value) + FLOOR) / weight) * (summary(...block) - sum);
  });
}

export interface BaseYearTables extends IoTables {
  /** The imported share of a commodity that a final use buys. `finalUse` is a summary column, such as F010. */
  finalImportShare(commodity: string, finalUse: string): number;
  /** The benchmark's final uses, by commodity and summary column, as a guide to detail. */
  benchmarkFinalUse(commodity: string, finalUse: string): number;
}

/**
 * The benchmark, carried to the base year: each industry's column grows with its output and each commodity's row with
 * its price, and then every block is fitted to BEA's summary table for that year.
 */
export function baseYearTables(data: DataFolder): BaseYearTables {
  const benchmark = benchmarkTables(data);
  const summaryOf = summaryCodes(data);
  const blockOf = (row: string, column: string) => [summaryOf(row), summaryOf(column)] as const;
  const growthOf = (part: "value" | "price"): Map<string, number> =>
    new Map(
      benchmark.make.rows.map((industry) => {
        const series = detailOutput(data, industry)[part];
        return [industry, series(BASE_YEAR) / series(REFERENCE_YEAR)];
      }),
    );
  const [output, price] = [growthOf("value"), growthOf("price")];

  const summaryMake = data.matrix(`industry/io-summary/make_after_redef_${BASE_YEAR}.csv`);
  const make = fitBlocks(
    benchmark.make.map((value, industry) => value * (output.get(industry) ?? 1)),
    blockOf,
    (row, column) => summaryMake.get(row, column),
  );
  const latest = summaryUse(data, BASE_YEAR);
  const grown = benchmark.use.map(
    (value, commodity, industry) => value * (output.get(industry) ?? 1) * (price.get(commodity) ?? 1),
  );
  const use = fitBlocks(grown, blockOf, (row, column) => latest.get(row, column));

  // Only the tables before redefinitions have imports for later years, so they give the change in import shares.
  const summaryShares = (year: number): Labelled => {
    const used = data.matrix(`industry/io-summary/use_producer_before_redef_${year}.csv`);
    const imported = data.matrix(`industry/io-summary/import_before_redef_${year}.csv`);
    const columns = imported.columns.filter((column) => used.columns.includes(column));
    return Labelled.from(imported.rows, columns, (row, column) =>
      shareOf(imported.get(row, column), used.get(row, column)),
    );
  };
  const [then, now] = [summaryShares(REFERENCE_YEAR), summaryShares(BASE_YEAR)];
  const updated = (share: number, commodity: string, user: string): number => {
    const [before, after] = [then.get(summaryOf(commodity), user), now.get(summaryOf(commodity), user)];
    return before > 0 ? Math.min(1, (share * after) / before) : after;
  };

  const finalUses = data.matrix("industry/io-detail-2017/use_producer_before_redef.csv");
  const finalImports = data.matrix("industry/io-detail-2017/import_before_redef.csv");
  const benchmarkFinalUse = (commodity: string, finalUse: string): number => finalUses.get(commodity, `${finalUse}00`);
  return {
    make,
    use,
    imports: use.map((value, commodity, industry) => {
      const share = shareOf(benchmark.imports.get(commodity, industry), benchmark.use.get(commodity, industry));
      return value * updated(share, commodity, summaryOf(industry));
    }),
    finalImportShare: (commodity, finalUse) =>
      updated(
        shareOf(finalImports.get(commodity, `${finalUse}00`), benchmarkFinalUse(commodity, finalUse)),
        commodity,
        finalUse,
      ),
    benchmarkFinalUse,
  };
}

function shareOf(part: number, whole: number): number {
  return whole > 0 ? Math.min(1, Math.max(0, part / whole)) : 0;
}
