import { regress } from "../../numerics/regression.js";
import { sumBy } from "../../numerics/sum.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { BASE_YEAR, FIRST_YEAR, LAST_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import type { Growth } from "../../schemas/files/pack.js";
import { BUILDING_TYPES, type BuildingType } from "../../schemas/tables/buildings.js";
import { type Annual, add, ratio } from "../common/annual.js";
import type { LabelledSeries } from "../common/encode.js";
import { type Coefficient, computed, estimated } from "../common/entries.js";
import { aeo, cbo } from "../data/series.js";
import type { States } from "../regional/states.js";

/** Each type's name in NEMS's inputs and in the AEO, and the nearest of the 2008 report's 13 types. */
const NAMES: Readonly<Record<BuildingType, readonly [inputs: string, outlook: string, old: string]>> = {
  assembly: ["Assembly", "Assembly", "AMUSE"],
  education: ["Education", "Education", "EDUC"],
  food_sales: ["Food Sales", "Food Sales", "STORES"],
  food_service: ["Food Service", "Food Service", "STORES"],
  health_care: ["Health Care", "Health Care", "HEALTH"],
  lodging: ["Lodging", "Lodging", "HOTEL"],
  large_office: ["Large Office", "Office - Large", "OFFICE"],
  small_office: ["Small Office", "Office - Small", "OFFICE"],
  mercantile_service: ["Merc/Service", "Mercantile/Service", "STORES"],
  warehouse: ["Warehouse", "Warehouse", "WARE"],
  other: ["Other", "Other", "PUB"],
};

/**
 * From the legible equations of Appendix C, as medians over divisions. The speed is four times the slope on the stock's
 * gap over that on additions'. The lasting percent effect of a point of interest is its slope over the stock's, against
 * the stock of 2018.
 */
const MEDIANS: Readonly<Record<string, readonly [speed: number, percentPerPoint: number]>> = {
  AMUSE: [0.088, -0.37],
  EDUC: [0.214, -0.4],
  HEALTH: [0.075, -1.25],
  HOTEL: [0.58, -0.09],
  OFFICE: [0.761, -0.06],
  PUB: [0.134, -0.51],
  STORES: [0.247, -0.46],
  WARE: [0.848, -0.19],
};

const [STOCKS, LIVES] = ["floorspace_2018", "building_survival"].map((name) => `regional/floorspace/nems_${name}.csv`);
const SURVEY_YEAR = 2018;
const FIRST_OUTLOOK_YEAR = BASE_YEAR + 1;
// Vintages from this year on say where builders build.
const RECENT_FROM = 2000;

interface Cohort {
  readonly built: number;
  floorspace: number;
}

