import {
  DIVISION_SERIES,
  ENERGY_SERIES,
  seriesNamed,
  seriesProblem,
} from "../../../schemas/dimensions/energy-series.js";
import { DIVISIONS, NATION } from "../../../schemas/dimensions/regions.js";
import { InputError, unknownName } from "../../../schemas/errors.js";
import { keyword } from "../../../schemas/words.js";
import { regionOf } from "./cells.js";
import { eiaEntry, fullName } from "./eia/entry.js";
import { type Figures, foreignEntry, isWanted } from "./foreign.js";
import type { Role } from "./headings.js";
import { iamcRow, whyIamcRowIsIgnored } from "./iamc.js";
import type { Entry, Ignored, Reading } from "./reading.js";

/** `name (unit)` or `name [unit]`. */
export function nameAndUnit(text: string): { name: string; unit?: string } {
  const open = /[)\]]$/.test(text) ? text.search(/[([]/) : -1;
  return open < 0 ? { name: text } : { name: text.slice(0, open), unit: text.slice(open + 1, -1).trim() };
}

/** Where a table first names a series. */
export interface Naming extends Entry {
  /** The row's cell under a heading, or "". */
  under(role: Role): string;
  /** The row's own line, where `place` may be the header's. */
  readonly line: number;
}

/** In the user's own table, every name must be known. */
export function ownEntry({ place, label, case: inCase, under, line }: Naming, figures: Figures): Reading {
  const [region, series] = [regionOf(under("region")), seriesNamed(label)];
  if (!region)
    throw new InputError(unknownName("region", under("region"), [...DIVISIONS, NATION]), { file: place.file, line });
  const known = region.division ? DIVISION_SERIES : ENERGY_SERIES;
  if (!series || !(series in known)) throw new InputError(seriesProblem(series ?? keyword(label), known), place);
  return { place, label, case: inCase, series, division: region.division, ...figures };
}

/** A record of EIA's, or a row of the IAMC's template. Most are no input here, so a name that we lack is no error. */
export function modelEntry(naming: Naming, figures: Figures): Reading | Ignored {
  const { place, label: name, under } = naming;
  const [key, region] = [under("code"), regionOf(under("region"))];
  const label = [under("table"), name || key].filter(Boolean).join(": ");
  const entry = { place, label, case: naming.case };
  const series = seriesNamed(name);
  if (series && region && (!region.division || series in DIVISION_SERIES))
    return { ...entry, series, division: region.division, ...figures, source: "iamc" };
  if (key || name.includes(": ")) {
    const caseCode = under("caseTitle") ? keyword(under("case")) || undefined : undefined;
    const titled = under("region") ? (region ?? null) : undefined;
    return eiaEntry({ ...entry, caseCode, key, name: fullName(key, name), region: titled }, figures);
  }
  const row = iamcRow(name);
  return isWanted(row)
    ? foreignEntry(entry, row, region, { ...figures, source: "iamc" })
    : { ...entry, reason: whyIamcRowIsIgnored(row) };
}
