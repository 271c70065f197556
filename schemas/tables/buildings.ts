import { defineResult } from "../arrow/outcome.js";
import { defineBaseline } from "./baseline.js";

/** The commercial building types of today's NEMS, in its order. */
export const BUILDING_TYPES = [
  "assembly",
  "education",
  "food_sales",
  "food_service",
  "health_care",
  "lodging",
  "large_office",
  "small_office",
  "mercantile_service",
  "warehouse",
  "other",
] as const;
export type BuildingType = (typeof BUILDING_TYPES)[number];

/** As in Table B9 of MAM 2008, the total is number 1. */
export function floorspaceCode(type: string): string {
  return `MC_COMMFLSP(${(BUILDING_TYPES as readonly string[]).indexOf(type) + 2})`;
}

const unit = "billion square feet";
const floorspace = { unit, description: "Commercial floorspace at the end of the year" };
const additions = { unit, description: "Floorspace built in the year" };

export const buildingsBaseline = defineBaseline({
  name: "buildings_baseline",
  description: "Commercial floorspace by division and type",
  dimensions: ["region", "building_type"],
  variables: { floorspace, additions },
});

export const buildingsResult = defineResult({
  name: "buildings",
  description: "Commercial floorspace by division and type, with totals",
  dimensions: ["region", "building_type"],
  variables: { floorspace, additions, removals: { unit, description: "Floorspace taken out of use in the year" } },
});
