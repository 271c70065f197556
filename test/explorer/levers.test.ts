import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { editor } from "../../explorer/levers/actions.js";
import { control } from "../../explorer/levers/controls.js";
import { settled } from "../../explorer/levers/draft.js";
import { shapeAt, shapeOf } from "../../explorer/levers/shape.js";
import { scenarioFile, scenarioFrom } from "../../explorer/levers/text.js";
import { addressOf, sharedIn } from "../../explorer/page/address.js";
import { withFiles } from "../../explorer/page/files.js";
import { openStudy } from "../../explorer/study.js";
import { loadScenario } from "../../io/read/scenario.js";
import { filesIn, ROOT } from "../support/files.js";

const { schema, examples } = await openStudy(undefined, {});
const root = shapeOf(schema);
const OIL = "energy.change.crude_oil_price";

/** The scenario after some uses of controls, each as [act, path, text, more]. */
function after(draft, ...uses) {
  const edit = editor(root, examples);
  const use = (one, [act, path, text = "", more]) =>
    edit(one, { act, keys: path.split("."), text: String(text), ...more });
  return settled(uses.reduce(use, draft), root) ?? {};
}
const oil = (change) => ({ energy: { change: { crude_oil_price: change } } });

describe("the levers", () => {
  it("offer each example, as the same scenario as its file", () => {
    const files = filesIn(`${ROOT}/examples`).filter((name) => /^[^/\\]+\.yaml$/.test(name));
    const written = files.map((name) => loadScenario(`${ROOT}/examples/${name}`).scenario);
    const offered = examples.map(({ scenario }) => loadScenario(settled(scenario, root)).scenario);
    const byName = (a, b) => a.name.localeCompare(b.name);
    expect(offered.sort(byName)).toEqual(written.filter(({ energy }) => !energy.file).sort(byName));
  });

  it("have a control of their own, and words of help, for each key of energy and policy", () => {
    const faults = (shape, keys, hasHelp) => {
      const isHelped = hasHelp || !!shape.help;
      if (shape.kind === "list") return faults(shape.item, [...keys, 0], isHelped);
      if (shape.kind === "group") return [...shape.keys].flatMap(([key, one]) => faults(one, [...keys, key], isHelped));
      return shape.kind === "yaml" || !isHelped ? [keys.join(".")] : [];
    };
    expect(["energy", "policy"].flatMap((key) => faults(shapeAt(root, [key]), [key], false)).sort()).toEqual([
      "energy.dollar_year",
      "energy.file",
      "energy.sheet",
      "policy.add_factors",
      "policy.balance.gap",
      "policy.balance.unemployment",
    ]);
  });

  it("leave a price to the model when its slider is at rest, and hold it when 0 is typed", () => {
    expect([after(oil(50), ["slide", OIL, 0]), after(oil(50), ["number", OIL, 0])]).toEqual([{}, oil(0)]);
  });

  it("edit a path by year, and scale it with the slider, through zero too", () => {
    const uses = [
      ["by-year", OIL],
      ["figure", OIL, 10, { year: "2027" }],
      ["add-year", OIL],
      ["year", OIL, 2040, { year: "2042" }],
    ];
    expect(after({ start: 2027, ...oil(50) }, ...uses).energy).toEqual(oil({ 2027: 10, 2037: 50, 2040: 50 }).energy);
    expect(after(oil({ 2027: 10, 2035: 40 }), ["slide", OIL, 0], ["slide", OIL, -20])).toEqual(
      oil({ 2027: -5, 2035: -20 }),
    );
    expect(after(oil({ 2027: 10 }), ["drop-year", OIL, "", { year: "2027" }])).toEqual({});
  });

  it("keep a fee's shares within 1, and its uses waiting until it has a price", () => {
    const shares = [
      ["households", 0.6],
      ["income_tax", 0.2],
      ["business", 0.6],
    ].map(([use, share]) => ["slide", `policy.carbon_fee.recycle.${use}`, share]);
    expect(after({}, ...shares)).toEqual({});
    expect(after({}, ...shares, ["slide", "policy.carbon_fee.price", 30]).policy.carbon_fee).toEqual({
      price: 30,
      recycle: { households: 0.3, income_tax: 0.1, business: 0.6 },
    });
  });

  it("pass a misspelt key on to the model, and show as YAML what does not fit its control", () => {
    const misspelt = { policy: { carbon_fee: { prise: 30 } } };
    expect(settled(misspelt, root)).toEqual(misspelt);
    const keys = OIL.split(".");
    expect(control({ keys, shape: shapeAt(root, keys), value: ["<b>"] }).text).toMatch(
      /data-act="yaml".* value="\[ &#60;b&#62; \]"/s,
    );
  });

  it("start a dropped file on a side case, against its reference case", () => {
    const file = { path: "a.csv", sheets: [], cases: ["Reference case", "High Economic Growth", "High Oil Price"] };
    expect(withFiles(oil(5), [file]).energy).toEqual({
      file: "a.csv",
      case: "High Oil Price",
      reference: "Reference case",
    });
    const linked = { energy: { file: "a.csv", case: "High Economic Growth" } };
    expect(withFiles(linked, [file])).toEqual(linked);
  });
});

describe("a scenario as text", () => {
  const scenario = { name: 'a: #b & "c" + 100%\nplugins: [x.ts]', ...oil({ 2027: 0.1 + 0.2, 2035: -1e-7 }) };

  it("comes back whole from an address and from its file", () => {
    const shared = { scenario, pinned: oil(5), year: 2040 };
    expect(sharedIn(new URL(addressOf(shared), "http://localhost").hash, [2040])).toEqual(shared);
    expect(parse(scenarioFile(scenario))).toEqual(scenario);
  });

  it.each([
    ["{", /not valid YAML/],
    ["[1]", /keys with values/],
    ["a: &a [*a]", /not valid YAML/],
    [`${"{a: ".repeat(40)}1${"}".repeat(40)}`, /nested more than/],
  ])("refuses %s", (text, message) => expect(() => scenarioFrom(text)).toThrow(message));
});

it("adds, edits and removes the projects of a list", () => {
  const spend = "policy.projects.1.spend";
  const uses = [
    ["add-item", "policy.projects"],
    ["add-item", "policy.projects"],
    ["text", "policy.projects.1.kind", "solar"],
    ["by-year", spend],
    ["number", spend, 300],
    ["by-year", spend],
    ["add-year", spend],
    ["slide", spend, 1000],
    ["remove", "policy.projects.0"],
  ];
  const scenario = after({ start: 2030 }, ...uses);
  expect(loadScenario(scenario).scenario.policy.projects).toMatchObject([
    { kind: "solar", spend: { 2030: 500, 2031: 500 } },
  ]);
  expect(after(scenario, ["remove", "policy.projects.0"])).toEqual({ start: 2030 });
});
