import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { filesIn, ROOT, read } from "./support/files.js";

const PAGES = ["README.md", "CONTRIBUTING.md", ...filesIn(join(ROOT, "docs")).map((name) => join("docs", name))].filter(
  (name) => name.endsWith(".md"),
);
const prose = (file) => read(ROOT, file).replace(/```[\s\S]*?```/g, "");
/** As GitHub makes them. */
const anchorsIn = (file) =>
  [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

it.each(PAGES)("every link in %s leads to a file, and to a heading there", (page) => {
  const dead = [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});

it("links every page from the README", () => {
  expect(PAGES.slice(1).filter((page) => !read(ROOT, "README.md").includes(`(${page.replace("\\", "/")})`))).toEqual(
    [],
  );
});
