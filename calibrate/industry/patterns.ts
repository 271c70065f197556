import { sumBy } from "../../numerics/sum.js";
import type { Row } from "../../schemas/arrow/encode.js";
import { PLANT_KINDS, type PlantKind } from "../../schemas/dimensions/assets.js";
import type { spendingPatterns } from "../../schemas/tables/industry.js";
import type { DataFolder } from "../data/folder.js";
import { EQUIPMENT_COLUMN } from "../final_demand/equipment.js";
import { industryOf } from "./io-core/concordance.js";
import type { BaseYearTables } from "./io-core/update.js";

/** Shares of the cost, by BEA's detail commodity. */
type Shares = Readonly<Record<string, number>>;

const FIGURES = "power/published_figures.csv";
const [POWER_STRUCTURES, ENGINEERING, STEELWORK, BOILERS] = ["233240", "541300", "332310", "332410"];
const [TURBINES, CONTROLS, TRANSFORMERS, SWITCHGEAR, INVERTERS] = ["333611", "334513", "335311", "335313", "335999"];
const [CELLS, BLADES] = ["334413", "326190"];

/** The published shares are for broad industries. These say which commodity stands for each, unless a kind has its own. */
const USUAL: Readonly<Record<string, string>> = {
  Construction: POWER_STRUCTURES,
  "Fabricated metal": STEELWORK,
  Machinery: TURBINES,
  Computer: CONTROLS,
  Electrical: TRANSFORMERS,
  Plastics: BLADES,
  "Miscellaneous professional": ENGINEERING,
  Management: "550000",
};

const PUBLISHED: Readonly<Partial<Record<PlantKind, readonly [name: string, own: typeof USUAL]>>> = {
  wind: ["wind", {}],
  solar: ["solar", { Computer: CELLS, Electrical: INVERTERS }],
  nuclear: ["nuclear", { "Fabricated metal": BOILERS }],
  transmission: ["smart grid", { Machinery: "33399A" }],
};

/** Nothing published is at hand for these. */
const ASSUMED: Readonly<Partial<Record<PlantKind, readonly [reason: string, shares: Shares]>>> = {
  battery: [
    "Cells and racks are about half of the cost",
    { "335911": 0.5, [INVERTERS]: 0.17, [STEELWORK]: 0.03, [POWER_STRUCTURES]: 0.2, [ENGINEERING]: 0.1 },
  ],
  gas_plant: [
    "A combined cycle, of which turbines and boilers are about two fifths",
    {
      [TURBINES]: 0.3,
      [BOILERS]: 0.12,
      [TRANSFORMERS]: 0.08,
      [CONTROLS]: 0.03,
      [POWER_STRUCTURES]: 0.35,
      [ENGINEERING]: 0.12,
    },
  ],
  lng_terminal: [
    "Half is work on site, and a third compressors, turbines and tanks",
    { "2332D0": 0.5, "333912": 0.12, [TURBINES]: 0.08, "332420": 0.15, [SWITCHGEAR]: 0.03, [ENGINEERING]: 0.12 },
  ],
  data_center: [
    "Servers are a little over half of the capital, as their yearly cost and life in Epoch AI (2026) imply",
    { "334111": 0.55, "334210": 0.12, "2332A0": 0.17, [SWITCHGEAR]: 0.08, "333415": 0.04, [ENGINEERING]: 0.04 },
  ],
  factory: [
    "The building and its machinery cost about the same",
    { "233230": 0.45, "33329A": 0.25, "333920": 0.12, [CONTROLS]: 0.04, [SWITCHGEAR]: 0.05, [ENGINEERING]: 0.09 },
  ],
  efficiency: [
    "Work on buildings, half of it installation",
    {
      "230301": 0.25,
      "230302": 0.25,
      "333415": 0.2,
      "335120": 0.08,
      "327993": 0.08,
      "321910": 0.06,
      "334512": 0.03,
      [ENGINEERING]: 0.05,
    },
  ],
};

/** The middle of each range in DOE's Land-Based Wind Market Report (2023), as reported by others: nacelles, towers and blades. */
const WIND_IMPORTS: Shares = { [TURBINES]: 0.15, [STEELWORK]: 0.225, [BLADES]: 0.8 };

/** The table `spending_patterns`. Each kind's shares add to one. */
export function patternRows(data: DataFolder, tables: BaseYearTables): Row<typeof spendingPatterns.columns>[] {
  const usualImports = importShares(tables);
  return PLANT_KINDS.flatMap((kind) => {
    const { shares, provenance, source } = sharesOf(data, kind);
    const ownImports = kind === "wind" ? WIND_IMPORTS : {};
    const industries = new Set(Object.keys(shares).map((commodity) => industryOf(commodity).name));
    return [...industries].map((industry) => {
      const bought = Object.keys(shares).filter((commodity) => industryOf(commodity).name === industry);
      const share = sumBy(bought, (commodity) => shares[commodity]);
      const imports = sumBy(
        bought,
        (commodity) => shares[commodity] * (ownImports[commodity] ?? usualImports(commodity)),
      );
      const basis = bought.some((commodity) => commodity in ownImports)
        ? "DOE's Land-Based Wind Market Report (2023), as reported by others"
        : "BEA's, for all buyers of the goods (proxy)";
      return { kind, industry, provenance, source: `${source}. Imports: ${basis}`, share, imported: imports / share };
    });
  });
}

function sharesOf(data: DataFolder, kind: PlantKind): { shares: Shares; provenance: string; source: string } {
  const assumed = ASSUMED[kind];
  if (assumed) return { shares: assumed[1], provenance: "assumed", source: assumed[0] };
  const [name, own] = PUBLISHED[kind] ?? [kind, {}];
  const rows = data
    .records(FIGURES, "topic", "scenario", "figure", "citation")
    .filter(({ topic, scenario }) => topic === "project spending share" && scenario.startsWith(`${name}: `));
  if (rows.length === 0) throw data.fault(FIGURES, `there are no spending shares for ${name}`);
  const shares = rows.map(({ scenario, figure }) => {
    const found = Object.entries({ ...USUAL, ...own }).find(([start]) => scenario.startsWith(`${name}: ${start}`));
    if (!found) throw data.fault(FIGURES, `"${scenario}" names no known industry`);
    return [found[1], data.number(FIGURES, figure, scenario)];
  });
  const proxy = name === kind ? "" : `, for a ${name} (proxy)`;
  return { shares: Object.fromEntries(shares), provenance: "published", source: rows[0].citation + proxy };
}

/** The imported part of a commodity that industries buy, as an input or as equipment. */
function importShares({
  use,
  imports,
  benchmarkFinalUse,
  finalImportShare,
}: BaseYearTables): (commodity: string) => number {
  const [used, imported] = [use.rowSums(), imports.rowSums()];
  return (commodity) => {
    const equipment = Math.max(0, benchmarkFinalUse(commodity, EQUIPMENT_COLUMN));
    const all = (used.get(commodity) ?? 0) + equipment;
    const abroad = (imported.get(commodity) ?? 0) + equipment * finalImportShare(commodity, EQUIPMENT_COLUMN);
    return all > 0 ? abroad / all : 0;
  };
}
