import type { Labelled } from "../../../numerics/labelled.js";
import type { Annual, Flow } from "../../common/annual.js";
import type { DataFolder } from "../../data/folder.js";

/** The first year of the current vintage of BEA's summary tables. The older vintage also has it. */
export const SUMMARY_BREAK = 2012;

/** BEA's Make and Use tables and imported inputs, after redefinitions, without totals. Millions of dollars. */
export interface IoTables {
  /** Industry by commodity. */
  readonly make: Labelled;
  /** Commodity by industry. */
  readonly use: Labelled;
  readonly imports: Labelled;
}

export function detailCodes(data: DataFolder, kind: "industry" | "commodity"): string[] {
  return data
    .records("industry/codes/detail_codes.csv", "kind", "code")
    .filter((row) => row.kind === kind)
    .map(({ code }) => code);
}

/** The summary code of each detail code. */
export function summaryCodes(data: DataFolder): (detail: string) => string {
  const file = "industry/codes/bea_naics_concordance.csv";
  const codes = new Map(data.records(file, "detail", "summary").map(({ detail, summary }) => [detail, summary]));
  return (detail) => {
    const summary = codes.get(detail);
    if (!summary) throw data.fault(file, `there is no row for ${detail}`);
    return summary;
  };
}

export function benchmarkTables(data: DataFolder): IoTables {
  const [industries, commodities] = [detailCodes(data, "industry"), detailCodes(data, "commodity")];
  return {
    make: data.matrix("industry/io-detail-2017/make_after_redef.csv").select(industries, commodities),
    use: data.matrix("industry/io-detail-2017/use_producer_after_redef.csv").select(commodities, industries),
    imports: data.matrix("industry/io-detail-2017/import_after_redef_intermediate.csv").select(commodities, industries),
  };
}

export function summaryUse(data: DataFolder, year: number, vintage: "current" | "older" = "current"): Labelled {
  return data.matrix(
    `industry/io-summary${vintage === "older" ? "-older-vintage" : ""}/use_producer_after_redef_${year}.csv`,
  );
}

/** A detail industry's gross output, in millions, and its price. */
export function detailOutput(data: DataFolder, industry: string): Flow {
  const series = (column: string): Annual =>
    data.long("industry/output/detail_1997_2024.csv", ["industry_code"], column)(industry);
  return { value: series("gross_output"), price: series("price_index") };
}
