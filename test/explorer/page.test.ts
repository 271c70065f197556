import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, it, vi } from "vitest";
import { addressOf } from "../../explorer/page/address.js";
import { run } from "../../index.js";
import { CHROMIUM } from "../../scripts/chromium.js";
import { openmam, start } from "../support/command.js";
import { folder, ROOT, read } from "../support/files.js";
import { DATA, needing, withData } from "../support/needs.js";
import { finder } from "../support/results.js";

const OIL = "energy.change.crude_oil_price";
const HOSTILE = '<img src="x" onerror="alert(1)"></h1></textarea> $& Oil';
const oil = (change) => ({ energy: { change: { crude_oil_price: change } } });

needing("Chromium", CHROMIUM)("the page", () => {
  let [browser, server, page, url] = [];
  /** Errors, dialogs, and requests for anything but the page's own files. */
  const events = [];

  const open = async (address) => {
    const opened = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    opened.setDefaultTimeout(100_000);
    for (const kind of ["console", "pageerror", "dialog"])
      opened.on(kind, (event) => events.push(String(event.text?.() ?? event)));
    opened.on(
      "request",
      (request) =>
        /^blob:/.test(request.url()) ||
        request.url().startsWith(new URL(".", address).href) ||
        events.push(request.url()),
    );
    await opened.goto(address);
    return opened;
  };
  const control = (part, path = "", on = page) => on.locator(`[id="${part}:${path}"]`);
  const settle = (state = "states, done", on = page) =>
    on.waitForSelector(`#results:is(${state.replace(/\w+/g, "[data-state=$&]")})`);
  const visit = async (shared, state) => {
    await page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          addEventListener("hashchange", resolve, { once: true });
          location.hash = hash;
        }),
      typeof shared === "string" ? shared : addressOf(shared),
    );
    await settle(state);
  };
  const downloaded = async (button, on = page) =>
    (await Promise.all([on.waitForEvent("download"), button.click()]))[0].path();
  const csvOf = async (title, on = page) =>
    parse(read(await downloaded(on.getByLabel(`CSV of ${title}`, { exact: true }).first(), on)), {
      columns: true,
      cast: true,
    });
  const inYear = (rows, year) => rows.find(({ Year }) => Year === year);
  /** The command's results for the page's scenario.yaml, with some files beside it. */
  const rerun = async (tables, directory = folder()) => {
    copyFileSync(await downloaded(control("download")), join(directory, "scenario.yaml"));
    const result = await run(join(directory, "scenario.yaml"), { cache: false, tables });
    return { ...Object.fromEntries(tables.map((name) => [name, finder(result.tables[name])])), ...result.record };
  };
  const drop = (name, text) =>
    page.evaluate(
      ([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      [name, text],
    );

  beforeAll(async () => {
    server = start(ROOT, ["explore", "--no-open", "--port", "0"]);
    browser = await chromium.launch({ executablePath: CHROMIUM });
    url = await vi.waitUntil(() => server.output.stdout.trim(), { timeout: 60_000 });
    page = await open(url);
    await settle("done");
  });
  afterEach(() => expect(events.splice(0)).toEqual([]));
  afterAll(async () => {
    server.child.kill();
    await browser.close();
  });

  it("opens on an example, with the nation first, and fits a desktop and a phone", async () => {
    const headings = await page.locator("h2").allTextContents();
    expect(headings[0]).toBe("The economy");
    expect(headings).toEqual(
      expect.arrayContaining(["Energy", "Census divisions", "States", "Whose jobs", "Who bears the cost"]),
    );
    expect(await page.locator("#section-headline").textContent()).toMatch(/Real GDP is [\d.]+% (lower|higher)/);
    expect(await page.locator("#section-economy .limits").textContent()).toContain("its sign is not certain");
    expect(await page.locator("#results").innerHTML()).not.toMatch(/NaN|undefined|Infinity/);
    expect(await page.locator("figure:not(:has(.csv, .stages))").count()).toBe(0);
    await page.setViewportSize({ width: 360, height: 700 });
    await page.click("#sheet");
    await control("slide", OIL).click({ trial: true });
    const overflow = () =>
      [document.documentElement, document.getElementById("side")].map((one) => one.scrollWidth - one.clientWidth);
    expect(await page.evaluate(overflow)).toEqual([0, 0]);
    await page.setViewportSize({ width: 1280, height: 800 });
  });

  it("follows the keyboard, shows what reran, and downloads a scenario that gives the same numbers", async () => {
    await visit({
      scenario: { ...oil(50), outlook: "alternative_electricity", policy: { carbon_fee: { price: 20 } } },
    });
    await control("slide", OIL).focus();
    for (let i = 0; i < 5; i++) await page.keyboard.press("ArrowLeft");
    await settle("done");
    expect(await page.locator(".stages .ran").allTextContents()).toEqual(
      expect.arrayContaining(["national", "states"]),
    );
    expect(await page.locator(".stages .cached").allTextContents()).toContain("population");
    expect(await page.locator(".stale:not(:empty)").count()).toBe(0);

    const { national, states, scenario } = await rerun(["national", "states"]);
    expect(scenario.energy.change).toEqual({ crude_oil_price: 45 });
    for (const row of await csvOf("Real GDP"))
      expect(row["Real GDP"]).toBeCloseTo(national("real_gdp", row.Year).percent, 8);
    const ohio = (await csvOf("Real gross product in 2035")).find(({ Area }) => Area === "Ohio");
    expect(ohio.Value).toBeCloseTo(states("OH", "total", "real_gdp", 2035).percent, 6);

    const chart = page.locator("#section-economy figure").first();
    const tipFor = (year) =>
      new RegExp(`^${year}Real GDP${national("real_gdp", year).percent.toFixed(3).slice(0, -1).replace("-", "−")}`);
    await chart.focus();
    await page.keyboard.press("End");
    expect(await page.locator("#tip").textContent()).toMatch(tipFor(2050));
    await chart.locator("text", { hasText: "2030" }).hover();
    expect(await page.locator("#tip").textContent()).toMatch(tipFor(2030));
    await page.waitForURL(/crude_oil_price%22%3A45/);
  });

  it("compares with a pinned scenario", async () => {
    await visit({ scenario: oil(20) });
    const before = inYear(await csvOf("Real GDP"), 2026)["Real GDP"];
    await control("pin").click();
    await control("value", OIL).fill("-20");
    await page.keyboard.press("Enter");
    await settle();
    const row = inYear(await csvOf("Real GDP"), 2026);
    expect([row.Pinned, Math.sign(row["Real GDP"])]).toEqual([before, -Math.sign(before)]);
    expect(await page.locator("#section-pinned").textContent()).toContain("Difference");
  });

  it("says what is wrong at the lever, keeps the last results dimmed, and goes on", async () => {
    await visit({ scenario: oil(10) });
    await control("value", OIL).fill("-120");
    await page.keyboard.press("Enter");
    await settle("failed");
    expect(await control("lever", OIL).locator(".fault").textContent()).toContain("Give more than -100");
    await page.waitForSelector("#section-economy.stale figure");
    await control("value", OIL).fill("15");
    await page.keyboard.press("Enter");
    await settle();
    expect(await page.locator(".fault, .failure, #section-economy.stale").count()).toBe(0);
  });

  it("takes no code from a link, and shows its text as text", async () => {
    const refusals = [
      [{ scenario: { plugins: [`${url}explorer-page.js`] } }, "can bring no code"],
      [{ scenario: { cycle: { command: ["node"] } } }, "cannot run a program"],
      [{ scenario: { energy: { file: HOSTILE } } }, `does not have "${HOSTILE}"`],
      [{ scenario: { [HOSTILE]: 1, policy: { carbon_fee: { price: HOSTILE } } } }, "unknown key"],
      ["#scenario=%7B%22name", "cut short"],
    ];
    for (const [shared, message] of refusals) {
      await visit(shared, "failed");
      expect([await page.locator("#failure").textContent(), await page.locator("img").count()]).toEqual([
        expect.stringContaining(message),
        0,
      ]);
    }
    await visit({ scenario: { name: HOSTILE }, pinned: { name: HOSTILE } });
    expect([await page.locator("h1").textContent(), await page.locator("img").count()]).toEqual([HOSTILE, 0]);
  });

  it("says why a dropped file is of no use", async () => {
    await drop("notes.csv", "a,b\n1,2\n");
    await settle("failed");
    expect(await page.locator("#failure").textContent()).toContain("notes.csv");
  });

  withData("with a download from EIA", () => {
    it("reads it, and offers its cases", async () => {
      const text = read(DATA, "aeo/as-published/aeo2025_table1_browser_12_cases.csv");
      await drop("table 1.csv", text);
      await control("value", "energy.case").selectOption("Low Oil and Gas Supply");
      await settle();
      const { national, scenario } = await rerun(["national"], folder({ "table 1.csv": text }));
      expect(scenario.energy).toMatchObject({ case: "Low Oil and Gas Supply", reference: "Reference case" });
      expect(inYear(await csvOf("Real GDP"), 2040)["Real GDP"]).toBeCloseTo(national("real_gdp", 2040).percent, 8);
    });
  });

  it("runs from static files on disk, with a plug-in and its levers", async () => {
    const out = folder();
    expect((await openmam(ROOT, "explore", "examples/starter/scenario.yaml", "--out", out)).status).toBe(0);
    const own = await open(pathToFileURL(join(out, "index.html")).href);
    await settle("states, done", own);
    const before = inYear(await csvOf("Fuel tax: Revenue", own), 2030).Scenario;
    for (const [fuel, cents] of [
      ["gasoline", "36.8"],
      ["diesel", "48.8"],
    ]) {
      await control("value", `parameters.fuel_tax.${fuel}_cents`, own).fill(cents);
      await own.keyboard.press("Enter");
    }
    await settle("states, done", own);
    expect(inYear(await csvOf("Fuel tax: Revenue", own), 2030).Scenario).toBeCloseTo(2 * before, 8);
    await own.close();
  });
});
