import { INDUSTRIES, type Industry } from "../../../schemas/dimensions/industries.js";
import type { EnergySector, Sector } from "../../../schemas/dimensions/sectors.js";

const RULES = INDUSTRIES.flatMap((industry) => industry.codes.split(" ").map((prefix) => ({ prefix, industry }))).sort(
  (a, b) => b.prefix.length - a.prefix.length,
);

export function industryOf(detailCode: string): Industry {
  const rule = RULES.find(({ prefix }) => detailCode.startsWith(prefix));
  if (!rule) throw new Error(`BEA's code ${detailCode} is in no industry`);
  return rule.industry;
}

export function sectorOf(detailCode: string): Sector {
  return industryOf(detailCode).sector;
}

/** Scrap, used goods and the rest-of-the-world adjustment. They change hands, but no one makes more of them to order. */
export const UNPRODUCED: readonly string[] = ["S00401", "S00402", "S00900"];

/** The detail code, as industry and as commodity, whose output each energy sector's quantity fixes. */
export const ENERGY_CODES: Readonly<Record<EnergySector, string>> = {
  petroleum_refining: "324110",
  coal_mining: "212100",
  oil_gas: "211000",
  electric_power: "221100",
  gas_distribution: "221200",
};