/** The 2018 stock ages by NEMS's survival curves. Each year's additions bring the nation's stock to the AEO's. */
export function buildingsBaseline(states: States, growth: Growth): LabelledSeries[] {
  const { data } = states;
  const inCase = (which: Growth): Annual =>
    aeo(data, 2026, 20, "Key Indicators for Energy Demand: Commercial Floorspace (billion square feet)", which);
  return BUILDING_TYPES.flatMap((type) => {
    const [name, row] = NAMES[type];
    const life = data.records(LIVES, "building_type").find(({ building_type }) => building_type === name) ?? {};
    const [median, gamma] = ["median_life_years", "gamma"].map((column) =>
      data.number(LIVES, life[column], `${column} of ${name}`),
    );
    const standing = (age: number): number => 1 / (1 + (Math.max(0, age) / median) ** gamma);
    const cohorts = DIVISIONS.map((_, r) =>
      data
        .records(STOCKS, "building_type", "division")
        .filter(({ building_type, division }) => building_type === name && Number(division) === r + 1)
        .map(
          (one): Cohort => ({
            built: data.number(STOCKS, one.median_year_built, `the age of ${name}`),
            floorspace: data.number(STOCKS, one.million_sqft, name) / 1000,
          }),
        ),
    );
    const stockOf = (own: readonly Cohort[]): number => sumBy(own, ({ floorspace }) => floorspace);
    // A small survey leaves some recent vintages nearly empty, so the whole stock counts as much.
    const [surveyed, recent] = [
      cohorts.map(stockOf),
      cohorts.map((own) => stockOf(own.filter(({ built }) => built >= RECENT_FROM))),
    ];
    const appeal = DIVISIONS.map((_, r) => surveyed[r] / sumBy(surveyed, Number) + recent[r] / sumBy(recent, Number));
    const outlook = aeo(data, 2026, 22, `Commercial Building Floorspace (billion square feet): ${row}`);
    const first = sumBy(surveyed, Number);
    const yearly = (outlook(FIRST_OUTLOOK_YEAR) / first) ** (1 / (FIRST_OUTLOOK_YEAR - SURVEY_YEAR));
    const nation: Annual = (year) =>
      year < FIRST_OUTLOOK_YEAR
        ? first * yearly ** (year - SURVEY_YEAR)
        : (outlook(year) * inCase(growth)(year)) / inCase("reference")(year);

    const years = new Map([[SURVEY_YEAR, { floorspace: surveyed, additions: surveyed }]]);
    for (const year of yearsFrom(SURVEY_YEAR + 1, LAST_YEAR)) {
      for (const cohort of cohorts.flat())
        cohort.floorspace *= standing(year - cohort.built) / standing(year - 1 - cohort.built);
      const surviving = sumBy(cohorts, stockOf);
      const claims = DIVISIONS.map(
        (division, r) => (appeal[r] * states.people(division)(year)) / states.people(division)(SURVEY_YEAR),
      );
      const additions = claims.map((claim) => (Math.max(0, nation(year) - surviving) * claim) / sumBy(claims, Number));
      for (const [r, own] of cohorts.entries()) own.push({ built: year, floorspace: additions[r] });
      years.set(year, { floorspace: cohorts.map(stockOf), additions });
    }
    // The survey's year, and the one before it, take the next year's rates.
    const next = years.get(SURVEY_YEAR + 1) as { floorspace: number[]; additions: number[] };
    for (const year of yearsFrom(FIRST_YEAR, SURVEY_YEAR)) {
      const scale = (r: number): number => (next.floorspace[r] / surveyed[r]) ** (year - SURVEY_YEAR - 1);
      years.set(year, {
        floorspace: next.floorspace.map((level, r) => level * scale(r)),
        additions: next.additions.map((level, r) => level * scale(r)),
      });
    }
    const source =
      "NEMS's 2018 stock and survival curves, growing steadily to AEO2026 and then as it does. Proxy: additions are divided as the stock and its recent vintages";
    return DIVISIONS.flatMap((region, r) =>
      (["floorspace", "additions"] as const).map((variable) => ({
        region,
        building_type: type,
        variable,
        source,
        series: (year: number) => years.get(year)?.[variable][r] ?? Number.NaN,
      })),
    );
  });
}

const CENSUS_REGIONS = ["Northeast", "Midwest", "South", "West"];

export function buildingsCoefficients(states: States): Coefficient[] {
  const { data } = states;
  const file = "regional/floorspace/cbecs_by_region_1983_2012.csv";
  const points = CENSUS_REGIONS.flatMap((name) => {
    const [income, people] = [1, 2].map((line) =>
      add(
        ...states.all
          .filter(({ region }) => region === name)
          .map(({ fips }) => states.bea("SAINC1_1929_2024", line)(fips)),
      ),
    );
    const realIncome = ratio(ratio(income, people), cbo(data, "pce_price_index"));
    return data.records(file, "Year", name).map((row) => ({
      y: Math.log(data.number(file, row[name], `${name} in ${row.Year}`) / people(Number(row.Year))),
      x: [Math.log(realIncome(Number(row.Year))), ...CENSUS_REGIONS.map((other) => Number(other === name))],
    }));
  });
  const [income] = regress(
    points.map(({ y }) => y),
    points.map(({ x }) => x),
  ).estimates;
  return [
    estimated(
      "income_elasticity",
      income,
      "elasticity",
      "Floorspace a head on real income a head: four Census regions in EIA's eight surveys of 1983-2012",
    ),
    ...BUILDING_TYPES.flatMap((type) => {
      const old = NAMES[type][2];
      const source = `Our own median of the legible equations for ${old} in MAM 2008, Appendix C, rescaled (a proxy: EIA publishes no such figure)`;
      return [
        computed(`speed.${type}`, MEDIANS[old][0], "share a year", source),
        computed(`real_rate.${type}`, MEDIANS[old][1] / 100, "log change per point", source),
      ];
    }),
  ];
}
