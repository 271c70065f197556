import { HEIGHT, type TimeChart, timeDrawing, WIDTH } from "../report/charts.js";
import { html } from "../report/html.js";
import type { Section } from "./section.js";

export const PAGE = "validation.md";

const OPENING = `# How far the numbers can be trusted

\`openmam validate --data DIR --out DIR\` computes this page from the public data. Responses are changes from baseline.
A cell in bold is one where OpenMAM differs by more than half. Agreeing with another model does not make either right.
For the spread of your own results, [run with intervals](use.md#intervals).`;

const [HEADING, ACROSS, LINE] = [40, 2, 120];

/** Charts side by side, as one image. */
function sheet(charts: readonly TimeChart[]): string {
  const panels = charts.map((chart, i) => {
    const keys = chart.lines.map(
      ({ name, colour }, k) => html`<tspan fill="${colour}" dx="${k ? 10 : 16}">${k ? "- - " : "— "}${name}</tspan>`,
    );
    return html`<g transform="translate(${(i % ACROSS) * (WIDTH + 20)},${Math.floor(i / ACROSS) * (HEIGHT + HEADING + 10)})"><text x="4" y="15" font-weight="bold">${chart.title}</text><text x="4" y="31" font-size="10">${chart.unit}${keys}</text><g transform="translate(0,${HEADING})">${timeDrawing(chart)}</g></g>\n`;
  });
  const [width, height] = [ACROSS * (WIDTH + 20), Math.ceil(charts.length / ACROSS) * (HEIGHT + HEADING + 10)];
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="11" fill="#333"><title>${charts.map(({ title }) => title).join("; ")}</title><rect width="100%" height="100%" fill="#fff"/>\n${panels}</svg>\n`
    .text;
}

function markdownTable([headings, ...rows]: readonly (readonly string[])[]): string {
  return [headings, headings.map((_, j) => (j ? "--:" : "--")), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

const wrapped = (text: string): string => text.replace(new RegExp(`(.{1,${LINE}})(?: |$)`, "g"), "$1\n").trimEnd();

/** The page and its images, by file name. */
export function validationFiles(sections: Readonly<Record<string, Section>>): Map<string, string> {
  const files = new Map<string, string>();
  const parts = Object.entries(sections).flatMap(([name, { title, method, fitted, tables, charts, reading }]) => {
    const image = `validation/${name}.svg`;
    if (charts) files.set(image, sheet(charts));
    return [
      `## ${title}`,
      wrapped([method, fitted].filter(Boolean).join(" ")),
      ...tables.map(markdownTable),
      charts && `![${charts.map((chart) => chart.title).join("; ")}](${image})`,
      reading?.split("\n").map(wrapped).join("\n\n"),
    ];
  });
  return files.set(PAGE, `${[OPENING, ...parts].filter(Boolean).join("\n\n")}\n`);
}
