import type { RunResult } from "../api/run.js";
import { seriesIn } from "../report/measures.js";
import { changeOf, type Outcome, outcomesOf, percentOf } from "../schemas/arrow/outcome.js";
import { DIVISIONS } from "../schemas/dimensions/regions.js";
import { SECTORS } from "../schemas/dimensions/sectors.js";
import { BASE_YEAR, FIRST_YEAR, keyYears, type Path, scaled } from "../schemas/dimensions/years.js";
import { budgetText } from "./budget.js";
import { projectsText } from "./projects.js";
import { stateRows } from "./states.js";
import { columns } from "./terminal.js";

const SECTORS_EACH_WAY = 3;

export const NATIONAL_ROWS: readonly (readonly [
  variable: string,
  label: string,
  measure: (outcome: Outcome) => Path,
  digits?: number,
])[] = [
  ["real_gdp", "real GDP, %", percentOf],
  ["real_consumption", "consumption, %", percentOf],
  ["real_business_investment", "business investment, %", percentOf],
  ["cpi", "consumer prices, %", percentOf],
  ["unemployment_rate", "unemployment rate, points", changeOf],
  ["nonfarm_employment", "nonfarm jobs, thousands", (jobs) => scaled(changeOf(jobs), 1000), 0],
];

/** Each is shown only if it moves by `least`. */
const ENERGY_ROWS: readonly (readonly [
  variable: string,
  label: string,
  measure: (outcome: Outcome) => Path,
  least: number,
  digits: number,
])[] = [
  ["crude_oil_production", "crude oil output, %", percentOf, 1, 1],
  ["natural_gas_price", "Henry Hub, $/MMBtu", changeOf, 0.05, 2],
  ["electricity_price", "electricity price, %", percentOf, 0.2, 1],
  ["power_investment", `power investment, billion ${BASE_YEAR} $`, changeOf, 10, 0],
  ["co2_emissions", "CO2, %", percentOf, 1, 1],
];

export function signedRow(label: string, figures: readonly number[], digits = 2): string[] {
  const signed = (value: number): string => {
    const text = Math.abs(value).toFixed(digits);
    return Number(text) === 0 ? text : `${value > 0 ? "+" : "-"}${text}`;
  };
  return [`  ${label}`, ...figures.map(signed)];
}

const hasMoved = (national: RunResult["tables"]["national"] | undefined): boolean => {
  const { has, get } = seriesIn(national, "variable");
  return NATIONAL_ROWS.some(([variable]) => has(variable) && changeOf(get(variable)).some(Boolean));
};

/** The changes that an analyst asks about first, from whichever of these tables the run has. States `withPolicy` lead. */
export function headline(
  name: string,
  tables: Partial<RunResult["tables"]>,
  hasFee: boolean,
  start: number,
  withPolicy: readonly string[] = [],
): string | undefined {
  const { national, industry, regional } = tables;
  const years = keyYears(start);
  const shown = (path: Path): number[] => years.map((year) => path[year - FIRST_YEAR]);
  const row = (label: string, path: Path, digits?: number): string[] => signedRow(label, shown(path), digits);
  const rows = stateRows(tables, withPolicy, row);
  if (rows.length > 0 && !hasMoved(national))
    return `${name}: change from the baseline\n${columns([["", ...years.map(String)], ...rows], 1)}\nA state's policy does not move the national tables.`;
  // A plug-in that replaces a stage may leave out series, so each row is shown only if its series is there.
  if (national) {
    const { get, has } = outcomesOf(national, "variable");
    rows.push(
      ["Nation"],
      ...NATIONAL_ROWS.filter(([variable]) => has(variable)).map(([variable, label, measure, digits]) =>
        row(label, measure(get(variable)), digits),
      ),
    );
  }
  if (tables.energy) {
    const { get, has } = outcomesOf(tables.energy, "variable");
    const moved = ENERGY_ROWS.filter(([variable]) => has(variable) && !(hasFee && variable === "co2_emissions"))
      .map(([variable, label, measure, least, digits]) => ({ label, path: measure(get(variable)), least, digits }))
      .filter(({ path, least }) => shown(path).some((figure) => Math.abs(figure) >= least));
    if (moved.length > 0) rows.push(["Energy"], ...moved.map(({ label, path, digits }) => row(label, path, digits)));
  }
  const carbon = hasFee && tables.energy ? outcomesOf(tables.energy, "variable") : undefined;
  if (carbon?.has("co2_emissions") && carbon.has("carbon_fee_revenue")) {
    rows.push(
      ["Carbon fee"],
      row("CO2, %", percentOf(carbon.get("co2_emissions")), 1),
      row(`revenue, billion ${BASE_YEAR} $`, changeOf(carbon.get("carbon_fee_revenue")), 0),
    );
  }
  if (industry) {
    const output = outcomesOf(industry, "sector");
    const ranked = SECTORS.filter((sector) => output.has(sector))
      .map((sector) => {
        const path = percentOf(output.get(sector));
        return { sector, path, overall: shown(path).reduce((sum, value) => sum + value) };
      })
      .sort((a, b) => b.overall - a.overall);
    const moved = [...ranked.slice(0, SECTORS_EACH_WAY), ...ranked.slice(-SECTORS_EACH_WAY)].filter(
      ({ overall }) => overall !== 0,
    );
    if (moved.length > 0)
      rows.push(
        [`Output, top and bottom of ${SECTORS.length}, %`],
        ...moved.map(({ sector, path }) => row(sector, path)),
      );
  }
  if (regional) {
    const { get, has } = outcomesOf(regional, "region", "variable");
    rows.push(
      ["Real GDP by division, %"],
      ...DIVISIONS.filter((division) => has(division, "real_gdp")).map((division) =>
        row(division, percentOf(get(division, "real_gdp"))),
      ),
    );
  }
  const blocks = [
    rows.length > 0 && `${name}: change from the baseline\n${columns([["", ...years.map(String)], ...rows], 1)}`,
    budgetText(tables, years),
    projectsText(tables),
  ];
  return blocks.filter(Boolean).join("\n\n") || undefined;
}
