import { readFileSync, writeFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { s3Store } from "../../cache/s3.js";
import { s3Address } from "../../cache/s3-address.js";
import { start } from "../support/command.js";
import { contents, filesIn, folder } from "../support/files.js";
import { formulaPlugin, toySweep } from "../support/plugins.js";
import { stagesThatRan } from "../support/results.js";
import { listen, S3_ENV, startS3 } from "../support/servers.js";

/** A run on a machine of its own, with an empty local cache unless `cwd` is given. */
async function machine(flags, { env = {}, cwd = folder() } = {}) {
  const done = await start(cwd, ["run", "--tables", "national", "--json", ...flags], { env: { ...S3_ENV, ...env } })
    .done;
  return {
    ...done,
    cwd,
    ran: done.stdout && stagesThatRan(JSON.parse(done.stdout)),
    warnings: done.stderr.match(/^warning.*/gm) ?? [],
  };
}

const ALL = ["population", "labor_force", "projects", "energy", "drivers", "national"];

describe("a remote cache on a real S3 server", () => {
  it("serves one machine's work to another, and keeps the secret to itself", async () => {
    const { url, endpoint, directory } = await startS3();
    const first = await machine(["--remote-cache", url]);
    const second = await machine(["--remote-cache", "s3://bucket/team"], { env: { AWS_ENDPOINT_URL_S3: endpoint } });
    expect([first.ran, second.ran, first.warnings, second.warnings]).toEqual([ALL, [], [], []]);
    expect((await machine([], { cwd: second.cwd })).ran).toEqual([]);
    expect(JSON.stringify([first, contents(first.cwd), contents(directory)])).not.toContain(
      S3_ENV.AWS_SECRET_ACCESS_KEY,
    );
  });

  it("is not written in read-only mode, and is filled from a warm local cache otherwise", async () => {
    const { url, directory } = await startS3();
    const { cwd } = await machine(["--remote-cache", url, "--remote-read-only"]);
    expect(filesIn(directory)).toEqual([]);
    expect((await machine(["--remote-cache", url], { cwd })).ran).toEqual([]);
    expect((await machine(["--remote-cache", url, "--remote-read-only"])).ran).toEqual([]);
  });

  it("gives a miss and a repair for a damaged object", async () => {
    const { url, directory } = await startS3();
    const { key } = JSON.parse((await machine(["--remote-cache", url])).stdout).stages.find(
      ({ name }) => name === "drivers",
    );
    const object = join(
      directory,
      filesIn(directory).find((name) => name.includes(key) && name.endsWith("_object")),
    );
    writeFileSync(object, readFileSync(object).with(500, 1));
    expect((await machine(["--remote-cache", url])).ran).toEqual(["drivers"]);
    expect((await machine(["--remote-cache", url])).ran).toEqual([]);
  });

  it("shares a sweep's points", async () => {
    const { url } = await startS3();
    const files = {
      "toy.ts": formulaPlugin("x"),
      "w.json": toySweep("monte-carlo", { x: { uniform: [0, 1] } }, { samples: 50 }),
    };
    const sweep = async () =>
      JSON.parse(
        (await start(folder(files), ["sweep", "w.json", "--json", "--remote-cache", url], { env: S3_ENV }).done).stdout,
      ).points;
    expect([await sweep(), await sweep()]).toMatchObject([{ computed: 50 }, { computed: 0, cached: 50 }]);
  });

  it.each([
    ["a wrong key", (url) => url, { AWS_ACCESS_KEY_ID: "wrong" }, "403"],
    ["a missing bucket", (url) => url.replace("bucket", "other"), {}, "NoSuchBucket"],
  ])("costs one warning for %s", async (_, address, env, cause) => {
    const { status, ran, warnings } = await machine(["--remote-cache", address((await startS3()).url)], { env });
    expect([status, ran, warnings]).toEqual([0, ALL, [expect.stringContaining(cause)]]);
  });
});

describe("an outage", () => {
  it.each([
    ["silence", () => {}, "no answer in time"],
    ["a dropped connection", (socket) => socket.once("data", () => socket.destroy()), "cannot use the remote cache"],
    [
      "an answer that stops halfway",
      (socket) => socket.once("data", () => socket.write("HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\nx")),
      "no answer in time",
    ],
  ])("by %s costs one warning and no second wait", async (_, behave, cause) => {
    let requests = 0;
    const port = await listen(createServer((socket) => behave(socket.once("data", () => requests++))));
    const { status, ran, warnings } = await machine(["--remote-cache", `http://127.0.0.1:${port}/bucket`]);
    expect([status, ran, warnings]).toEqual([0, ALL, [expect.stringContaining(cause)]]);
    // Two stages start at once, and each asks for its entry and its last recipe together.
    expect(requests).toBeLessThanOrEqual(4);
  });
});

it("lists a folder that takes several pages", async () => {
  const names = ["a", "b", "c"].map((digit) => `points/x/${digit.repeat(64)}`);
  const pager = createHttpServer((request, response) => {
    const next = names.indexOf(new URL(request.url, "http://host").searchParams.get("start-after")) + 1;
    response.end(`<Key>${names[next]}</Key><IsTruncated>${next < 2}</IsTruncated>`);
  });
  expect(await s3Store(`http://127.0.0.1:${await listen(pager)}/bucket`, true, {}).list("points/x")).toEqual(names);
});

it("reads addresses, and refuses one with credentials without repeating them", () => {
  expect(s3Address("s3://models/a/b/", { AWS_REGION: "us-west-2" })).toEqual({
    bucket: "https://models.s3.us-west-2.amazonaws.com",
    prefix: "a/b/",
    region: "us-west-2",
  });
  expect(() => s3Address("https://me:secret@example.org/bucket", {})).toThrow(
    /^--remote-cache: keep credentials out of the URL\. Set [A-Z_ and]+\.$/,
  );
  expect(() => s3Address("bucket", {})).toThrow("s3://BUCKET/PREFIX");
});
