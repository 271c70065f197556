import { changeOf, type Outcome, ratioOf } from "../../schemas/arrow/outcome.js";
import { dividedBy, overYears, type Path } from "../../schemas/dimensions/years.js";
import type { Ours, OurTable } from "./ours.js";

/** How our results move one of NEMS's rows away from the anchor. */
export interface Source {
  /** `follows`: we have only its parent, or a series near it. `zero`: NEMS keeps no such row, so the anchor has none. */
  readonly basis: "modelled" | "follows" | "anchor" | "zero";
  /** A flow that can change sign moves by a share of the anchor's GDP. */
  readonly rule: "ratio" | "difference" | "share of GDP" | "share of real GDP";
  /** Our series, in words. */
  readonly from: string;
  path(ours: Ours): Path;
}

type Series = (ours: Ours) => Outcome;

export function byRatio(from: string, path: Source["path"]): Source {
  return { basis: "modelled", rule: "ratio", from, path };
}

export function byDifference(from: string, path: Source["path"]): Source {
  return { basis: "modelled", rule: "difference", from, path };
}

export function byShare(from: string, gdp: "nominal_gdp" | "real_gdp", change: Source["path"]): Source {
  const rule = gdp === "real_gdp" ? "share of real GDP" : "share of GDP";
  return { basis: "modelled", rule, from, path: (ours) => dividedBy(change(ours), ours.get("national", gdp).baseline) };
}

export function following(source: Source, follows = true): Source {
  return follows ? { ...source, basis: "follows" } : source;
}

export const AT_ANCHOR: Source = { basis: "anchor", rule: "difference", from: "", path: () => overYears(() => 0) };
export const ZERO: Source = { ...AT_ANCHOR, basis: "zero" };

export function ratioIn(table: OurTable, variable: string): Source {
  return byRatio(variable, (ours) => ratioOf(ours.get(table, variable)));
}

export function differenceIn(table: OurTable, variable: string): Source {
  return byDifference(variable, (ours) => changeOf(ours.get(table, variable)));
}

/** A formula of national variables, worked out in the baseline and in the scenario. */
export function formula(of: (variable: (name: string) => number) => number): Series {
  return (ours) => {
    const on = (side: keyof Outcome): Path => overYears((t) => of((name) => ours.get("national", name)[side][t]));
    return { baseline: on("baseline"), value: on("value") };
  };
}
