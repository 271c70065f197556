import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { diff, run, sweep } from "../../index.js";
import { ticksFor } from "../../report/charts.js";
import { gdpParts } from "../../report/economy.js";
import { figure, signed } from "../../report/words.js";
import { CHROMIUM } from "../../scripts/chromium.js";
import { openmam } from "../support/command.js";
import { filesIn, folder, read } from "../support/files.js";
import { needing } from "../support/needs.js";
import { changing, finder, sum } from "../support/results.js";

const HOSTILE = '<img src="x" onerror="alert(1)"></title><!--stages--> $& Oil';
const OIL = changing(
  { crude_oil_price: 50 },
  { name: HOSTILE, policy: { carbon_fee: { price: 30, recycle: { households: 1 } } } },
);

describe("a report", () => {
  it("writes figures and picks axes as a reader expects", () => {
    expect([figure(-1234567.891, 1), signed(0.004), signed(-0.004), signed(2, 0)]).toEqual([
      "−1,234,567.9",
      "0.00",
      "0.00",
      "+2",
    ]);
    expect([ticksFor(-3, 14), ticksFor(0, 0).length]).toEqual([[-5, 0, 5, 10, 15], 3]);
  });

  it("has parts of GDP that add up to its change, and a headline from the tables", async () => {
    const out = folder();
    const { tables } = await run(OIL, { cache: false, tables: ["national", "demand_baseline"], out });
    const national = finder(tables.national);
    for (const year of [2025, 2040])
      expect(sum([...gdpParts(tables).values()], (path) => path[year - 2017])).toBeCloseTo(
        national("real_gdp", year).percent,
        7,
      );
    const [peak] = Array.from({ length: 26 }, (_, t) => national("real_gdp", 2025 + t)).sort(
      (a, b) => a.percent - b.percent,
    );
    expect(read(out, "report.html")).toContain(`Real GDP is ${(-peak.percent).toFixed(2)}% lower in ${peak.year}`);
    const prices = national("gdp_price_index", 2024).baseline / national("gdp_price_index", 2017).baseline;
    expect(read(out, "report.html")).toContain(`($${(-peak.change * prices).toFixed(0)} billion of 2024 dollars)`);
  });

  it("shows what was cached, is otherwise the same when repeated, and can be left out", async () => {
    const cwd = folder({ "s.json": JSON.stringify(OIL) });
    const pages = [];
    for (const more of [[], [], ["--json"]]) {
      await openmam(cwd, "run", "s.json", "--tables", "national", ...more);
      pages.push(read(cwd, "results/report.html"));
    }
    const statuses = (page) => [...page.matchAll(/<g class="(\w+)"/g)].map(([, status]) => status);
    expect([new Set(statuses(pages[0])), new Set(statuses(pages[1])), pages[2]]).toEqual([
      new Set(["ran"]),
      new Set(["cached"]),
      pages[1],
    ]);
    expect(pages[0].split("How it was computed")[0]).toBe(pages[1].split("How it was computed")[0]);
    await openmam(cwd, "run", "s.json", "--tables", "national", "--set", "name=Renamed");
    expect(read(cwd, "results/report.html")).toContain("<h1>Renamed</h1>");
    await openmam(cwd, "run", "s.json", "--tables", "national", "--no-report", "--out", "bare");
    expect(filesIn(join(cwd, "bare"))).toEqual(["national.csv", "run.json"]);
  });
});

needing("Chromium", CHROMIUM)("in a browser", () => {
  let browser = null;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser.close());

  const sweepOf = (design) => (out) =>
    sweep(
      {
        scenario: { engine: "surface", name: HOSTILE },
        design,
        samples: design === "sobol" ? 16 : undefined,
        factors: {
          "energy.change.crude_oil_price": { uniform: [-40, 60] },
          "energy.change.coal_price": { uniform: [0, 20] },
        },
        outputs: [
          { table: "national", variable: "real_gdp", year: [2025, 2030, 2050] },
          { table: "national", variable: "cpi", year: 2030, name: HOSTILE },
        ],
      },
      { cache: false, workers: 1, out },
    );

  it.each([
    [
      "a run",
      (out) => run(OIL, { cache: false, out, set: { "policy.states.OH.jobs.machinery": 1000 } }),
      [
        "Energy",
        "The economy",
        "What drove the change in GDP",
        "Industries that gain and lose",
        "Census divisions",
        "States",
        "Whose jobs",
        "Who bears the cost",
        "Assumptions and sources",
        "How it was computed",
      ],
    ],
    [
      "the baseline",
      (out) => run({ name: HOSTILE, engine: "surface" }, { cache: false, out }),
      ["Energy", "The economy"],
    ],
    ["a Sobol sweep", sweepOf("sobol"), ["The range of results", "How far each factor moves them", "Sobol indices"]],
    ["a sweep of one factor at a time", sweepOf("one-at-a-time"), ["How far each factor moves them"]],
    [
      "a diff",
      async (out) => {
        const tables = ["national", "industry", "regional"];
        await run(OIL, { cache: false, tables, out: join(out, "a") });
        await run(changing({ coal_production: -30 }), { cache: false, tables, out: join(out, "b") });
        await diff(join(out, "a"), join(out, "b"), { report: join(out, "report.html") });
      },
      ["The economy", "Industries", "Census divisions"],
    ],
  ])(
    "the page of %s fits a desktop and a phone, asks for nothing, and shows text as text",
    async (_, make, headings) => {
      const out = folder();
      await make(out);
      expect(read(out, "report.html")).not.toMatch(/NaN|undefined|Infinity/);
      const url = pathToFileURL(join(out, "report.html")).href;
      for (const width of [1280, 360]) {
        const page = await browser.newPage({ viewport: { width, height: 800 } });
        const events = [];
        for (const kind of ["console", "pageerror", "dialog"]) page.on(kind, (event) => events.push(event));
        page.on("request", (request) => request.url() === url || events.push(request.url()));
        await page.goto(url);
        expect(await page.locator("h2").allTextContents()).toEqual(expect.arrayContaining(headings));
        expect([await page.locator("h1").textContent(), await page.locator("img, script").count()]).toEqual([
          expect.stringContaining(HOSTILE),
          0,
        ]);
        const faults = await page.evaluate(() => {
          const isOutside = (inner, outer) => inner.left < outer.left - 1 || inner.right > outer.right + 1;
          const cut = [...document.querySelectorAll("svg text")].filter((text) =>
            isOutside(text.getBoundingClientRect(), text.closest("svg").getBoundingClientRect()),
          );
          const bare = [...document.querySelectorAll("figure")].filter(
            (one) =>
              !one.querySelector("figcaption b")?.textContent || !one.querySelector("figcaption span")?.textContent,
          );
          return {
            cut: cut.map((text) => text.textContent),
            bare: bare.length,
            overflow: document.documentElement.scrollWidth - innerWidth,
          };
        });
        expect([faults, events]).toEqual([{ cut: [], bare: 0, overflow: 0 }, []]);
        await page.close();
      }
    },
  );
});
