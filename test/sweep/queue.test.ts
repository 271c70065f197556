import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { Worker } from "bullmq";
import { Redis } from "ioredis";
import { expect, it, onTestFinished } from "vitest";
import { openExchange } from "../../sweep/queue/exchange.js";
import { jobDigest, QUEUE, replyKey } from "../../sweep/queue/redis.js";
import { openmam, start } from "../support/command.js";
import { folder, read } from "../support/files.js";
import { calls, formulaPlugin, toySweep } from "../support/plugins.js";
import { listen, S3_ENV, startRedis, startS3, until, withRedis } from "../support/servers.js";

const SWEEP = toySweep("monte-carlo", { x: { uniform: [0, 1] } }, { samples: 200 });
// It logs to the working folder of whichever process runs it.
const SLOW = formulaPlugin("x * inputs.n.numRows", {
  log: "log",
  inputs: "{ n: TABLES.national }",
  before: "await new Promise((resolve) => setTimeout(resolve, 15));",
});

function background(cwd, args) {
  const started = start(cwd, args, { env: S3_ENV });
  onTestFinished(() => started.child.kill("SIGKILL"));
  return { ...started, cwd };
}

async function worker(url, files, ...flags) {
  const started = background(folder(files), ["worker", "--queue", url, "--workers", "1", ...flags]);
  await until(() => started.output.stderr.includes("Waiting"));
  return started;
}

withRedis("a sweep on a queue", () => {
  it("loses no point and counts none twice when one of two workers is killed", async () => {
    const [{ url }, s3] = await Promise.all([startRedis(), startS3()]);
    const remote = ["--remote-cache", s3.url];
    const [doomed, survivor] = await Promise.all([0, 1].map(() => worker(url, { "toy.ts": SLOW }, ...remote)));
    const sweep = background(folder({ "toy.ts": SLOW, "w.json": SWEEP }), [
      "sweep",
      "w.json",
      "--queue",
      url,
      "--json",
      ...remote,
    ]);
    await until(() => calls(doomed.cwd, "log").length >= 20);
    doomed.child.kill("SIGKILL");

    const { status, stdout } = await sweep.done;
    expect([status, JSON.parse(stdout).points]).toEqual([0, { total: 200, computed: 200, cached: 0, failed: 0 }]);
    expect([calls(sweep.cwd, "log"), calls(survivor.cwd, "log").length > 0]).toEqual([[], true]);
    expect(survivor.output.stderr).toMatch(/national +cached/);
    await openmam(sweep.cwd, "sweep", "w.json", "--no-cache", "--out", "local", "--workers", "4");
    expect(read(sweep.cwd, "results/results.csv")).toBe(read(sweep.cwd, "local/results.csv"));
    survivor.child.kill("SIGTERM");
    expect((await survivor.done).status).toBe(0);
  });

  it("gives every point its own result when Redis goes back to a snapshot, in this sweep and the next", async () => {
    const first = await startRedis();
    const redis = new Redis(first.url).on("error", () => {});
    onTestFinished(() => redis.disconnect());
    const files = {
      "toy.ts": formulaPlugin("2 * x", { log: "log", before: "await new Promise((go) => setTimeout(go, 30));" }),
    };
    const { cwd } = await worker(first.url, files);
    const sweepOf = (seed) => {
      const design = toySweep("monte-carlo", { x: { uniform: [0, 1] } }, { samples: 150, seed });
      return background(folder({ ...files, "w.json": design }), [
        "sweep",
        "w.json",
        "--queue",
        first.url,
        "--workers",
        "1",
      ]);
    };
    const sweeps = [sweepOf(1)];
    await until(() => calls(cwd, "log").length >= 10);
    await redis.save();
    const saved = calls(cwd, "log").length;
    await until(() => calls(cwd, "log").length >= saved + 30);
    first.child.kill("SIGKILL");
    await once(first.child, "close");
    await startRedis(first);
    sweeps.push(sweepOf(2));

    for (const sweep of sweeps) {
      expect((await sweep.done).status).toBe(0);
      const rows = calls(sweep.cwd, "results/results.csv")
        .slice(1)
        .map((line) => line.split(",").map(Number));
      expect([rows.length, rows.filter(([x, f]) => !(Math.abs(f - 2 * x) < 1e-12))]).toEqual([150, []]);
    }
    const lives = await Promise.all((await redis.keys("openmam:*")).map((key) => redis.ttl(key)));
    expect(lives).not.toContain(-1);
  });

  it("sends a job again if its reply answers other points", async () => {
    const { url } = await startRedis();
    const redis = new Redis(url, { maxRetriesPerRequest: null });
    const replies = [
      { answers: "other points", reply: { results: [{ values: [1] }], ms: 1 } },
      { answers: undefined, reply: { results: [{ values: [2] }], ms: 1 } },
    ];
    const answer = ({ id, data }) => {
      const { answers = jobDigest(data), reply } = replies.shift();
      return redis.set(replyKey(id), JSON.stringify({ answers, reply }));
    };
    const mock = new Worker(QUEUE, answer, { connection: redis });
    const exchange = await openExchange(url, "{}", () => {});
    const reply = await exchange.ask([[5]]);
    await Promise.all([exchange.close(), mock.close()]);
    redis.disconnect();
    expect(reply.results).toEqual([{ values: [2] }]);
  });

  it("is refused, unrun, by workers whose plug-in differs or is missing, and done by one that has it", async () => {
    const { url } = await startRedis();
    const other = `${SLOW}\nappendFileSync("loaded", "");`;
    const refusing = await Promise.all([worker(url, { "toy.ts": other }), worker(url, {})]);
    const cwd = folder({ "toy.ts": SLOW, "w.json": SWEEP });
    const { status, stderr } = await background(cwd, ["sweep", "w.json", "--queue", url]).done;
    expect([status, stderr]).toEqual([1, expect.stringContaining("error: the workers refuse this sweep")]);
    expect(refusing.map(({ output }) => output.stderr)).toEqual([
      expect.stringContaining("fingerprint of the plug-in toy.ts differs"),
      expect.stringContaining("not under this worker's folder"),
    ]);
    expect(existsSync(join(refusing[0].cwd, "loaded"))).toBe(false);

    await worker(url, {}, "--plugin", join(cwd, "toy.ts"));
    expect(
      JSON.parse((await background(cwd, ["sweep", "w.json", "--queue", url, "--json", "--workers", "2"]).done).stdout)
        .points.computed,
    ).toBe(200);
  });

  it("says that it waits for a worker, and stops if Redis goes away", async () => {
    const { url, child } = await startRedis();
    const sweep = background(folder({ "toy.ts": SLOW, "w.json": SWEEP }), ["sweep", "w.json", "--queue", url]);
    await until(() => sweep.output.stderr.includes("no worker is on the queue"));
    child.kill("SIGKILL");
    const { status, stderr } = await sweep.done;
    expect([status, stderr]).toEqual([1, expect.stringMatching(/error: lost the connection to Redis[^\n]*\n$/)]);
  });
});

it("says when Redis does not answer, without its password", async () => {
  const port = await listen(createServer());
  const { status, stderr } = await openmam(folder(), "worker", "--queue", `redis://:hush@127.0.0.1:${port}`);
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot reach Redis")]);
  expect(stderr).not.toContain("hush");
});
