import { openPack } from "../io/read/pack/folder.js";
import type { Equation } from "../numerics/equations/syntax.js";
import { coefficientTable } from "../schemas/arrow/coefficients.js";
import { BASE_YEAR } from "../schemas/dimensions/years.js";
import { modelBaseline, modelFit } from "../schemas/tables/national.js";
import { usEquations } from "../stages/national/structural.js";
import { US_MODEL } from "../stages/national/us/index.js";

type Row = Readonly<Record<string, string | number | null>>;

const short = (value: Row[string]): string => (value === null ? "" : String(Number(Number(value).toPrecision(3))));
const table = (heads: readonly string[], rows: readonly (readonly Row[string][])[]): string =>
  [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** The text of docs/equations.md, from the model's files and the built-in pack. */
export function equationsPage(): string {
  const pack = openPack();
  const [coefficients, fits, baseline] = [coefficientTable("national"), modelFit, modelBaseline].map((schema): Row[] =>
    pack.table(schema, "reference").table().toArray(),
  );

  const evidence = ({ variable }: Equation): string[] => {
    const own = coefficients.filter(({ name }) => String(name).startsWith(`${variable}.`));
    const fit = fits.find((row) => row.variable === variable);
    const rows = own.map(({ name, value, standard_error, provenance, source }) => [
      `\`${name}\``,
      short(value),
      short(standard_error),
      provenance === "estimated" ? provenance : `${provenance}: ${source}`,
    ]);
    return [
      ...(rows.length > 0 ? [table(["Coefficient", "Value", "Standard error", "Provenance"], rows)] : []),
      ...(fit
        ? [
            `${own.find(({ provenance }) => provenance === "estimated")?.source ?? fit.sample} (${fit.observations} quarters). R² ${fit.r_squared}; standard error ${fit.standard_error}; Durbin-Watson ${fit.durbin_watson}.`,
          ]
        : []),
    ];
  };

  const sectors = US_MODEL.flatMap(({ file, text }) => {
    // A file is a title, then paragraphs: comments, and the equations that they describe.
    const [title, ...paragraphs] = text.trim().split("\n\n");
    return [
      `## ${title.slice(2)}`,
      `From \`${file}\`.`,
      ...paragraphs.flatMap((paragraph) => {
        const lines = paragraph.split("\n");
        const from = text.indexOf(paragraph);
        const equations = usEquations().filter(
          (one) => one.file === file && one.start >= from && one.start < from + paragraph.length,
        );
        return [
          lines.flatMap((line) => (line.startsWith("'") ? line.slice(2) : [])).join("\n"),
          `\`\`\`text\n${lines.filter((line) => !line.startsWith("'")).join("\n")}\n\`\`\``,
          ...equations.flatMap(evidence),
        ];
      }),
    ];
  });

  const solved = new Set(usEquations().map(({ variable }) => variable));
  const inputs = new Map<string, string[]>();
  for (const { variable, unit, source } of baseline.filter(
    (row) => row.year === BASE_YEAR && !solved.has(String(row.variable)),
  ))
    inputs.set(`${unit} | ${source}`, [...(inputs.get(`${unit} | ${source}`) ?? []), `\`${variable}\``]);
  const count = (provenance: string): number => coefficients.filter((row) => row.provenance === provenance).length;

  return `${[
    "# Equations of the US model",
    `\`npm run docs\` writes this page from \`stages/national/us/\` and the pack. The [model page](model.md#national) explains
the whole, and the [language page](language.md) the notation. There are ${solved.size} equations, of which ${fits.length} are
estimated. Of the coefficients, ${count("estimated")} are estimated, ${count("computed")} computed from published accounts, ${count("published")} published and ${count("assumed")} assumed.`,
    ...sectors,
    "## Exogenous series",
    "The others are the [levers](policy.md#levers) and variables of the `national` table.",
    table(
      ["Series", "Unit", "Baseline"],
      [...inputs].map(([about, names]) => [names.join(", "), about]),
    ),
  ].join("\n\n")}\n`;
}
