import { type Html, html } from "../../report/html.js";
import { FIRST_PROJECTED_YEAR, LAST_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import type { StageReport } from "../../schemas/files/run-record.js";
import { acts, options } from "../levers/controls.js";
import { valueAt } from "../levers/draft.js";
import type { Failure, Written } from "../messages.js";

export const CHOICE_OF_YEARS: readonly number[] = yearsFrom(FIRST_PROJECTED_YEAR, LAST_YEAR);

export interface Bar {
  readonly scenario: Written;
  readonly pinned?: Written;
  readonly year?: number;
  readonly progress: "running" | "states" | "done" | "failed";
  readonly stages: readonly StageReport[];
  readonly failure?: Failure;
  readonly headings: readonly { readonly id: string; readonly title: string }[];
}

export function nameOf(scenario: Written): string {
  const names = [["name"], ["energy", "case"], ["energy", "file"]].map((keys) => valueAt(scenario, keys));
  return String(names.find((name) => typeof name === "string" || typeof name === "number") ?? "Scenario");
}

/** What stays at the top of the results. */
export function barOf({ scenario, pinned, year, progress, stages, failure, headings }: Bar): Html {
  const ran = stages.filter(({ status }) => status === "ran").length;
  const status = {
    running: "Computing…",
    states: scenario.intervals ? "Computing the states and intervals…" : "Computing the states…",
    done: `Changes from the baseline · ${ran} of ${stages.length} stages ran`,
    failed: "",
  }[progress];
  const pin = pinned
    ? html`<button type="button" ${acts("pin", [])} class="pinned" title="Pinned: ${nameOf(pinned)}">Unpin</button>`
    : html`<button type="button" ${acts("pin", [])} title="Keep these results, and compare the next ones with them"${progress === "failed" && " disabled"}>Pin to compare</button>`;
  const jumps = headings.map(({ id, title }) => html`<option value="${id}">${title}</option>`);
  return html`<header id="bar"><div class="title"><h1>${nameOf(scenario)}</h1><p id="status">${status}</p></div>
<div class="tools"><select ${acts("jump", [])} aria-label="Go to a section"><option value="">Go to…</option>${jumps}</select><label>Year <select ${acts("focus-year", [])} aria-label="Year of the bars and maps" title="Year of the bars and maps">${options(CHOICE_OF_YEARS.map(String), String(year))}</select></label>${pin}<button type="button" ${acts("download", [])}>Download scenario</button></div>
<div id="failure" role="alert">${failure && html`<p class="failure"><b>Not run:</b> ${failure.message}</p>`}</div></header>`;
}
