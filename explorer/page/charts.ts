// What a page adds to the report's charts: values under the pointer or the arrow keys, and a CSV of each.
import { csvLine } from "../../io/write/csv-cell.js";
import { type ChartData, html } from "../../report/html.js";
import { decimalsFor, figure } from "../../report/words.js";
import { download, element } from "./dom.js";

const DATA = new WeakMap<Element, ChartData>();
const GAP = 14;

/** `charts` are those of its figures, in order. */
export function enliven(section: Element, charts: readonly ChartData[]): void {
  for (const [i, one] of section.querySelectorAll("figure").entries()) {
    if (!charts[i]?.rows.length) continue;
    DATA.set(one, charts[i]);
    one.tabIndex = 0;
    one.ariaLabel = `${charts[i].title}. The arrow keys read its values`;
    one.insertAdjacentHTML(
      "afterbegin",
      html`<button type="button" class="link csv" aria-label="CSV of ${charts[i].title}">CSV</button>`.text,
    );
  }
}

function csvOf({ unit, headings, rows }: ChartData): string {
  return [[...headings, "Unit"], ...rows.map((row) => [...row, unit.split(";")[0]])].map(csvLine).join("");
}

/** Where on the screen a year, a bar or an area is. */
function boxOf(chart: Element, { across }: ChartData, row: number): DOMRect {
  if (!across) return chart.querySelectorAll(".bars > div, .map > path")[row].getBoundingClientRect();
  const { left, top, width, height } = (chart.querySelector("svg") as Element).getBoundingClientRect();
  return new DOMRect(left + across[row] * width, top, 0, 0.89 * height);
}

function rowUnder(chart: Element, data: ChartData, { target, clientX, clientY }: PointerEvent): number {
  if (!(target as Element).closest("svg, .bars")) return -1;
  if (chart.querySelector(".map")) return [...chart.querySelectorAll(".map > path")].indexOf(target as Element);
  const gaps = data.rows.map((_, row) => {
    const { x, y, height } = boxOf(chart, data, row);
    return Math.abs(data.across ? x - clientX : y + height / 2 - clientY);
  });
  return gaps.indexOf(Math.min(...gaps));
}

export function watchCharts(results: HTMLElement): void {
  const [tip, rule] = [element("tip"), element("rule")];
  let shown: { chart: Element; row: number } | undefined;

  const hide = (): void => {
    tip.hidden = rule.hidden = true;
    shown = undefined;
  };
  const show = (chart: Element, data: ChartData, row: number, pointer?: PointerEvent): void => {
    const [label, ...values] = data.rows[row];
    const decimals = 1 + decimalsFor(data.rows.flatMap(([, ...all]) => all));
    const lines = values.map(
      (value, j) =>
        html`<tr><td>${data.headings[j + 1]}</td><td>${Number.isFinite(value) ? figure(value, decimals) : "–"}</td></tr>`,
    );
    if (shown?.chart !== chart || shown.row !== row)
      tip.innerHTML = html`<b>${label}</b><table>${lines}</table><span>${data.unit.split(";")[0]}</span>`.text;
    shown = { chart, row };
    const box = boxOf(chart, data, row);
    tip.hidden = false;
    rule.hidden = !data.across;
    Object.assign(rule.style, { left: `${box.x}px`, top: `${box.y}px`, height: `${box.height}px` });
    const [x, y] = [
      data.across ? box.x : (pointer?.clientX ?? box.x + box.width / 2),
      pointer?.clientY ?? box.y + box.height / 2,
    ];
    const left = x + GAP + tip.offsetWidth < innerWidth - GAP ? x + GAP : Math.max(0, x - GAP - tip.offsetWidth);
    Object.assign(tip.style, {
      left: `${left}px`,
      top: `${Math.max(0, Math.min(y + GAP, innerHeight - tip.offsetHeight))}px`,
    });
  };
  const chartOf = ({ target }: Event): { chart: Element; data: ChartData } | undefined => {
    const chart = (target as Element).closest("figure");
    const data = chart && DATA.get(chart);
    return data ? { chart, data } : undefined;
  };

  for (const type of ["pointermove", "pointerdown"] as const) {
    results.addEventListener(type, (event) => {
      const found = chartOf(event);
      const row = found ? rowUnder(found.chart, found.data, event) : -1;
      if (found && row >= 0) show(found.chart, found.data, row, event);
      else hide();
    });
  }
  results.addEventListener("keydown", (event) => {
    const found = chartOf(event);
    if (!found || event.target !== found.chart || event.altKey) return;
    if (event.key === "Escape") hide();
    const [last, at] = [found.data.rows.length - 1, shown?.chart === found.chart ? shown.row : -1];
    const row = { ArrowRight: at + 1, ArrowDown: at + 1, ArrowLeft: at - 1, ArrowUp: at - 1, Home: 0, End: last }[
      event.key
    ];
    if (row === undefined) return;
    event.preventDefault();
    show(found.chart, found.data, Math.max(0, Math.min(last, row)));
  });
  results.addEventListener("click", (event) => {
    const data = (event.target as Element).matches(".csv") && chartOf(event)?.data;
    if (data) download(`${data.title.toLowerCase().replace(/[^a-z0-9]+/g, "-")}.csv`, csvOf(data), "text/csv");
  });
  results.addEventListener("focusout", ({ target }) => target === shown?.chart && hide());
  results.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || hide());
  for (const type of ["scroll", "input"]) addEventListener(type, hide, { passive: true });
}
