import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { parse } from "yaml";
import { folder, ROOT, read, write } from "../support/files.js";
import { DATA, withData, withShell } from "../support/needs.js";
import { S3_ENV, startRedis, startS3, withRedis } from "../support/servers.js";

// The package as users get it: packed, and installed in a project outside this folder.
const project = mkdtempSync(join(tmpdir(), "openmam project-"));

async function shell(cwd, script, env = {}) {
  const PATH = join(project, "node_modules", ".bin") + delimiter + process.env.PATH;
  // npm's own settings would point npx back at this checkout.
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
  );
  const child = spawn("bash", ["-ec", script], { cwd, env: { ...inherited, PATH, ...env } });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (data) => {
      output += data;
    });
  }
  const [status] = await once(child, "close");
  expect(status, output).toBe(0);
  return output;
}

function blocks(page, language) {
  return [...read(ROOT, "docs", page).matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"))].map(
    ([, text]) => text,
  );
}

const tsc = (flags) => `node "${join(ROOT, "node_modules/typescript/bin/tsc")}" ${flags}`;

afterAll(() => rmSync(project, { recursive: true, force: true }));

withShell("the installed package", () => {
  beforeAll(async () => {
    // Packed from a copy, since packing builds again, and other tests are using this build.
    const source = join(project, "source");
    for (const name of readdirSync(ROOT).filter(
      (one) => !["node_modules", "dist", ".git", ".openmam", "results"].includes(one),
    )) {
      cpSync(join(ROOT, name), join(source, name), { recursive: true });
    }
    write(project, { "package.json": '{"type": "module", "private": true}' });
    await shell(
      source,
      "git init -q; git add -A; git -c user.name=test -c user.email=test@example.org commit -qm test",
    );
    await shell(source, `ln -s "${join(ROOT, "node_modules")}" node_modules; npm pack --pack-destination ..`);
    await shell(project, "rm source/node_modules; npm install --prefer-offline --no-audit --no-fund ./openmam-*.tgz");
  }, 400_000);

  it.each([
    [
      "globally",
      'npm install --global --prefix . --prefer-offline --no-audit --no-fund "$PROJECT"/openmam-*.tgz',
      "bin",
      "lib/node_modules",
    ],
    [
      "from a git URL",
      'npm install --prefer-offline --no-audit --no-fund "git+$SOURCE"',
      "node_modules/.bin",
      "node_modules",
    ],
  ])(
    "runs the main job, a sweep and a plug-in when installed %s, with its types",
    async (_, install, bin, modules) => {
      const cwd = folder({ "package.json": '{"private": true}' });
      await shell(cwd, install, { PROJECT: project, SOURCE: pathToFileURL(join(project, "source")).href });
      const command = `"${join(cwd, bin, "openmam")}"`;
      const output = await shell(
        cwd,
        `${command} init study; cd study; ${command} run scenario.yaml --format parquet; ${command} sweep sweep.yaml --set engine=surface --out swept; ${tsc("-p .")}`,
      );
      expect(output).toMatch(/fuel_tax +ran[\s\S]*Report: [\s\S]*1024 computed/);
      expect(read(cwd, "study/tsconfig.json")).toContain(join(cwd, modules, "openmam"));
    },
    400_000,
  );

  // V8's compiled code from one release of Node crashes another, so each starts after the others have left theirs.
  // Node 24 rounds some functions' last bit otherwise, which shows in costs a household at about 1e-8 dollars.
  it.each(["20.11.1", "22.12.0", "24.11.0"])(
    "gives the same tables on Node %s",
    async (version) => {
      const cwd = folder({ "package.json": '{"private": true}' });
      await shell(
        cwd,
        `npm install --prefer-offline --no-audit --no-fund node-${process.platform}-${process.arch}@${version}`,
      );
      const installed = join(project, "node_modules/openmam");
      const [own, other] = [process.execPath, `node_modules/node-${process.platform}-${process.arch}/bin/node`].map(
        (node) => `"${node}" "${installed}/dist/openmam.cjs"`,
      );
      const example = `"${installed}/examples/replace-employment/scenario.yaml" --no-cache`;
      const output = await shell(
        cwd,
        `${own} run ${example} --out own; ${other} --version; ${other} run ${example}; ${other} run ${example}; ${other} diff own results --absolute-tolerance 1e-6`,
        { XDG_CACHE_HOME: join(project, "compiled") },
      );
      expect(output).toContain("No differences");
      expect(readdirSync(join(project, "compiled/openmam")).join()).toContain(
        `v${version}-${process.platform}-${process.arch}`,
      );
      expect(readdirSync(join(installed, "dist")).filter((name) => name.endsWith(".v8"))).toEqual([]);
    },
    400_000,
  );

  it("runs the guide to scenarios", async () => {
    const cwd = folder({ "scenario.yaml": read(ROOT, "examples/high-oil-price.yaml") });
    expect(await shell(cwd, blocks("use.md", "sh").join(""))).toMatch(/real GDP[\s\S]*flowchart/);
  });

  withData("with a download from EIA", () => {
    it("goes to a report as the README says", async () => {
      const cwd = folder({ "table1.csv": read(DATA, "aeo/as-published/aeo2025_table1_browser_12_cases.csv") });
      await shell(
        cwd,
        blocks("../README.md", "sh")
          .find((block) => block.includes("table1.csv"))
          .replace("npx ", ""),
      );
      expect(read(cwd, "results/report.html")).toMatch(/<h1>High Oil Price<\/h1>[\s\S]*Real GDP is/);
    });
  });

  it("runs the guide to reruns in CI", async () => {
    const { url } = await startS3();
    const output = await shell(folder(), blocks("ci.md", "sh").join(""), { ...S3_ENV, REMOTE_CACHE: url });
    expect(output).toMatch(
      /No differences[\s\S]*would run +energy_input changed \(crude_oil_price\)[\s\S]*Results differ[\s\S]*Would remove/,
    );
    expect(output).not.toContain("warning");
  });

  it("runs the guide to plug-ins, and gives an editor their types", async () => {
    const cwd = folder();
    const output = await shell(cwd, blocks("plugins.md", "sh").join(""), {
      OPENMAM: join(project, "node_modules/openmam"),
    });
    expect(output).toMatch(/fuel_tax +ran +parameters changed \(gasoline_cents\)[\s\S]*employment +oil_gas jobs/);
    write(cwd, { "study/from-guide.ts": blocks("plugins.md", "ts")[0] });
    cpSync(join(ROOT, "examples/replace-employment/fixed-coefficients.ts"), join(cwd, "study/replacement.ts"));
    await shell(join(cwd, "study"), `${tsc("-p .")}; openmam run --set "plugins=[from-guide.ts]" --tables intensity`);
  });

  it("runs the guides to policy and to the equation language", async () => {
    const script = ["policy.md", "language.md"].flatMap((page) => blocks(page, "sh")).join("");
    const output = await shell(folder(), script, { OPENMAM: join(project, "node_modules/openmam") });
    expect(output).toMatch(/CO2, %[\s\S]*cycle +ran[\s\S]*Solved 2 equations[\s\S]*Durbin-Watson/);
  });

  withRedis("with a queue", () => {
    it("runs the guide to sweeps", async () => {
      const { url } = await startRedis();
      const output = await shell(
        folder(),
        `trap 'jobs -p | xargs kill 2>/dev/null || true' EXIT\n${blocks("sweeps.md", "sh").join("")}`,
        { REDIS_URL: url },
      );
      expect(output.match(/^\d+ points: .*/gm)).toEqual([
        "1024 points: 1024 computed, 0 cached, 0 failed",
        "1024 points: 0 computed, 1024 cached, 0 failed",
        "1024 points: 1024 computed, 0 cached, 0 failed",
      ]);
    });
  });

  it("runs the commands of the GitHub Actions example", async () => {
    const { steps } = parse(read(ROOT, "examples/ci/github-actions.yml")).jobs.check;
    expect(steps.at(-1)).toMatchObject({ uses: expect.stringContaining("cache/save"), if: "always()" });
    const commands = steps.flatMap(({ run }) => (run && run !== "npm ci" ? run : []));
    write(project, { "scenario.yaml": read(ROOT, "examples/high-oil-price.yaml") });
    await shell(project, ["openmam run scenario.yaml --out expected --no-cache", ...commands].join("\n"), {
      GITHUB_STEP_SUMMARY: "summary.md",
    });
    expect([commands.length, read(project, "summary.md")]).toEqual([4, expect.stringContaining("No differences")]);
  });

  it("runs the library's example, and types tables and parameters in a strict project", async () => {
    write(project, { "example.js": blocks("library.md", "js")[0], "typed.ts": read(ROOT, "test/fixtures/typed.ts") });
    expect(await shell(project, "node example.js")).toMatch(
      /national ran[\s\S]*GDP in 2030: -0\.\d+%[\s\S]*2 computed/,
    );
    await shell(project, tsc("--noEmit --strict --skipLibCheck --module nodenext --target es2023 typed.ts"));
  });
});
