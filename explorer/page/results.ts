import { html } from "../../report/html.js";
import { warningBox } from "../../report/page.js";
import { stageGraph } from "../../report/stages.js";
import type { StageReport } from "../../schemas/files/run-record.js";
import type { Account, Answer, Drawn, Pace } from "../messages.js";
import { enliven } from "./charts.js";

// Sections that follow sooner than this are not dimmed, which would only flicker.
const PATIENCE_MS = 250;

interface Slot {
  readonly node: HTMLElement;
  /** The request that it shows. */
  id: number;
  markup: string;
  /** Whether the slow worker drew it. */
  isFinal: boolean;
}

export interface Results {
  /** Says that a request has gone out. */
  expect(id: number): void;
  show(answer: Answer): void;
  /** Of the latest run to finish. */
  stages(): readonly StageReport[];
  /** The sections that have a heading. */
  headings(): { id: string; title: string }[];
}

/** The right side. A section that still shows an earlier scenario is dimmed, so that no view mixes two unmarked. */
export function resultsIn(container: HTMLElement): Results {
  let slots = new Map<string, Slot>();
  const accounts: Partial<Record<Pace, Account & { id: number }>> = {};
  // The latest request to be answered, and the latest to have had its time.
  let [newest, overdue] = [0, 0];
  let stages: readonly StageReport[] = [];

  const arrange = (order: readonly string[]): void => {
    if (order.join() === [...slots.keys()].join()) return;
    const blank = (name: string): Slot => {
      const node = Object.assign(document.createElement("div"), { id: `section-${name}`, className: "slot" });
      return { node, id: 0, markup: "", isFinal: false };
    };
    slots = new Map(order.map((name) => [name, slots.get(name) ?? blank(name)]));
    container.replaceChildren(...[...slots.values()].map(({ node }) => node));
  };
  const fill = ({ name, markup, charts }: Omit<Drawn, "isSlow">, id: number, isFinal = false): void => {
    const slot = slots.get(name) as Slot;
    if (id < slot.id || (id === slot.id && slot.isFinal)) return;
    const isSame = markup === slot.markup;
    Object.assign(slot, { id, markup, isFinal });
    slot.node.classList.toggle("stale", id < overdue);
    // Equal drawings can stand for numbers that differ a little.
    if (isSame && charts.length === 0) return;
    slot.node.innerHTML = markup;
    enliven(slot.node, charts);
  };
  const showAccount = (id: number): void => {
    const both = [accounts.quick, accounts.slow].flatMap((account) => (account?.id === id ? account : []));
    const { sources, summary, assumptions } = both[0];
    // Each worker has its own cache. A stage is reported by the first that needed it.
    const reports = both.flatMap(({ stages }) => stages);
    stages = [...sources.keys()].flatMap((name) => reports.find((stage) => stage.name === name) ?? []);
    const warnings = [...new Set(both.flatMap((account) => account.warnings))];
    fill({ name: "stages", markup: stageGraph(stages, sources).text, charts: [] }, id);
    fill({ name: "assumptions", markup: assumptions, charts: [] }, id);
    fill(
      {
        name: "warnings",
        markup: html`${summary && html`<p class="quiet">${summary}</p>`}${warningBox(warnings)}`.text,
        charts: [],
      },
      id,
    );
  };

  return {
    expect(id) {
      setTimeout(() => {
        overdue = id;
        for (const slot of slots.values()) if (slot.id < id) slot.node.classList.add("stale");
      }, PATIENCE_MS);
    },
    show(answer) {
      const { id, pace } = answer;
      if (answer.type === "drawn") {
        if (id >= newest) arrange(answer.order);
        // Until the slow worker answers, its sections keep their place on the page.
        for (const section of answer.sections)
          if (pace === "slow" || !section.isSlow || section.markup) fill(section, id, pace === "slow");
      }
      if (answer.type === "done" && id >= newest) {
        accounts[pace] = answer;
        showAccount(id);
      }
      newest = Math.max(newest, id);
    },
    stages: () => stages,
    headings: () =>
      [...slots.values()].flatMap(({ node }) => {
        const title = node.querySelector("h2")?.textContent;
        return title ? { id: node.id, title } : [];
      }),
  };
}
