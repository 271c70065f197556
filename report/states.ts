import { labelColumn } from "../schemas/arrow/columns.js";
import { percentOf } from "../schemas/arrow/outcome.js";
import { NATION } from "../schemas/dimensions/regions.js";
import { STATES } from "../schemas/dimensions/states.js";
import { scaled, sumOf } from "../schemas/dimensions/years.js";
import { EFFECTS } from "../schemas/tables/states.js";
import { barChart, COLOURS, changeBars, extremes, NEUTRAL, timeChart } from "./charts.js";
import { html, type Piece } from "./html.js";
import { areaMap } from "./map.js";
import { CHART_YEARS, charted, inYear, PERCENT, seriesIn, type Tables } from "./measures.js";
import { grid, section } from "./page.js";
import { titleOf } from "./words.js";

const [EACH_WAY, MOST_STATES] = [6, 4];

/** `withPolicy` are the codes of the states that have a policy of their own. */
export function states(tables: Tables, year: number, withPolicy: readonly string[]): Piece {
  const { has, get } = seriesIn(tables.states, "region", "sector", "variable");
  if (!STATES.every(({ code }) => has(code, "total", "real_gdp") && has(code, "total", "jobs"))) return undefined;
  const percent = (code: string, variable: string): number => inYear(percentOf(get(code, "total", variable)), year);
  const jobs = STATES.map(({ code, name }) => [name, percent(code, "jobs")] as const);
  return section(
    "States",
    grid(
      [
        areaMap(
          { title: `Real gross product in ${year}`, unit: PERCENT },
          new Map(STATES.map(({ code }) => [code, percent(code, "real_gdp")])),
        ),
        barChart(
          { title: `Jobs in ${year}: top and bottom of ${jobs.length} areas`, unit: PERCENT },
          changeBars(extremes(jobs, ([, change]) => change, EACH_WAY)),
        ),
      ],
      "pair",
    ),
    effects(tables, withPolicy),
  );
}

function effects({ state_effects: table }: Tables, withPolicy: readonly string[]): Piece {
  if (withPolicy.length === 0 || !table || !labelColumn(table, "region").labels.includes(NATION)) return undefined;
  const { has, get } = seriesIn(table, "region", "effect", "variable");
  const chart = (name: string, code: string, variable: string, title: string, unit: string, factor: number): Piece => {
    const effects = EFFECTS.filter(
      (effect) =>
        has(code, effect, variable) &&
        charted(get(code, effect, variable).value).some((one) => Math.abs(one * factor) >= 0.5),
    );
    const parts = effects.map((effect) => scaled(get(code, effect, variable).value, factor));
    return timeChart({
      title: `${name}: ${title}`,
      unit,
      years: CHART_YEARS,
      columns: effects.map((effect, i) => ({
        name: titleOf(effect),
        values: charted(parts[i]),
        colour: COLOURS[EFFECTS.indexOf(effect)],
      })),
      lines: [{ name: "All", values: charted(sumOf(parts)), colour: NEUTRAL }],
    });
  };
  const shown = STATES.filter(({ code }) => withPolicy.includes(code)).slice(0, MOST_STATES);
  return [
    html`<h3>Effects of state-level policy</h3><p class="quiet">Direct effects fall on the sectors that the policy touches, and indirect ones on their suppliers and customers. Induced ones come through incomes, investment, pay and migration. The offset is what holds the nation's totals still, and it spares the states with a policy.</p>`,
    grid(
      shown.flatMap(({ code, name }) => [
        chart(name, code, "jobs", "jobs", "jobs added", 1e6),
        chart(name, code, "real_gdp", "gross product", "million chained 2017 $ added", 1e3),
      ]),
      "pair",
    ),
  ];
}
