import { request } from "node:http";
import { join, normalize } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { serve } from "../../explorer/server.js";
import { openStudy } from "../../explorer/study.js";
import { filesIn, folder, ROOT } from "../support/files.js";
import { toyStage } from "../support/plugins.js";

describe("the server", () => {
  const start = async (port = 0) => {
    const { server, url } = await serve(new Map([["index.html", Buffer.from("page")]]), port);
    onTestFinished(() => server.close());
    return { url, ...server.address() };
  };

  it("listens on loopback, answers to its own names, and gives only the page's files", async () => {
    const { address, port, url } = await start();
    const status = (options) =>
      new Promise((resolve) =>
        request({ host: address, port, agent: false, ...options }, (response) =>
          resolve(response.resume().statusCode),
        ).end(),
      );
    expect([address, await (await fetch(url)).text()]).toEqual(["127.0.0.1", "page"]);
    const hosts = [
      `localhost:${port}`,
      `other.test:${port}`,
      `localhost.other.test:${port}`,
      "localhost:1",
      "localhost",
    ];
    expect(await Promise.all(hosts.map((host) => status({ headers: { host } })))).toEqual([200, 403, 403, 403, 403]);
    const paths = ["/index.html?a", "/package.json", "/../package.json", "/%2e%2e/package.json"];
    expect(await Promise.all(paths.map((path) => status({ path })))).toEqual([200, 404, 404, 404]);
    expect(await status({ method: "POST" })).toBe(405);
  });

  it("says so if the port that was asked for is taken", async () => {
    const { port } = await start();
    await expect(start(port)).rejects.toThrow(`--port: cannot listen on port ${port}`);
  });
});

describe("what goes into a page", () => {
  it.each([
    [{ top: 'import { readFileSync } from "node:fs";' }, "readFileSync.length", "node:fs"],
    [{ top: 'import { basename } from "node:path";' }, 'basename("a").length', "node:path"],
    [{}, "Number(process.env.X)", "process"],
  ])("names a plug-in that needs Node", async (options, formula, need) => {
    const directory = folder({ "s.yaml": "plugins: [toy.ts]", "toy.ts": toyStage(formula, options) });
    await expect(openStudy(join(directory, "s.yaml"), {})).rejects.toThrow(
      `toy.ts: this plug-in needs ${need}, so it cannot run in a page`,
    );
  });

  it("holds all of the pack", async () => {
    const { pack } = (await openStudy(undefined, {})).materials;
    expect(Object.keys(pack).map(normalize).sort()).toEqual(filesIn(join(ROOT, "packs", "us")));
  });

  it("refuses a cycle's command", async () => {
    const directory = folder({ "s.yaml": "name: x\ncycle:\n  command: [node, -v]" });
    await expect(openStudy(join(directory, "s.yaml"), {})).rejects.toThrow(
      "s.yaml:3: cycle.command: a page cannot run a program",
    );
  });

  it("names no folder of this machine", async () => {
    const directory = folder({ "oil.csv": "year,crude_oil_price (percent)\n2030,10\n", "toy.ts": toyStage("1") });
    const study = await openStudy(join(directory, "oil.csv"), { set: { plugins: [join(directory, "toy.ts")] } });
    expect(study.examples[0].scenario).toEqual({ name: "oil.csv", energy: { file: "oil.csv" }, plugins: ["toy.ts"] });
    expect(JSON.stringify(study)).not.toContain("openmam test-");
  });
});
