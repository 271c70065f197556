import { Labelled } from "../../numerics/labelled.js";
import { sumBy } from "../../numerics/sum.js";
import { ASSET_GROUPS, ASSETS, type Asset } from "../../schemas/dimensions/assets.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { type Coefficient, computed } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import type { Bridge } from "./io-core/bridge.js";
import { industryOf, sectorOf } from "./io-core/concordance.js";
import { type IoTables, summaryCodes } from "./io-core/tables.js";

/**
 * Each asset's commodities and buyers, as the starts of BEA's detail codes. The last asset of a category has its other
 * commodities. Assumed: a special asset is bought by the industries that its name implies, and any other by all.
 */
const KINDS: Readonly<Partial<Record<Asset, { readonly goods?: string; readonly buyers?: string }>>> = {
  computers_communications: { goods: "3341 3342 3343 517 5415" },
  medical_equipment: { goods: "334510 334517 3391", buyers: "62" },
  power_equipment: { goods: "3336 3353", buyers: "2211" },
  metalworking_machinery: { goods: "3335", buyers: "331 332 333 335 336" },
  special_machinery: { goods: "3332", buyers: "31 32 3344" },
  cars_light_trucks: { goods: "33611" },
  heavy_trucks: { buyers: "484 492 23 5321" },
  aircraft: { goods: "3364", buyers: "481 492 5324" },
  ships_railcars: { buyers: "482 483" },
  farm_machinery: { goods: "333111", buyers: "11" },
  construction_machinery: { goods: "333120", buyers: "23 2123 5324" },
  mining_machinery: { goods: "333130", buyers: "212 213" },
  mines_wells: { buyers: "21" },
  factories: { goods: "233230", buyers: "3" },
  power_communication: { goods: "233240", buyers: "2211 2212 486 517" },
  hospitals_schools: { goods: "233210 233262", buyers: "61 62" },
};
/** Trade, freight and engineering, which a category's assets share by their size. */
const OVERHEADS = "4 5413";

/** The column of the production account that says how much of an asset each industry has. */
const CAPITAL: Readonly<Partial<Record<Asset, string>>> = {
  computers_communications: "it",
  software: "software",
  research_and_originals: "rd",
};
const ACCOUNT_YEAR = 2023;
/** The account's industries that join several of BEA's summary ones. */
const JOINED: Readonly<Record<string, string>> = {
  ...Object.fromEntries(["441", "445", "452", "4A0"].map((code) => [code, "44RT"])),
  HS: "531",
  ORE: "531",
  "622": "622HO",
  "623": "622HO",
};

const NAMES = INDUSTRIES.map(({ name }) => name);
const ASSET_NAMES = ASSETS.map(({ name }) => name);
const NEGLIGIBLE = 5e-4;

const isIn = (starts: string, code: string): boolean => starts.split(" ").some((start) => code.startsWith(start));

/**
 * The table `capital_flows`. BEA's last such table is for 1997, so this is a proxy: an asset's buyers share it by their
 * capital income in the BEA-BLS production account, divided within its industries by value added.
 */
export function capitalFlowMatrix(data: DataFolder, { make, use }: IoTables): Labelled {
  const [output, inputs, summaryOf] = [make.rowSums(), use.columnSums(), summaryCodes(data)];
  const valueAdded = (code: string): number => Math.max(0, (output.get(code) ?? 0) - (inputs.get(code) ?? 0));
  const accountOf = (code: string): string => JOINED[summaryOf(code)] ?? summaryOf(code);
  // Homes and governments' assets are no part of business investment.
  const businesses = make.rows.filter((code) => sectorOf(code) !== "government" && summaryOf(code) !== "HS");
  const parts = new Map(
    businesses.map((code) => {
      const whole = sumBy(make.rows, (other) => (accountOf(other) === accountOf(code) ? valueAdded(other) : 0));
      return [code, valueAdded(code) / whole];
    }),
  );
  const claims = Labelled.from(NAMES, ASSET_NAMES, (industry, asset) => {
    const column = `capital_${CAPITAL[asset as Asset] ?? "other"}_compensation`;
    const income = data.long("industry/klems/klems_1997_2023.csv", ["industry_code"], column);
    const buyers = KINDS[asset as Asset]?.buyers ?? "";
    return sumBy(parts, ([code, part]) =>
      isIn(buyers, code) && industryOf(code).name === industry
        ? part * Math.max(0, income(accountOf(code))(ACCOUNT_YEAR))
        : 0,
    );
  });
  return claims.perUnitOf(claims.columnSums());
}

/** The table `asset_bridge`, and each asset's share of its category. */
export function assetSupply({ domestic, imported }: Bridge): { bridge: Labelled; shares: Coefficient[] } {
  const columns = new Map(
    ASSETS.map(({ name, category }) => {
      const kin: readonly Asset[] = ASSET_GROUPS[category];
      const assetOf = (code: string): Asset | undefined =>
        kin.find((one) => KINDS[one]?.goods && isIn(KINDS[one].goods, code)) ??
        (isIn(OVERHEADS, code) ? undefined : kin.at(-1));
      const assets = new Map(domestic.rows.map((code) => [code, assetOf(code)]));
      const spent = (test: (asset?: Asset) => boolean): number =>
        sumBy(assets, ([code, asset]) =>
          test(asset) ? domestic.get(code, category) + imported.get(code, category) : 0,
        );
      const share = spent((asset) => asset === name) / spent((asset) => asset !== undefined);
      const perDollar = (side: Labelled, code: string): number =>
        side.get(code, category) * (assets.get(code) === undefined ? 1 : Number(assets.get(code) === name) / share);
      const supplied = new Map<string, number>([
        ["imports", sumBy(imported.rows, (code) => perDollar(imported, code))],
      ]);
      for (const code of domestic.rows.filter((one) => perDollar(domestic, one) > NEGLIGIBLE))
        supplied.set(industryOf(code).name, (supplied.get(industryOf(code).name) ?? 0) + perDollar(domestic, code));
      return [name as string, { share, supplied }];
    }),
  );
  const bridge = Labelled.from(
    [...NAMES, "imports"],
    ASSET_NAMES,
    (row, asset) => columns.get(asset)?.supplied.get(row) ?? 0,
  );
  return {
    bridge: bridge.perUnitOf(bridge.columnSums()),
    shares: [...columns].map(([asset, { share }]) =>
      computed(
        `asset_share.${asset}`,
        share,
        "share of its category",
        "BEA's investment by commodity, in the base year's table",
      ),
    ),
  };
}
