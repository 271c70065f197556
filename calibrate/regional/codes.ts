import type { JobSector, Sector } from "../../schemas/dimensions/sectors.js";

export interface StateLines {
  /** Lines of BEA's GDP by state (SAGDP2), and of its wage and salary jobs (SAEMP27N). A negative line is subtracted. */
  readonly product: readonly number[];
  readonly jobs: readonly number[];
  /** Where the lines are broader than the sector: its NAICS codes and theirs, in County Business Patterns. */
  readonly part?: { readonly own: readonly string[]; readonly whole: readonly string[] };
}

function lines(product: readonly number[], jobs: readonly number[], own?: string, whole = ""): StateLines {
  return { product, jobs, part: own ? { own: own.split(" "), whole: whole.split(" ") } : undefined };
}

const chemicals = (own: string): StateLines => lines([32], [541], own, "325");
const minerals = (own: string): StateLines => lines([15], [512], own, "327");
const metals = (own: string): StateLines => lines([16], [513], own, "331");
const utilities = (own: string): StateLines => lines([10], [300], own, "22");

export const STATE_LINES: Readonly<Record<Sector | JobSector, StateLines>> = {
  food: lines([26], [531, 532], "311", "311 312"),
  beverages_tobacco: lines([26], [531, 532], "312", "311 312"),
  textiles: lines([27], [533, 534]),
  apparel: lines([28], [535, 536], "315", "315 316"),
  leather: lines([28], [535, 536], "316", "315 316"),
  wood: lines([14], [511]),
  furniture: lines([23], [521]),
  paper: lines([29], [537]),
  printing: lines([30], [538]),
  inorganic_chemicals: chemicals("32512 32513 32518"),
  organic_chemicals: chemicals("32511 32519"),
  resins: chemicals("3252"),
  agricultural_chemicals: chemicals("3253"),
  other_chemicals: chemicals("3254 3255 3256 3259"),
  petroleum_refining: lines([31], [539], "32411", "324"),
  other_petroleum_coal: lines([31], [539], "32412 32419", "324"),
  plastics_rubber: lines([33], [542]),
  glass: minerals("3272"),
  cement: minerals("32731"),
  other_nonmetallic_minerals: minerals("3271 32732 32733 32739 3274 3279"),
  iron_steel: metals("3311 3312"),
  aluminum: metals("3313"),
  other_primary_metals: metals("3314 3315"),
  fabricated_metals: lines([17], [514]),
  machinery: lines([18], [515]),
  electronics: lines([19], [516]),
  transportation_equipment: lines([21, 22], [518, 519]),
  electrical_equipment: lines([20], [517]),
  miscellaneous_manufacturing: lines([24], [522]),
  // The state accounts do not divide farms into crops and animals.
  crops: lines([4], [70]),
  other_agriculture: lines([3], [70, 100]),
  coal_mining: lines([8], [202], "2121", "212"),
  oil_gas: lines([7, 9], [201, 203]),
  other_mining: lines([8], [202], "2122 2123", "212"),
  construction: lines([11], [400]),
  transportation_warehousing: lines([36], [800]),
  broadcasting_telecom: lines([48], [903, 905]),
  electric_power: utilities("2211"),
  gas_distribution: utilities("2212"),
  water_sewage: utilities("2213"),
  wholesale_trade: lines([34], [600]),
  retail_trade: lines([35], [700]),
  finance_real_estate: lines([50], [1000, 1100]),
  other_services: lines([45, -48, 59, 68, 75, 82], [900, -903, -905, 1200, 1300, 1400, 1500, 1600, 1700, 1800, 1900]),
  government: lines([83], [2001, 2010]),
  federal_government: lines([84], [2001]),
  state_local_government: lines([86], [2010]),
};
