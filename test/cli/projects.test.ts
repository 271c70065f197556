import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { openmam } from "../support/command.js";
import { folder, ROOT, read } from "../support/files.js";

const GUIDE = read(ROOT, "docs", "projects.md");
const blocks = (language) =>
  [...GUIDE.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"))].map(([, text]) => text);
const COMMANDS = blocks("sh").flatMap((text) => text.trim().split("\n"));

async function follow(...which) {
  const cwd = folder();
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  const outputs = [];
  for (const i of which) {
    const { status, stdout, stderr } = await openmam(cwd, ...COMMANDS[i].split(" ").slice(1));
    expect(status, stderr).toBe(0);
    outputs.push(stdout);
  }
  return { cwd, outputs };
}
const figuresIn = (text, label) =>
  text
    .split("\n")
    .find((line) => line.includes(label))
    .split(/ {2,}/)
    .slice(2)
    .map((cell) => Number(cell.replaceAll(",", "")));

it("shows in the guide the examples as they are", () => {
  expect(COMMANDS).toHaveLength(3);
  for (const [language, file] of [
    ["yaml", "wind-farm.yaml"],
    ["yaml", "projects/scenario.yaml"],
    ["yaml", "projects/sweep.yaml"],
    ["csv", "projects/projects.csv"],
  ])
    expect(blocks(language)).toContain(read(ROOT, "examples", file).replace(/^#.*\n/, ""));
});

it("runs the guide's wind farm, and sets gross beside net", async () => {
  const { cwd, outputs } = await follow(0);
  for (const label of ["building: job-years", "lasting jobs"])
    for (const [j, shown] of figuresIn(blocks("text")[0], label).entries())
      expect(figuresIn(outputs[0], label)[j] / shown, label).toBeCloseTo(1, 1);
  const [gross, net, local] = ["jobs, gross", "jobs, net ", "net, in Iowa"].map(
    (label) => figuresIn(outputs[0], label)[0],
  );
  expect(gross > net && net > local && local > 1000).toBe(true);
  expect(outputs[0]).toContain("Gross effects count all the work");
  const report = read(cwd, "wind", "report.html");
  for (const title of ["Gross and net", "job-years", "Net jobs by state in 2027", "Occupations needed to build"])
    expect(report).toContain(title);
  expect(read(cwd, "wind", "projects.csv")).toMatch(
    /^project,phase,effect,variable,.*\r?\nPrairie wind,building,direct,jobs,/,
  );
});

it("runs the guide's list, and sweeps one of its projects", async () => {
  const { cwd, outputs } = await follow(1, 2);
  expect(outputs[0]).toContain("The 3 projects cost");
  expect(figuresIn(outputs[0], "lasting jobs")[0]).toBe(150 + 7 + 12);
  const points = read(cwd, "sizes", "results.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));
  const jobs = (capacity, imported) => points.find(([mw, part]) => mw === capacity && part === imported)[2];
  expect(jobs(600, 40) / jobs(150, 40)).toBeCloseTo(4, 6);
  expect(jobs(300, 40)).toBeGreaterThan(1.3 * jobs(300, 70));
});

it.each([
  ["{ kind: windmill, spend: 5 }", /s.yaml:3: policy.projects.0.kind: unknown kind "windmill". Did you mean "wind"\?/],
  [
    "{ kind: wind, state: ZZ, spend: 5 }",
    /s.yaml:3: policy.projects.0.state: "ZZ" is not a state. Give its postal code/,
  ],
  [
    "{ shares: { construction: 0.6, machinery: 0.6 }, spend: 5 }",
    /s.yaml:3: .*shares: they add to 1.2. Make them add to 1/,
  ],
  ["{ kind: wind, spend: { 2023: 5 } }", /s.yaml:3: .*spend.2023: 2023 is history, which never moves. Start in 2025/],
])("exits 2 for %s, with the place and the mend", async (project, message) => {
  const { status, stderr } = await openmam(
    folder({ "s.yaml": `policy:\n  projects:\n    - ${project}\n` }),
    "run",
    "s.yaml",
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
