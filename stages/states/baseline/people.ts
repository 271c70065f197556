import { sumBy } from "../../../numerics/sum.js";
import type { Grid } from "../../../schemas/arrow/matrix.js";
import { COHORTS } from "../../../schemas/dimensions/cohorts.js";
import { DIVISIONS, type Division } from "../../../schemas/dimensions/regions.js";
import { STATES } from "../../../schemas/dimensions/states.js";
import { BASE, blankPath, overYears, type Path, YEARS } from "../../../schemas/dimensions/years.js";
import { OUTLOOK_YEARS } from "../../../schemas/tables/states.js";
import { inProportion } from "../../common/shares.js";
import { cohortColumn } from "../../population/cohorts.js";
import { byState, total } from "../vectors.js";
import type { Demography } from "./demography.js";

/** A state's share of the nation's people, at a steady rate between the years of the outlook. */
function outlook(shares: Grid, code: string): Path {
  const levels = OUTLOOK_YEARS.map((year) => shares.get(code, `population.${year}`));
  return overYears((t) => {
    const next = Math.max(
      1,
      OUTLOOK_YEARS.findIndex((year) => year >= YEARS[t]),
    );
    const progress = (YEARS[t] - OUTLOOK_YEARS[next - 1]) / (OUTLOOK_YEARS[next] - OUTLOOK_YEARS[next - 1]);
    return levels[next - 1] * (levels[next] / levels[next - 1]) ** progress;
  });
}

/**
 * Cohorts age, and retirees move. Migrants from abroad make up the nation's baseline, and those who move for work make up
 * each state's. So moves between states add to zero.
 */
export function projectPeople(
  laws: Demography,
  { shares, cohorts, nation }: Readonly<Record<"shares" | "cohorts" | "nation", Grid>>,
  ofDivision: (division: Division) => Path,
): Record<"population" | "labor_force" | "labor_reserve" | "retirees" | "net_migration", Path[]> {
  const population = DIVISIONS.flatMap((division) =>
    inProportion(
      ofDivision(division),
      STATES.filter((state) => state.division === division).map(({ code }) => outlook(shares, code)),
    ),
  );
  const [everyone, arrivals] = [cohortColumn(nation, "people"), byState(shares, "immigration")];
  let people: Float64Array[] = STATES.map(({ code }, k) => {
    const own = everyone.map((count, i) => count * cohorts.get(code, COHORTS[i].name));
    const scale = population[k][BASE] / total(own);
    return own.map((count) => count * scale);
  });
  const [workers, reserve, retirees, migration] = [0, 0, 0, 0].map(() => STATES.map(blankPath));
  const measured = byState(shares, "net_migration");
  const bias = total(measured) / measured.length;
  for (let t = BASE; t < YEARS.length; t++) {
    if (t === BASE) for (const [k, path] of migration.entries()) path[t] = measured[k] - bias;
    else {
      const retiring = people.map((own, k) => laws.retiring(own, k));
      people = people.map((own, k) => laws.aged(own, k, t));
      const lacking = people.map((own, k) => population[k][t] - total(own));
      const [allLacking, allRetiring, whole] = [sumBy(lacking, Number), sumBy(retiring, Number), total(arrivals)];
      for (const [k, own] of people.entries()) {
        const foreign = ((allLacking + allRetiring) * arrivals[k]) / whole;
        laws.settle(own, foreign, "foreign");
        laws.settle(own, lacking[k] - foreign, "economic");
        migration[k][t] = lacking[k] - foreign + retiring[k];
      }
    }
    for (const [k, own] of people.entries()) {
      workers[k][t] = laws.workers(own, t);
      reserve[k][t] = laws.reserve(own, t);
      retirees[k][t] = laws.retirees(own);
    }
  }
  return { population, labor_force: workers, labor_reserve: reserve, retirees, net_migration: migration };
}
