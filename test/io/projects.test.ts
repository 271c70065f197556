import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { run } from "../../index.js";
import { loadScenario } from "../../io/read/scenario.js";
import { projectReader } from "../../model/projects.js";
import { opened, workbook } from "../support/energy-files.js";
import { folder } from "../support/files.js";
import { rows } from "../support/results.js";

async function listed(data, { name = "list.csv", entry = {}, set, more = [] } = {}) {
  const file = await opened(name, data);
  const { scenario } = loadScenario({ policy: { projects: [{ file: name, ...entry }, ...more] } }, set);
  return projectReader(() => file)(scenario.policy.projects);
}
const WIND = { name: "Prairie", kind: "wind", state: "IA", spend: { 2027: 1000, 2028: 1500.5 }, credit: 30 };

describe("a list of projects", () => {
  it.each([
    ["years across", "name,kind,state,spend 2027,spend_2028,credit\nPrairie,wind,IA,1000,1500.5,30"],
    ["a row a year", "name,kind,state,year,spend,credit\nPrairie,wind,IA,2027,1000,30\nprairie,,,2028,1500.5,"],
    [
      "a title, signs, names in any case and a total",
      '\ufeffOur plan\n\nProject,Type,State,2027 Spend,2028 spend,Credit (%)\nPrairie, Wind ,Iowa,"$1,000","$1,500.50",30%\nTotal,,,1000,1500.5,\nSource: our own',
    ],
    ["semicolons and decimal commas", "name;kind;state;spend 2027;spend 2028;credit\nPrairie;wind;ia;1.000;1.500,5;30"],
    ["billions", "name,kind,state,spend 2027 ($ billion),spend 2028 (thousand $),credit\nPrairie,wind,IA,1,1500500,30"],
  ])("is read with %s", async (_, text) => {
    expect(await listed(text)).toEqual({ projects: [WIND], warnings: [] });
  });

  it("is found among a workbook's sheets, or in the one that is named", async () => {
    const sheet = (kind) => [
      ["kind", "capacity (GW)", "share construction", "share machinery"],
      [kind, 0.5, 0.6, "40%"],
    ];
    const book = workbook({ Notes: [["Read me"]], East: sheet("solar"), West: sheet("Data centre") });
    const shares = { construction: 0.6, machinery: 0.4 };
    const [east, west] = ["solar", "data_center"].map((kind) => ({ kind, capacity: 500, shares }));
    expect((await listed(book, { name: "list.xlsx" })).projects).toEqual([east, west]);
    expect((await listed(book, { name: "list.xlsx", entry: { sheet: "west" } })).projects).toEqual([west]);
    await expect(listed(book, { name: "list.xlsx", entry: { sheet: "Wset" } })).rejects.toThrow(
      /0\.sheet: .*Did you mean "West"/,
    );
  });

  it("names the columns that it leaves out", async () => {
    expect((await listed("kind,spend,developer\nwind,5,Acme")).warnings).toEqual([
      "list.csv: left out the column developer.",
    ]);
  });

  it.each([
    ["kind,spend\nwind,5\nwnd,5", /list.csv:3: kind: unknown kind "wnd". Did you mean "wind"/],
    ["kind,state,spend\nwind,Iowaa,5", /list.csv:2: state: "Iowaa" is not a state. Give its postal code/],
    ["kind,spend 2020\nwind,5", /list.csv:2: spend.2020: 2020 is history.* Start in 2025/],
    ["share construction,share machinery,spend\n0.6,0.3,5", /list.csv:2: shares: they add to 0.9/],
    ["kind,spend,credt\nwind,5,30", /list.csv:1: unknown column "credt". Did you mean "credit"/],
    ["kind,state,2027\nwind,IA,5", /list.csv:1: .*"spend 2027" or "capacity 2027"/],
    ["kind,spend,Spend\nwind,5,6", /list.csv:1: there are two columns/],
    ["kind,spend (euros)\nwind,5", /list.csv:1: the unit of .* million \$/],
    ["kind,spend\nwind,lots", /list.csv:2: spend is "lots", which is not a number/],
    ["kind,spend\nwind,1,000", /list.csv:2: this row has more cells/],
    ["kind;spend\nwind;1,500", /list.csv:2: .*could be 1500 or 1.5. Set decimal/],
    ["kind,spend\nwind,2000000000", /list.csv:2: spend: give million dollars/],
    ["kind,state,spend\nwind,IA,", /list.csv:2: say how large it is/],
    ["name,kind,spend\nA,wind,5\na,solar,5", /list.csv:3: another project is called "a"/],
    ["name,kind,year,spend\nA,wind,2027,5\nA,solar,2028,5", /list.csv:3: this project's kind is given again/],
    ["name,kind,spend", /list.csv: it lists no projects/],
    ["year,coal_price\n2030,5", /list.csv:1: there are no headings of projects/],
  ])("refuses %j", async (text, message) => {
    await expect(listed(text)).rejects.toThrow(message);
  });

  it("takes figures for one of its projects from the scenario, or from a setting", async () => {
    const text = "name,kind,spend 2027,spend 2028\nSt. Paul,wind,1,2\nOther,solar,3,";
    const amended = { name: "St. Paul", kind: "wind", spend: { 2027: 1, 2028: 9 } };
    const set = { "policy.projects.St Paul.spend.2028": 9 };
    for (const how of [{ set }, { more: [{ name: "st. paul", spend: { 2028: 9 } }] }])
      expect((await listed(text, how)).projects).toEqual([
        amended,
        { name: "Other", kind: "solar", spend: { 2027: 3 } },
      ]);
    await expect(listed(text, { set: { "policy.projects.Othr.credit": 5 } })).rejects.toThrow(
      /unknown project "othr". Did you mean "Other"/,
    );
  });
});

describe("projects in a scenario", () => {
  const refusal = (project) => {
    const cwd = folder({
      "s.yaml": `policy:\n  projects:\n    - { name: A, kind: solar, spend: 1 }\n    - ${project}\n`,
    });
    return run(join(cwd, "s.yaml"), { cache: false, tables: ["projects"] });
  };

  it.each([
    ["{ spend: 5 }", /s.yaml:4: policy.projects.1: say what is built/],
    ["{ kind: wind, spend: -5 }", /1.spend: give million dollars, from 0/],
    ["{ kind: wind, spend: 5, start: 2020 }", /1.start: 2020 is history/],
    ["{ kind: wind, spend: { 2027: 5 }, start: 2027 }", /1.start: the years are given already/],
    ["{ kind: wind, spend: 5, capacity: 5, cost: 1000 }", /1.cost: spend and capacity set it/],
    ["{ kind: wind, spend: 5, capacity_factor: 0.4 }", /give a percent, such as 40/],
    ["{ kind: wind, spend: 5, imported: 95 }", /can import at most 74%/],
    ["{ kind: lng_terminal, capacity: 300 }", /billion cubic feet a day/],
    ["{ shares: { machinry: 1 }, spend: 5 }", /shares.machinry: .*Did you mean "machinery"/],
    ["{ shares: { oil_gas: 1 }, spend: 5 }", /follows energy quantities/],
    ["{ shares: { machinery: 1 }, capacity: 5 }", /only a kind has a capacity/],
    ["{ name: a, kind: wind, spend: 5 }", /1.name: another project is called "a"/],
    ["{ file: x.csv, credit: 5 }", /1.credit: an entry with a file takes only/],
  ])("refuse %s", async (project, message) => {
    await expect(refusal(project)).rejects.toThrow(message);
  });

  it("blame a setting for its own fault", () => {
    const scenario = { policy: { projects: [{ name: "A", kind: "wind", spend: 1 }] } };
    expect(() => loadScenario(scenario, { "policy.projects.a.credit": 300 })).toThrow(
      /^--set: .*credit: give a number of at most 100/,
    );
    expect(() => loadScenario(scenario, { "policy.projects.b.credit": 3 })).toThrow(/^--set: .*Did you mean "a"/);
  });

  it("are read as people type them, and named where they are not", async () => {
    const cwd = folder({
      "s.yaml":
        "policy:\n  projects:\n    - list.csv\n    - { Kind: Wind, state: Iowa, spend: '$1,000', credit: 30% }\n",
      "list.csv": "kind,state,spend\nwind,IA,5",
    });
    const { record, tables } = await run(join(cwd, "s.yaml"), { cache: false, tables: ["projects"] });
    expect(record.scenario.policy.projects[1]).toEqual({ kind: "wind", state: "IA", spend: 1000, credit: 30 });
    expect([...new Set(rows(tables.projects).map(({ project }) => project))]).toEqual(["wind IA", "wind IA 2"]);
  });
});
