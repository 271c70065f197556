import { type ListRow, list } from "../api/catalog.js";
import { assumedRange } from "../model/intervals/ranges.js";
import { figure } from "../report/words.js";
import type { Scenario } from "../schemas/files/scenario.js";
import { type SweepResult, sweep } from "../sweep/index.js";
import type { Section } from "./section.js";

const KINDS = ["estimated", "computed", "published", "assumed"];
const [SHOWN, YEARS_SEEN] = [10, [2027, 2040]];
const SCENARIOS: readonly Scenario[] = [
  { energy: { change: { crude_oil_price: 50 } } },
  { policy: { carbon_fee: { price: 50, recycle: { households: 1 } } } },
];

/** The widest swing in GDP that each of a stage's assumptions makes over its range. */
async function swings(stage: string, rows: readonly ListRow[]): Promise<number[]> {
  const factors = Object.fromEntries(
    rows.map(({ name, value }) => [
      `parameters.${stage}.coefficients.${name}`,
      { values: assumedRange(value as number) },
    ]),
  );
  const outputs = [{ table: "national", variable: "real_gdp", year: YEARS_SEEN }];
  const found: SweepResult["sensitivity"][number][] = [];
  for (const scenario of SCENARIOS)
    found.push(
      ...(await sweep({ scenario, design: "one-at-a-time", factors, outputs }, { cache: false, workers: 1 }))
        .sensitivity,
    );
  return Object.keys(factors).map((path) =>
    Math.max(...found.flatMap((row) => (row.factor === path ? [Number(row.swing) || 0] : []))),
  );
}

export async function assumptions(): Promise<Section> {
  const all = await list("coefficients");
  const counts = (name: string, rows: readonly ListRow[]): string[] => [
    name,
    ...KINDS.map((kind) => String(rows.filter(({ provenance }) => provenance === kind).length)),
  ];
  const ranked: { row: ListRow; swing: number }[] = [];
  for (const stage of ["energy", "national"]) {
    const rows = all.filter((row) => row.stage === stage && row.provenance === "assumed" && row.value !== 0);
    ranked.push(...(await swings(stage, rows)).map((swing, i) => ({ row: rows[i], swing })));
  }
  return {
    title: "What is estimated, and what is assumed",
    method: `\`computed\` is arithmetic on published accounts. The second table is a sweep of the ${ranked.length} assumptions of the energy and national stages, each by half its value either way. Its swing is the widest in GDP, in ${YEARS_SEEN.join(" or ")}, for oil up by half or a rebated fee of $50.`,
    tables: [
      [
        ["Coefficients", ...KINDS],
        ...[...new Set(all.map(({ stage }) => String(stage)))].map((stage) =>
          counts(
            `\`${stage}\``,
            all.filter((row) => row.stage === stage),
          ),
        ),
        counts("All", all),
      ],
      [
        ["The assumptions that matter most", "Value", "Swing, % of GDP"],
        ...ranked
          .sort((a, b) => b.swing - a.swing)
          .slice(0, SHOWN)
          .map(({ row, swing }) => [
            `\`${row.stage}\`: \`${row.name}\``,
            String(Number((row.value as number).toPrecision(2))),
            figure(swing, 2),
          ]),
      ],
    ],
    reading:
      "The effect of wealth on spending would rank with these, and is set from Chodorow-Reich, Nenov and Simsek (2021). Studies of the cost of capital range too widely to replace ours. We have no study that fixes the rest.",
  };
}
