import { debounceTime, Subject } from "rxjs";
import { messageOf } from "../../schemas/errors.js";
import { editor, type Use } from "../levers/actions.js";
import { control, idOf } from "../levers/controls.js";
import { settled, valueAt } from "../levers/draft.js";
import { areShares } from "../levers/layout.js";
import { sideOf } from "../levers/panels.js";
import { type Shape, shapeAt, shapeOf } from "../levers/shape.js";
import { scenarioFile, scenarioFrom } from "../levers/text.js";
import type { Answer, Failure, OpenedFile, Pace, Study, Written } from "../messages.js";
import { addressOf, sharedIn } from "./address.js";
import { barOf, CHOICE_OF_YEARS, nameOf } from "./bar.js";
import { watchCharts } from "./charts.js";
import { download, element, update } from "./dom.js";
import { isScenarioFile, projectFiles, watchDrops, withFiles } from "./files.js";
import { focusAfter, jumpTo, watchControls } from "./inputs.js";
import { resultsIn } from "./results.js";
import { startWorkers } from "./workers.js";

/** As JSON (explorer/site.ts). */
declare const OPENMAM_STUDY: string;

// Safari allows a hundred changes of address in half a minute.
const ADDRESS_MS = 400;

const study: Study = JSON.parse(OPENMAM_STUDY);
const workers = startWorkers(study.materials);
const root = shapeOf(study.schema);
// Its levers start when the examples' do.
const BASELINE = {
  about: "Nothing is changed. Move a lever.",
  scenario: { name: "Baseline", start: study.examples.at(-1)?.scenario.start },
};
const examples = [...study.examples, BASELINE];
const edit = editor(root, examples);
const results = resultsIn(element("sections"));
const files = new Map(study.materials.files.map((file) => [file.path, file]));
const changes = new Subject<void>();

const state: {
  draft: Written;
  scenario: Written;
  pinned?: Written;
  year?: number;
  /** The year that the results show, which the model chooses until the reader does. */
  shownYear?: number;
  /** The latest request, and the latest that each worker has finished. */
  id: number;
  readonly finished: Record<Pace, number>;
  failure?: Failure;
} = { draft: {}, scenario: {}, id: 0, finished: { quick: 0, slow: 0 } };

function showBar(): void {
  const { id, finished, failure, year, shownYear } = state;
  const progress = failure ? "failed" : finished.quick < id ? "running" : finished.slow < id ? "states" : "done";
  update(
    element("bar"),
    barOf({ ...state, year: year ?? shownYear, progress, stages: results.stages(), headings: results.headings() }),
  );
  element("results").dataset.state = progress;
}

function show(afresh?: Parameters<typeof update>[2]): void {
  update(element("levers"), sideOf({ ...state, root, examples, files }), afresh);
  showBar();
  document.title = `${nameOf(state.scenario)} · OpenMAM`;
}

function fail(failure: Failure): void {
  state.failure = failure;
  show();
}

function send(next: Partial<typeof state>): void {
  Object.assign(state, next, { id: state.id + 1, failure: undefined });
  state.scenario = (settled(state.draft, root) ?? {}) as Written;
  const { id, scenario, pinned, year } = state;
  workers.run({ id, scenario, pinned, year });
  results.expect(id);
  changes.next();
}

function run(next: Partial<typeof state>, isWhole = false): void {
  send(next);
  show({ typing: true, panels: isWhole });
}

/** A slider moves many times a second, so only its own lever is drawn at once. The rest follow when it rests. */
function slide(use: Use): void {
  send({ draft: renamed(edit(state.draft, use)) });
  const above = use.keys.slice(0, -1);
  const keys = areShares(above) ? above : use.keys;
  const lever = element(idOf(keys, "lever"));
  const isAdded = lever.classList.contains("added");
  update(lever, control({ keys, shape: shapeAt(root, keys) as Shape, value: valueAt(state.draft, keys), isAdded }));
  showBar();
}

/** The browser's Back button returns to the scenario before. */
function replace(draft: Written): void {
  history.replaceState(null, "", addressOf(state));
  run({ draft }, true);
  history.pushState(null, "", addressOf(state));
}

function follow(address: string): void {
  try {
    const { scenario, pinned, year } = sharedIn(new URL(address).hash, CHOICE_OF_YEARS) ?? {
      scenario: examples[0].scenario,
    };
    run({ draft: scenario, pinned, year }, true);
  } catch (error) {
    fail({ message: `the address holds no sound scenario: ${messageOf(error)} It may have been cut short.` });
  }
}

/** An example that is changed no longer answers to its name. */
function renamed(draft: Written): Written {
  const isExample = examples.some(({ scenario }) => scenario.name === draft.name);
  const isSame = JSON.stringify(settled(draft, root)) === JSON.stringify(state.scenario);
  if (!isExample || isSame || draft.name === undefined) return draft;
  return { ...draft, name: draft.name === BASELINE.scenario.name ? "Your scenario" : `Edited: ${draft.name}` };
}

async function open(dropped: readonly File[]): Promise<void> {
  const [tables, scenario] = [dropped.filter((file) => !isScenarioFile(file)), dropped.find(isScenarioFile)];
  try {
    if (scenario) replace(scenarioFrom(await scenario.text()));
    if (tables.length > 0) workers.open(tables, projectFiles(state.draft));
  } catch (error) {
    fail({ message: `${scenario?.name}: ${messageOf(error)}` });
  }
}

function act(use: Use): void {
  const { scenario, draft, pinned } = state;
  const own: Readonly<Record<string, () => unknown>> = {
    slide: () => slide(use),
    example: () => use.text && replace(examples[Number(use.text)].scenario),
    whole: () => replace(scenarioFrom(use.text)),
    "no-files": () => run({ draft: withFiles(draft, []) }),
    pin: () => run({ pinned: pinned ? undefined : scenario }),
    "focus-year": () => run({ year: Number(use.text) }),
    download: () => download("scenario.yaml", scenarioFile(scenario), "text/yaml"),
    jump: () => jumpTo(use.text),
    none: () => undefined,
  };
  try {
    if (own[use.act]) own[use.act]();
    else run({ draft: renamed(edit(draft, use)) });
    focusAfter(use);
  } catch (error) {
    // The levers stay as they are, with the text that is to be mended.
    state.failure = { message: messageOf(error) };
    showBar();
  }
}

function keep(opened: readonly OpenedFile[]): void {
  for (const file of opened) files.set(file.path, file);
  workers.keep(opened);
  replace(withFiles(state.draft, opened));
}

function receive(message: Answer): void {
  results.show(message);
  if (message.type === "drawn") state.shownYear = message.year;
  else state.finished[message.pace] = message.id;
  if (message.type === "failed" && message.id === state.id) fail(message);
  else if (message.type !== "drawn") showBar();
}

workers.messages.subscribe((message) => {
  if (message.type === "refused") fail(message);
  else if (message.type === "opened") keep(message.files);
  else receive(message);
});
changes.pipe(debounceTime(ADDRESS_MS)).subscribe(() => {
  history.replaceState(null, "", addressOf(state));
  show();
});
addEventListener("hashchange", ({ newURL }) => follow(newURL));
watchControls(act, open);
watchDrops(open);
watchCharts(element("results"));
follow(location.href);
