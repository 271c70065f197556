// What the schema does not say: where each lever stands, what it is called, and how far its slider goes.
// A key that is not named here still appears, in the panel of the nearest key above it.
import { placeOf, titleOf } from "../../report/words.js";
import { STATES } from "../../schemas/dimensions/states.js";
import type { Keys, Shape } from "./shape.js";

export interface Panel {
  readonly title: string;
  /** Dotted paths. A panel of one key shows what is in it. */
  readonly paths: readonly string[];
}

export const FILE_PANEL: Panel = {
  title: "An EIA download",
  paths: [
    "energy.file",
    "energy.case",
    "energy.reference",
    "energy.sheet",
    "energy.dollar_year",
    "energy.decimal",
    "energy.infer_wholesale",
  ],
};

export const PANELS: readonly Panel[] = [
  { title: "Energy prices and quantities", paths: ["energy.change"] },
  { title: "Supply", paths: ["energy.supply", "energy.lng_exports", "energy.fuel_exports", "energy.power_investment"] },
  { title: "Carbon fee", paths: ["policy.carbon_fee"] },
  { title: "Energy taxes", paths: ["policy.energy_tax"] },
  { title: "Projects", paths: ["policy.projects"] },
  { title: "A state", paths: ["policy.states"] },
  { title: "Other federal policy", paths: ["policy"] },
  FILE_PANEL,
  { title: "Baseline and model", paths: [""] },
];

const CLAIMED = new Set(PANELS.flatMap(({ paths }) => paths));
/** These name code, or are no lever. */
const HIDDEN = /^(format|\$schema|name|plugins|cycle\.(command|format|files|timeout))$/;

/** Whether a key is left out of the group that holds it. */
export function standsElsewhere(keys: Keys): boolean {
  return CLAIMED.has(keys.join(".")) || HIDDEN.test(keys.join("."));
}

const FEATURED = [
  /^(start|growth|outlook|engine)$/,
  /^energy\.change\.(crude_oil|natural_gas|coal|electricity)_price$/,
  /^energy\.supply\./,
  /^policy\.(carbon_fee|energy_tax)\.(growth|neutral|covers|recycle(\.\w+)?)$/,
  /^policy\.(government_purchases|personal_tax|corporate_tax_rate)$/,
  /^policy\.projects\.\d+\.(name|kind|state|spend|credit)$/,
  /^policy\.states\.\w+\.(carbon_fee|investment)$/,
];

/** Whether a lever is on show before it is set. The rest are added from a list. */
export function isFeatured(keys: Keys): boolean {
  return FEATURED.some((pattern) => pattern.test(keys.join(".")));
}

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly unit: string;
}

/** Wide enough for proposals and past shocks. A figure beyond them can be typed. */
const RANGES: readonly (readonly [pattern: RegExp, min: number, max: number, step: number, unit: string])[] = [
  [/^energy\.(change|divisions)\.|^policy\.states\.\w+\.energy\./, -75, 150, 1, "%"],
  [/^energy\.(supply\.|fuel_exports$)/, -50, 50, 1, "%"],
  [/^energy\.power_investment\./, -50, 150, 1, "$bn"],
  [/^energy\.lng_exports$/, -10, 25, 0.5, "Bcf/d"],
  [/^policy\.(carbon_fee\.price|states\.\w+\.carbon_fee)$/, 0, 200, 1, "$/t"],
  [/^policy\.carbon_fee\.growth$/, 0, 10, 0.5, "%/yr"],
  [/^policy\.(government_purchases|personal_tax)$/, -3, 3, 0.1, "%"],
  [/^policy\.(corporate_tax_rate|payroll_tax_rate|investment_credit)$/, -10, 10, 0.5, "points"],
  [
    /^policy\.productivity$|^policy\.states\.\w+\.(taxes|amenity|(production_cost|productivity|pay)\.\w+)$/,
    -5,
    5,
    0.1,
    "%",
  ],
  [/^policy\.states\.\w+\.(investment|government_spending|(sales|demand)\.\w+)$/, -2000, 5000, 50, "$m"],
  [/^policy\.projects\.\d+\.spend$/, 0, 20_000, 100, "$m"],
  [/^policy\.projects\.\d+\.(credit|imported|capacity_factor|exported)$/, 0, 100, 1, "%"],
  [/^policy\.projects\.\d+\.shares\./, 0, 1, 0.05, ""],
  [/^policy\.states\.\w+\.(corporate_tax_rate|investment_credit)$/, -10, 10, 0.5, "points"],
  [/^policy\.states\.\w+\.carbon_spending$/, 0, 100, 5, "%"],
  [/^policy\.states\.\w+\.jobs\.\w+$/, -10_000, 20_000, 100, "jobs"],
];

export function rangeOf(keys: Keys, shape: Shape): Range | undefined {
  const [, min, max, step, unit] = RANGES.find(([pattern]) => pattern.test(keys.join("."))) ?? [];
  if (unit !== undefined) return { min, max, step, unit } as Range;
  if (shape.kind !== "number" || shape.min === undefined || shape.max === undefined) return undefined;
  const span = shape.max - shape.min;
  return span <= 100
    ? { min: shape.min, max: shape.max, step: shape.isWhole || span > 20 ? 1 : span / 20, unit: "" }
    : undefined;
}

const TITLES = new Map([
  ["energy.supply", "More output at any price"],
  ["energy.lng_exports", "LNG exports"],
  ["policy.carbon_fee.price", "Fee"],
  ["policy.carbon_fee.growth", "Rise in the fee"],
  ["policy.energy_tax.add", "Taxes"],
  ["policy.social_security_cola", "Social Security COLA"],
  ["growth", "Economic growth"],
  ["start", "First year"],
]);
const WORDS = new Map([
  ["recycle", "Use of the revenue"],
  ["neutral", "Keep the deficit as it was"],
  ["lng_terminal", "LNG terminal"],
  ["covers", "Sectors that pay"],
]);

/** Of a state's code, a sector, or any other name in a scenario. */
export function wordsFor(name: string): string {
  return STATES.find(({ code }) => code === name)?.name ?? WORDS.get(name) ?? titleOf(name);
}

export function titleAt(keys: Keys): string {
  const last = keys[keys.length - 1];
  if (keys.at(-2) === "divisions") return placeOf(last);
  if (/^\d+$/.test(last)) return `${wordsFor(keys[keys.length - 2]).replace(/s$/, "")} ${Number(last) + 1}`;
  return TITLES.get(keys.join(".")) ?? wordsFor(last);
}

const ADDING = [
  [/^policy\.states$/, "Add a state"],
  [/^energy\.divisions$/, "Add a division"],
  [/^policy\.energy_tax\.add$/, "Add a price to tax"],
  [/^energy\.(change|divisions\.\w+)$|\.energy$/, "Add a series"],
  [/^policy\.states\.\w+\.\w+$|\.shares$/, "Add a sector"],
] as const;

export function addingAt(keys: Keys): string {
  return ADDING.find(([pattern]) => pattern.test(keys.join(".")))?.[1] ?? "Add a lever";
}

/** Whether a path's figures hold in just the years named, with no line drawn between them. */
export const isLumpy = (keys: Keys): boolean => keys[1] === "projects";

export const areShares = (keys: Keys): boolean => ["recycle", "shares"].includes(keys[keys.length - 1]);

export const suggestionsAt = (keys: Keys): string[] =>
  keys.at(-1) === "unit" ? ["$/gal", "$/MMBtu", "cents/kWh", "percent"] : [];
