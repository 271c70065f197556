import {
  isOfInputTable,
  whyAeoCodeIsLeftOut,
  whyAeoNameIsLeftOut,
  whyAeoRowIsLeftOut,
} from "../../../../schemas/dimensions/aeo/left-out.js";
import { aeoRowCoded, aeoRowNamed, isBySector } from "../../../../schemas/dimensions/aeo/rows.js";
import { NATION } from "../../../../schemas/dimensions/regions.js";
import { InputError } from "../../../../schemas/errors.js";
import type { Region } from "../cells.js";
import { type Figures, foreignEntry, isWanted } from "../foreign.js";
import { type Entry, type Ignored, leftOut, NOT_AN_INPUT, NOT_RECOGNISED, type Reading } from "../reading.js";
import { casesDiffer, type Key, keyOf } from "./keys.js";

/** A row of EIA's, as its titles and its key describe it. */
export interface EiaRow extends Entry {
  /** As the table browser would name it in full. Empty if the file does not. */
  readonly name: string;
  readonly key: string;
  /** Where a title or a column says that it is. Null is neither the nation nor a division. */
  readonly region?: Region | null;
}

const ENERGY_UNIT = /quad|btu|kwh|[$¢]\s*\//i;
const NO_REGION = 'nothing names a region, so the nation is assumed; for a division, add a column "region"';

const placeName = (region: Region | null): string => (region ? (region.division ?? NATION) : "another region");

/** What the key and the titles disagree on, as a pair of descriptions. */
function contradiction({ name, region, case: title }: EiaRow, key: Key): [coded: string, titled: string] | undefined {
  if (key.region !== undefined && region !== undefined && placeName(key.region) !== placeName(region))
    return [`the region ${placeName(key.region)}`, placeName(region)];
  if (key.caseCode && title && casesDiffer(key.caseCode, title)) return [`the case ${key.caseCode}`, `"${title}"`];
  const [coded, named] = [aeoRowCoded(key.code ?? ""), aeoRowNamed(name)];
  if (coded && coded !== named && (named || (isBySector(coded) && whyAeoNameIsLeftOut(name))))
    return [coded.replace(/[._]/g, " "), `"${name}"`];
  return undefined;
}

function whyIgnored(row: string | undefined, { name, key }: EiaRow, unit = ""): string {
  const why = row ? whyAeoRowIsLeftOut(row) : (whyAeoCodeIsLeftOut(key) ?? whyAeoNameIsLeftOut(name));
  if (why) return leftOut(why);
  return isOfInputTable(name) && ENERGY_UNIT.test(unit) ? NOT_RECOGNISED : NOT_AN_INPUT;
}

/** The key decides region, case and series, and the titles fill in what it does not say. */
export function eiaEntry(described: EiaRow, figures: Omit<Figures, "source">): Reading | Ignored {
  const { place, label, name } = described;
  const key = keyOf(described.key) ?? {};
  const caseCode = key.caseCode ?? described.caseCode;
  const entry = { place, label, case: described.case ?? caseCode, caseCode };
  const [coded, named] = [aeoRowCoded(key.code ?? ""), aeoRowNamed(name)];
  const clash = (isWanted(coded) || isWanted(named)) && contradiction(described, { ...key, caseCode });
  if (clash)
    throw new InputError(
      `the key ${described.key} says ${clash[0]}, but the file's titles say ${clash[1]}. Mend one, or download the table again.`,
      place,
    );
  // Some editions show propane beside all of industry's gas liquids, which are our series.
  if (/^energy use\W+industrial\W+propane$/i.test(name))
    return { ...entry, reason: leftOut("it is part of hydrocarbon gas liquids") };
  const row = coded ?? (whyAeoCodeIsLeftOut(described.key) ? undefined : named);
  if (!isWanted(row)) return { ...entry, reason: whyIgnored(row, described, figures.unit) };
  const region = key.region === undefined ? described.region : key.region;
  const notes = region === undefined && row.startsWith("price.") && isBySector(row) ? [NO_REGION] : [];
  return foreignEntry(entry, row, region === null ? undefined : (region ?? {}), { ...figures, notes, source: "eia" });
}

const TABLE_NAMES: Readonly<Record<string, string>> = {
  SUP: "Total Energy",
  QUA: "Energy Use",
  PRC: "Energy Prices",
  ESD: "Electricity",
};

/** A workbook's row has only its section and label, and its code says which table it is in. */
export function fullName(key: string, label: string): string {
  const title = key[6] === ":" ? TABLE_NAMES[key.slice(0, 3)] : undefined;
  return title && !label.startsWith(`${title}:`) ? `${title}: ${label}` : label;
}
