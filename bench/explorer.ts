import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { CHROMIUM } from "../scripts/chromium.js";
import { COMMAND, median, report, SCRATCH, time } from "./measure.js";
import { sweepOf } from "./sweeps.js";

const [ROUNDS, POINTS, EDITS_A_ROUND, EDITS_A_REST] = [5, 1000, 60, 50];
const [WARMING_EDITS, EDITS] = [500, 1000];

interface Delays {
  readonly national: number;
  readonly allButStates: number;
}

let moves = 0;

/** Moves the oil price's slider, each time to a place that the cache has lost. A chart counts once it is laid out. */
async function slide(page: Page, times: number): Promise<Delays[]> {
  const values = Array.from({ length: times }, () => ((37 * moves++) % 149) + 1);
  const delays = await page.evaluate(async (values) => {
    const [slider, economy, results] = ["slide:energy.change.crude_oil_price", "section-economy", "results"].map(
      (id) => document.getElementById(id) as HTMLInputElement,
    );
    const laidOut = (target: Element, changes: MutationObserverInit, isReady: () => boolean): Promise<number> =>
      new Promise((resolve) =>
        new MutationObserver((_, observer) => {
          if (!isReady()) return;
          observer.disconnect();
          target.getBoundingClientRect();
          resolve(performance.now());
        }).observe(target, changes),
      );
    const all = [];
    for (const value of values) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const ends = Promise.all([
        laidOut(economy, { childList: true }, () => true),
        laidOut(results, { attributes: true }, () => results.dataset.state !== "running"),
      ]);
      const start = performance.now();
      slider.value = String(value);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      const [national, allButStates] = (await ends).map((end) => end - start);
      if (results.dataset.state === "failed") throw new Error(`the page failed at ${value}%`);
      all.push({ national, allButStates });
    }
    return all;
  }, values);
  await page.waitForSelector("[data-state=done]");
  return delays;
}

/** Resident in the page's process, which holds its workers too, once garbage is collected. */
async function megabytes(browser: Browser, page: Page): Promise<number> {
  for (const context of [page, ...page.workers()])
    await (context as Page).evaluate("gc(); new Promise((go) => setTimeout(() => go(gc()), 500))");
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const kilobytes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" }).trim().split(/\s+/);
  return (Math.max(...kilobytes.map(Number)) * 1024) / 1e6;
}

async function withPage(use: (page: Page, browser: Browser) => Promise<void>): Promise<void> {
  if (!CHROMIUM) {
    console.log("Page: skipped, since it needs chromium on the PATH");
    return;
  }
  time(COMMAND, "explore", "--out", "page");
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--js-flags=--expose-gc"] });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(120_000);
    await page.goto(pathToFileURL(join(SCRATCH, "page", "index.html")).href);
    await page.waitForSelector("[data-state=done]");
    await use(page, browser);
  } finally {
    await browser.close();
  }
}

export function benchExplorer(): Promise<void> {
  return withPage(async (page) => {
    const [points, delays]: [number[], Delays[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      points.push(time(...sweepOf("structural", POINTS), "--no-cache", "--workers", "1") / POINTS);
      delays.push(...(await slide(page, EDITS_A_ROUND)));
    }
    const point = median(points);
    for (const [what, key, most] of [
      ["national charts", "national", 3],
      ["all but the states", "allButStates", 6],
    ] as const) {
      const ms = median(delays.map((one) => one[key]));
      report(
        `Page: ${what} / a sweep's point`,
        ms / point,
        { most },
        `${ms.toFixed(1)} ms against ${point.toFixed(1)} ms`,
      );
    }
  });
}

/** The slider rests now and then, so that the states run too. The first edits fill the caches. */
export function benchExplorerMemory(): Promise<void> {
  return withPage(async (page, browser) => {
    const after = async (edits: number): Promise<number> => {
      for (let done = 0; done < edits; done += EDITS_A_REST) await slide(page, EDITS_A_REST);
      return megabytes(browser, page);
    };
    const [before, later] = [await after(WARMING_EDITS), await after(EDITS)];
    report(
      "Page: memory after 1,000 more edits / before",
      later / before,
      { most: 1.1 },
      `${later.toFixed(0)} MB against ${before.toFixed(0)} MB`,
    );
  });
}
