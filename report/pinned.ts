import { html, type Piece } from "./html.js";
import { inYear, MEASURES, seriesIn, type Tables } from "./measures.js";
import { section, table } from "./page.js";
import { signed } from "./words.js";

/** Two scenarios' headline figures in one year, and the gap between them. */
export function againstPinned(tables: Tables, pinned: Tables, pinnedName: string, year: number): Piece {
  const sides = [tables, pinned].map(({ national }) => seriesIn(national, "variable"));
  const rows = MEASURES.filter(({ variable }) => sides.every(({ has }) => has(variable))).map(
    ({ variable, title, short, decimals, of }) => {
      const [own, other] = sides.map(({ get }) => inYear(of(get(variable)), year));
      return [`${title}, ${short}`, ...[own, other, own - other].map((value) => signed(value, decimals))];
    },
  );
  return section(
    "Beside the pinned scenario",
    html`<p class="quiet">Pinned: ${pinnedName}. Each is a change from its own baseline. In the charts, the pinned scenario is purple.</p>`,
    table("figures", [`In ${year}`, "Scenario", "Pinned", "Difference"], rows),
  );
}
