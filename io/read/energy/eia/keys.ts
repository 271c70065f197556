import { DIVISIONS } from "../../../../schemas/dimensions/regions.js";
import { keyword } from "../../../../schemas/words.js";
import type { Region } from "../cells.js";

/** What one of EIA's keys says. */
export interface Key {
  /** The part that names the row. */
  readonly code?: string;
  readonly caseCode?: string;
  /** Null for a place that is neither the nation nor a division. */
  readonly region?: Region | null;
}

const DIVISION_CODES = ["neengl", "mdatl", "enc", "wnc", "soatl", "esc", "wsc", "mtn", "pcf"];

/** A table's code, with its division in the last digit, and then a row's: `PRC003:ba_NaturalGas`. */
export const WORKBOOK_CODE = /^[A-Z]{3}\d{2}(\d)(:.+)?$/;
/** `AEO.2025.HIGHPRICE.PRCE_REAL_IDAL_NA_NG_NA_ENC_Y13DLRPMMBTU.A`, or in API v2 only the row's part. */
const API_KEY = /^(?:aeo\.\d{4}\.([\w-]+)\.)?((?:[a-z0-9]+_){6}([a-z0-9]+)_[a-z0-9]+)(?:\.a)?$/;
/** `3-AEO2022.17.highprice-d011222a`. Its row numbers change between editions. */
const BROWSER_KEY = /^\d+-aeo\d{4}\.\d+\.(?:(\w+)-d\d{6}[a-z]?)?$/;

/** Undefined if the text is no key of EIA's. */
export function keyOf(text: string): Key | undefined {
  const [, digit, row] = WORKBOOK_CODE.exec(text) ?? [];
  if (row) return { code: text, region: { division: DIVISIONS[Number(digit) - 1] } };
  const lower = text.slice(0, 200).toLowerCase();
  const [, caseCode, code, place] = API_KEY.exec(lower) ?? [];
  if (code) {
    const division = DIVISIONS[DIVISION_CODES.indexOf(place)];
    return { code, caseCode, region: division || place === "na" || place === "usa" ? { division } : null };
  }
  const older = BROWSER_KEY.exec(lower);
  return older ? { caseCode: older[1] } : undefined;
}

/** The cases that keep their meaning from one edition to the next. */
const CASE_TITLES: readonly (readonly [code: RegExp, title: string])[] = [
  [/^ref\d{4}$/, "reference"],
  [/^(hm\d{4}|highmacro)$/, "high_economic_growth"],
  [/^(lm\d{4}|lowmacro)$/, "low_economic_growth"],
  [/^highprice$/, "high_oil_price"],
  [/^lowprice$/, "low_oil_price"],
  [/^highogs$/, "high_oil_and_gas_supply"],
  [/^lowogs$/, "low_oil_and_gas_supply"],
  [/^highztc$/, "high_zero_carbon_technology_cost"],
  [/^lowztc$/, "low_zero_carbon_technology_cost"],
  [/^(nocaa111|altelec)$/, "alternative_electricity"],
  [/^alttrnp$/, "alternative_transportation"],
];

const titleOf = (code: string): string | undefined => CASE_TITLES.find(([pattern]) => pattern.test(code))?.[1];

/** One name for "AEO2022 Reference case", "Reference" and "ref2022". */
export function looseCase(name: string): string {
  return titleOf(keyword(name)) ?? keyword(name).replace(/^aeo\d{4}_|_case$/g, "");
}

/** Whether a code and a title are each known, and as different cases. */
export function casesDiffer(code: string, title: string): boolean {
  const [coded, titled] = [titleOf(code), looseCase(title)];
  return coded !== undefined && coded !== titled && CASE_TITLES.some(([, known]) => known === titled);
}
