import { labelColumn } from "../schemas/arrow/columns.js";
import { deviationOf } from "../schemas/arrow/outcome.js";
import { energyResult } from "../schemas/tables/energy.js";
import { GAIN, NEUTRAL, timeChart } from "./charts.js";
import { html, type Piece } from "./html.js";
import { CHART_YEARS, charted, seriesIn, type Tables } from "./measures.js";
import { grid, section } from "./page.js";
import { titleOf } from "./words.js";

const [FEWEST, MOST] = [6, 12];
/** Shown after the given series, where they move. */
const ALSO = [
  "transportation_gasoline_price",
  "electricity_price",
  "co2_emissions",
  "carbon_fee_revenue",
  "industrial_natural_gas_price",
  "refined_products_use",
  "coal_production",
  "natural_gas_use",
  "crude_oil_production",
];

export function energyInputs({ energy }: Tables): Piece {
  if (!energy) return undefined;
  const [byOrigin, { has, get }] = [seriesIn(energy, "origin", "variable"), seriesIn(energy, "variable")];
  const size = (name: string): number => Math.max(...deviationOf(get(name)).map(Math.abs));
  const given = labelColumn(energy, "variable").labels.filter(
    (name) => byOrigin.has("given", name) && name in energyResult.variables,
  );
  const largest = given.toSorted((a, b) => size(b) - size(a)).slice(0, MOST);
  const moved = ALSO.filter(
    (name) => has(name) && !given.includes(name) && get(name).value.some((value, t) => value !== get(name).baseline[t]),
  );
  const names = [
    ...given.filter((name) => name === "carbon_price" || largest.includes(name)),
    ...moved.slice(0, Math.max(0, FEWEST - given.length)),
  ];
  const charts = names.map((name) => {
    const { baseline, value } = get(name);
    return timeChart({
      title: titleOf(name),
      unit: `${energyResult.variables[name].unit}; ${given.includes(name) ? "given" : "derived"}`,
      years: CHART_YEARS,
      lines: [
        { name: "Baseline", values: charted(baseline), colour: NEUTRAL, dashed: true },
        { name: "Scenario", values: charted(value), colour: GAIN },
      ],
    });
  });
  const more =
    given.length > MOST &&
    html`<p class="quiet">These moved most, of ${given.length} given series. The table energy has them all.</p>`;
  return section(
    "Energy",
    charts.length > 0 ? [grid(charts), more] : html`<p>The scenario changes no national energy series.</p>`,
  );
}
