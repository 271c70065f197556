// The sectors of NEMS, in the order of their codes (MAM 2008, Table A14).

export const MANUFACTURING = [
  "food",
  "beverages_tobacco",
  "textiles",
  "apparel",
  "wood",
  "furniture",
  "paper",
  "printing",
  "inorganic_chemicals",
  "organic_chemicals",
  "resins",
  "agricultural_chemicals",
  "other_chemicals",
  "petroleum_refining",
  "other_petroleum_coal",
  "plastics_rubber",
  "leather",
  "glass",
  "cement",
  "other_nonmetallic_minerals",
  "iron_steel",
  "aluminum",
  "other_primary_metals",
  "fabricated_metals",
  "machinery",
  "electronics",
  "transportation_equipment",
  "electrical_equipment",
  "miscellaneous_manufacturing",
] as const;

export const FARM_SECTORS = ["crops", "other_agriculture"] as const;
const NONMANUFACTURING = [...FARM_SECTORS, "coal_mining", "oil_gas", "other_mining", "construction"] as const;
const INDUSTRIAL = [...MANUFACTURING, ...NONMANUFACTURING] as const;

export const PRIVATE_SERVICES = [
  "transportation_warehousing",
  "broadcasting_telecom",
  "electric_power",
  "gas_distribution",
  "water_sewage",
  "wholesale_trade",
  "retail_trade",
  "finance_real_estate",
  "other_services",
] as const;

export const GOVERNMENT_EMPLOYERS = ["federal_government", "state_local_government"] as const;

/** The 45 sectors with output. */
export const SECTORS = [...INDUSTRIAL, ...PRIVATE_SERVICES, "government"] as const;
/** The 46 sectors with jobs: government is split in two. */
export const JOB_SECTORS = [...INDUSTRIAL, ...PRIVATE_SERVICES, ...GOVERNMENT_EMPLOYERS] as const;
export type Sector = (typeof SECTORS)[number];
export type JobSector = (typeof JOB_SECTORS)[number];

/** Their output follows energy quantities, not final demand. */
export const ENERGY_SECTORS = [
  "petroleum_refining",
  "coal_mining",
  "oil_gas",
  "electric_power",
  "gas_distribution",
] as const;
export type EnergySector = (typeof ENERGY_SECTORS)[number];

/** Tied to land, deposits and ports, so they do not move with people. */
export const ROOTED: readonly string[] = [
  ...FARM_SECTORS,
  "coal_mining",
  "oil_gas",
  "other_mining",
  "petroleum_refining",
];

export function isAmong<T extends string>(names: readonly T[], name: string): name is T {
  return (names as readonly string[]).includes(name);
}

export const NONFARM_SECTORS: readonly JobSector[] = JOB_SECTORS.filter((sector) => !isAmong(FARM_SECTORS, sector));

export function outputSectorOf(sector: JobSector): Sector {
  return isAmong(GOVERNMENT_EMPLOYERS, sector) ? "government" : sector;
}

/** `IND21`, `SER3`; empty for a total. */
export function nemsCode(sector: string): string {
  const position = Math.max(
    (SECTORS as readonly string[]).indexOf(sector),
    (JOB_SECTORS as readonly string[]).indexOf(sector),
  );
  if (position < 0) return "";
  return position < INDUSTRIAL.length ? `IND${position + 1}` : `SER${position + 1 - INDUSTRIAL.length}`;
}

/** Each total's members (MAM 1997, B-16 to B-23 and B-36 to B-41). */
export type Totals = Readonly<Record<string, readonly string[]>>;

const INDUSTRIAL_TOTALS: Totals = {
  total_chemicals: ["inorganic_chemicals", "organic_chemicals", "resins", "agricultural_chemicals", "other_chemicals"],
  total_petroleum: ["petroleum_refining", "other_petroleum_coal"],
  total_nonmetallic_minerals: ["glass", "cement", "other_nonmetallic_minerals"],
  total_primary_metals: ["iron_steel", "aluminum", "other_primary_metals"],
  total_manufacturing: MANUFACTURING,
  total_nonmanufacturing: NONMANUFACTURING,
  total_industrial: INDUSTRIAL,
};

export const OUTPUT_TOTALS: Totals = {
  ...INDUSTRIAL_TOTALS,
  total_services: SECTORS.slice(INDUSTRIAL.length),
  total: SECTORS,
};

export const JOB_TOTALS: Totals = {
  ...INDUSTRIAL_TOTALS,
  total_services: JOB_SECTORS.slice(INDUSTRIAL.length),
  total_nonfarm: NONFARM_SECTORS,
  total: JOB_SECTORS,
};

/** The sectors of jobs that make a sector's output. */
export function employersOf(sector: Sector): JobSector[] {
  return JOB_SECTORS.filter((one) => outputSectorOf(one) === sector);
}
