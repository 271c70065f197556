import { shrunk } from "../../numerics/pooling.js";
import { regress } from "../../numerics/regression.js";
import { sumBy } from "../../numerics/sum.js";
import { JOB_SECTORS, type JobSector, outputSectorOf, SECTORS, type Sector } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import { type Annual, add, logChange, REFERENCE_YEAR, ratio, SAMPLE } from "../common/annual.js";
import { assumed, bounded, type Coefficient, computed, estimated, type Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";

const ALL_PRIVATE = "05000000";

/** Sectors, their industries in the BEA-BLS production account, and the nearest CES series with hours. */
const GROUPS: readonly (readonly [sectors: string, account: string, ces: string])[] = [
  ["food beverages_tobacco", "311FT", "32311000"],
  ["textiles", "313TT", "32313000"],
  ["apparel leather", "315AL", "32315000"],
  ["wood", "321", "31321000"],
  ["furniture", "337", "31337000"],
  ["paper", "322", "32322000"],
  ["printing", "323", "32323000"],
  ["inorganic_chemicals organic_chemicals resins agricultural_chemicals other_chemicals", "325", "32325000"],
  ["petroleum_refining other_petroleum_coal", "324", "32000000"],
  ["plastics_rubber", "326", "32326000"],
  ["glass cement other_nonmetallic_minerals", "327", "31327000"],
  ["iron_steel aluminum other_primary_metals", "331", "31331000"],
  ["fabricated_metals", "332", "31332000"],
  ["machinery", "333", "31333000"],
  ["electronics", "334", "31334000"],
  ["transportation_equipment", "3361MV 3364OT", "31336000"],
  ["electrical_equipment", "335", "31335000"],
  ["miscellaneous_manufacturing", "339", "31339000"],
  ["crops other_agriculture", "111CA 113FF", ALL_PRIVATE],
  ["coal_mining other_mining", "212", "10212000"],
  ["oil_gas", "211 213", "10210000"],
  ["construction", "23", "20000000"],
  ["transportation_warehousing", "481 482 483 484 485 486 487OS 493", "43000000"],
  ["broadcasting_telecom", "513", "50517000"],
  ["electric_power gas_distribution water_sewage", "22", "44220000"],
  ["wholesale_trade", "42", "41420000"],
  ["retail_trade", "44RT", "42000000"],
  ["finance_real_estate", "521CI 523 524 531 532RL", "55000000"],
  ["other_services", "511 514 5411 5415 5412OP 55 561 61 621 622HO 624 713 721 722 81", "08000000"],
  ["government", "GF GSL", ALL_PRIVATE],
];

const FITTED = yearsFrom(2000, SAMPLE.last);

/** Δlog(hours / jobs) on a constant and Δlog(output / the two years' output before). */
export function hoursCoefficients(
  data: DataFolder,
  jobs: Record<JobSector, Sourced>,
  output: Record<Sector, Sourced>,
): Coefficient[] {
  const account = (column: string) => data.long("industry/klems/klems_1997_2023.csv", ["industry_code"], column);
  const week = data.long("industry/employment/ces_annual_2023_2024.csv", ["industry_code"], "avg_weekly_hours");
  const fits = GROUPS.map(([names, industries]) => {
    const [sectors, codes] = [names.split(" ") as Sector[], industries.split(" ")];
    // The account has hours only as indexes. They are weighed by pay.
    const pay = (code: string): number =>
      sumBy(["col", "nocol"], (kind) => account(`labor_${kind}_compensation`)(code)(REFERENCE_YEAR));
    const hours: Annual = (year) => sumBy(codes, (code) => pay(code) * account("labor_hours_quantity")(code)(year));
    const employed = add(
      ...JOB_SECTORS.filter((one) => sectors.includes(outputSectorOf(one))).map((one) => jobs[one].series),
    );
    const made = add(...sectors.map((one) => output[one].series));
    const utilization = logChange((year) => made(year) / (made(year - 1) + made(year - 2)));
    return regress(
      FITTED.map(logChange(ratio(hours, employed))),
      FITTED.map((year) => [1, utilization(year)]),
    ).estimates;
  });
  const [trends, elasticities] = [0, 1].map((k) => shrunk(fits.map((fit) => fit[k])));
  const sample = `Hours in the BEA-BLS production account over jobs, ${FITTED[0]}-${SAMPLE.last}`;
  const ofGroup = (g: number): string =>
    `${sample}, in BEA's ${GROUPS[g][1]}, shrunk toward the mean of all industries`;
  // Where the industries differ by no more than their noise, shrinking leaves one number, which is no sector's own estimate.
  const trendOf = (sector: Sector, g: number): Coefficient => {
    const [name, unit, { value, standardError }] = [`trend.${sector}`, "growth a year", trends[g]];
    if (trends.some((other) => other.value !== value)) return estimated(name, trends[g], unit, ofGroup(g));
    const reason = `The mean of all industries, whose standard error is ${standardError.toPrecision(2)}: the data cannot tell them apart`;
    return assumed(name, value, unit, `${reason}. ${sample}`);
  };
  return SECTORS.flatMap((sector) => {
    const g = GROUPS.findIndex(([names]) => names.split(" ").includes(sector));
    const code = GROUPS[g][2];
    return [
      computed(
        `weekly_hours.${sector}`,
        week(code)(BASE_YEAR),
        "hours a week",
        `CES series ${code}, ${BASE_YEAR} (a proxy where it is wider than the sector)`,
      ),
      trendOf(sector, g),
      bounded(`utilization.${sector}`, elasticities[g], [0, 1], "elasticity", ofGroup(g)),
    ];
  });
}
