import { join } from "node:path";
import { concat, filter, firstValueFrom, lastValueFrom, NEVER, of, Subject, tap, toArray } from "rxjs";
import { expect, it } from "vitest";
import { createCache, run, runLive } from "../../index.js";
import { folder, read } from "../support/files.js";

const oil = (percent) => ({
  name: `oil ${percent}`,
  engine: "surface",
  energy: { change: { crude_oil_price: percent } },
});
const OPTIONS = { cache: false, tables: ["national"] };
const isEnd = ({ type }) => type === "finished" || type === "failed";
const values = ({ tables }) => [...tables.national.getChild("value").toArray()];

it("cancels a run for a newer scenario, and gives that one's result alone", async () => {
  const [scenarios, out] = [new Subject(), folder()];
  const interrupt = (event) => {
    if (event.stage?.name !== "energy" || event.request.name !== "oil 10") return;
    scenarios.next(oil(30));
    scenarios.complete();
  };
  const all = lastValueFrom(runLive(scenarios, { ...OPTIONS, out }).pipe(tap(interrupt), toArray()));
  scenarios.next(oil(10));
  const events = await all;
  const started = events.filter(({ type, name }) => type === "stage-started" && name === "national");
  expect(started.map(({ request }) => request.name)).toEqual(["oil 30"]);
  const ends = events.filter(isEnd);
  expect(ends.map(({ type, request }) => [type, request.name])).toEqual([["finished", "oil 30"]]);
  expect(values(ends[0].result)).toEqual(values(await run(oil(30), OPTIONS)));
  expect(JSON.parse(read(out, "run.json")).scenario.name).toBe("oil 30");
});

it("goes on after an error, and reruns only what an edit affects", async () => {
  const scenarios = new Subject();
  const ends = [];
  const subscription = runLive(scenarios, { tables: ["national"], cache: join(folder(), "cache") })
    .pipe(filter(isEnd))
    .subscribe((event) => ends.push(event));
  for (const [i, scenario] of [oil(10), { energi: {} }, { ...oil(10), name: "again" }].entries()) {
    scenarios.next(scenario);
    await expect.poll(() => ends.length, { timeout: 60_000 }).toBe(i + 1);
  }
  subscription.unsubscribe();
  expect(ends.map(({ type }) => type)).toEqual(["finished", "failed", "finished"]);
  expect(ends[1].error.message).toContain("energi");
  expect(new Set(ends[2].result.record.stages.map(({ status }) => status))).toEqual(new Set(["cached"]));
});

it("gives tables that a program can write to without harm to later runs", async () => {
  const options = { cache: createCache(), tables: ["national", "energy_baseline"] };
  const next = async () =>
    (await firstValueFrom(runLive(concat(of(oil(10)), NEVER), options).pipe(filter(isEnd)))).result;
  const first = await next();
  const [before, baseline] = [values(first), first.tables.energy_baseline.get(0).value];
  for (const { tables } of [first, await next()])
    for (const table of Object.values(tables)) table.getChild("value").toArray().fill(1);
  const last = await next();
  expect([values(last), last.tables.energy_baseline.get(0).value]).toEqual([before, baseline]);
});
