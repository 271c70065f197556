// The chief limits of docs/limits.md, each with the section and the scenarios that it bears on.
import type { ResolvedScenario } from "../schemas/files/scenario.js";

interface Limit {
  /** A name in SECTIONS, or `headline`. */
  readonly section: string;
  readonly text: string;
  bearsOn?(scenario: ResolvedScenario): boolean;
}

const movesEnergy = ({ energy }: ResolvedScenario): boolean => Object.keys(energy.change).length > 0 || !!energy.file;

const LIMITS: readonly Limit[] = [
  {
    section: "headline",
    text: "Results are changes from a baseline that follows CBO's and EIA's outlooks. They are not a forecast.",
  },
  { section: "economy", text: "Short-run responses are estimated on US history. Most long-run ones are assumed." },
  {
    section: "economy",
    bearsOn: movesEnergy,
    text: "The US exports energy, so the lasting effect of a fuel's price on GDP is a small difference of larger parts, and its sign is not certain.",
  },
];

/** Those of one section, or of all. */
export function limitsOn(scenario: ResolvedScenario, section?: string): string[] {
  return LIMITS.filter(
    (limit) => (section ?? limit.section) === limit.section && (limit.bearsOn?.(scenario) ?? true),
  ).map(({ text }) => text);
}
