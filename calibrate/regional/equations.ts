import { type PanelMember, panelSlope } from "../../numerics/pooling.js";
import type { Estimate } from "../../numerics/regression.js";
import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import {
  ENERGY_SECTORS,
  FARM_SECTORS,
  isAmong,
  JOB_SECTORS,
  type JobSector,
  MANUFACTURING,
  ROOTED,
  SECTORS,
  type Sector,
} from "../../schemas/dimensions/sectors.js";
import { ratio } from "../common/annual.js";
import { assumed, type Coefficient, estimated, published } from "../common/entries.js";
import { STATE_LINES } from "./codes.js";
import { growth, mixGrowth, PANEL_TEXT, periodsOf, stateSlope, yearBefore } from "./panel.js";
import { JOB_SLOPES, OUTPUT_SLOPES, type Slopes } from "./published.js";
import { type ByState, netOf, type States } from "./states.js";

// An elasticity counts as identified if its standard error is under this, and it lies where theory allows.
const WIDEST_ERROR = 0.4;
const UNIT = "elasticity";
const APPENDIX = "MAM 2008, Appendix C";
const BY_MIX = `${PANEL_TEXT}, with the growth of their industry mix as the instrument`;

/** The share equations (MAM 2008, ch. 4). States stand in for divisions, since nine regions identify too little. */
export function shareEquations(states: States, energyCosts: Cells): Coefficient[] {
  const mix = mixGrowth(states);
  const [gdp, lastMix] = [states.product(1), yearBefore(mix)];
  const lastProduct = yearBefore(growth(gdp));
  const wage = growth((fips) => ratio(states.bea("SAINC7N_1998_2021", 50)(fips), states.jobs(20)(fips)));
  const people = growth(states.bea("SAINC1_1929_2024", 2));
  const made = (sector: Sector | JobSector): ByState =>
    netOf(STATE_LINES[sector].product, (line) => states.product(line));

  /** The mix moves a state's wages and people together with its product, so it cannot part their slopes from that one. */
  const imposed = (equation: string, sector: string, slopes: Slopes): Coefficient[] =>
    (["wage", "population"] as const).map((term) => {
      const [name, value] = [`${equation}.${term}.${sector}`, slopes[term]];
      return value === undefined
        ? assumed(name, 0, UNIT, `${APPENDIX} has no such term`)
        : published(name, value, UNIT, APPENDIX);
    });
  const without =
    (change: ByState, slopes: Slopes): ByState =>
    (fips) =>
    (year) =>
      change(fips)(year) - (slopes.wage ?? 0) * wage(fips)(year) - (slopes.population ?? 0) * people(fips)(year);
  const chosen = (
    name: string,
    estimate: Estimate | undefined,
    highest: number,
    fallback: number | undefined,
    otherwise: number,
  ): Coefficient => {
    if (estimate && estimate.standardError < WIDEST_ERROR && estimate.value >= 0 && estimate.value <= highest)
      return estimated(name, estimate, UNIT, `Shares of ${BY_MIX}`);
    const why = estimate
      ? `our estimate is ${estimate.value.toFixed(2)}, with an error of ${estimate.standardError.toFixed(2)}`
      : "the state accounts have no such series";
    return fallback === undefined
      ? assumed(name, otherwise, UNIT, `${APPENDIX} has no such term, and ${why}`)
      : published(name, fallback, UNIT, `${APPENDIX}: ${why}`);
  };
  const hasSeries = (sector: Sector | JobSector): boolean =>
    !STATE_LINES[sector].part && !isAmong(FARM_SECTORS, sector);

  const ofOutput = SECTORS.flatMap((sector) => {
    const name = `output.product.${sector}`;
    if (ROOTED.includes(sector) || isAmong(ENERGY_SECTORS, sector))
      return [
        assumed(name, 0, UNIT, "It stays with its land, its deposits or its given production"),
        ...imposed("output", sector, {}),
      ];
    const slopes = OUTPUT_SLOPES[sector] ?? {};
    const estimate = hasSeries(sector)
      ? stateSlope(states, without(growth(made(sector)), slopes), lastProduct, lastMix, made(sector))
      : undefined;
    return [chosen(name, estimate, 2, slopes.product, 0), ...imposed("output", sector, slopes)];
  });
  const ofJobs = JOB_SECTORS.flatMap((sector) => {
    const name = `jobs.output.${sector}`;
    if (isAmong(ENERGY_SECTORS, sector))
      return [
        assumed(name, 1, UNIT, "Jobs per unit of energy move as the nation's do"),
        ...imposed("jobs", sector, {}),
      ];
    const slopes = JOB_SLOPES[sector] ?? {};
    const jobs = netOf(STATE_LINES[sector].jobs, (line) => states.reportedJobs(line));
    const estimate = hasSeries(sector)
      ? stateSlope(states, without(growth(jobs), slopes), growth(made(sector)), lastMix, made(sector))
      : undefined;
    return [chosen(name, estimate, 1.2, slopes.output, slopes.population ? 0 : 1), ...imposed("jobs", sector, slopes)];
  });
  const following = (name: string, change: ByState): Coefficient =>
    estimated(name, stateSlope(states, change, lastProduct, lastMix, gdp), UNIT, `On last year's GDP: ${BY_MIX}`);
  return [
    following("wage_response", wage),
    following("migration", people),
    costElasticity(states, energyCosts),
    assumed("cost_elasticity.other", -1, UNIT, "Farms, mines and services move less readily than factories"),
    assumed("relocation_speed", 0.2, "share a year", "Plants close half a gap in three years"),
    ...ofOutput,
    ...ofJobs,
  ];
}

/** Factories' value added on their states' industrial energy price, times each sector's energy bill over its output. */
function costElasticity(states: States, energyCosts: Cells): Coefficient {
  const price = (abbr: string) =>
    states.data.wide("regional/energy/seds_headline_1970_2024.csv", "StateCode", "MSN")(abbr, "TEICD");
  const periods = periodsOf(states);
  const sectors = MANUFACTURING.filter((sector) => !isAmong(ENERGY_SECTORS, sector));
  const members = [...new Set(sectors.map((sector) => STATE_LINES[sector].product.join()))].flatMap((lines) => {
    const kin = sectors.filter((sector) => STATE_LINES[sector].product.join() === lines);
    const costShare =
      sumBy(kin, (sector) => sumBy(energyCosts.columns, (market) => energyCosts.get(sector, market))) / kin.length;
    const made = netOf(lines.split(",").map(Number), (line) => states.product(line));
    return states.all.map(({ fips, abbr }): PanelMember => {
      const x = periods.map(
        (year) => costShare * yearBefore(growth(() => ratio(price(abbr), price("US"))))(fips)(year),
      );
      return {
        weight: Math.sqrt(sumBy(periods, made(fips))),
        y: periods.map(growth(() => ratio(made(fips), made("00")))(fips)),
        x,
        instrument: x,
      };
    });
  });
  const estimate = panelSlope(members.filter(({ weight, y }) => [weight, ...y].every(Number.isFinite)));
  const name = "cost_elasticity.manufacturing";
  if (estimate.value + 2 * estimate.standardError < 0)
    return estimated(name, estimate, UNIT, `Factories' value added on their energy cost: ${PANEL_TEXT}`);
  const found = `Our estimate on ${PANEL_TEXT} is ${estimate.value.toFixed(1)}, with an error of ${estimate.standardError.toFixed(1)}`;
  return assumed(name, -4, UNIT, `As between countries' exports. ${found}, and ${APPENDIX} has no such term`);
}
