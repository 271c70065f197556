import { aeo } from "../../calibrate/data/series.js";
import { seriesOfAeoRow } from "../../schemas/aeo-series.js";
import { MANUFACTURING } from "../../schemas/sectors.js";
import { PROJECTION, sum } from "./results.js";

const BULK_CHEMICALS = "inorganic_chemicals organic_chemicals resins agricultural_chemicals";
const MINING = "coal_mining oil_gas other_mining";
const inFactories = (row) => `Manufacturing: ${row}`;

/** Each row: our sectors, its name in Table 23, and the end of its name in Tables 24 to 34 if it is there. */
const ROWS = [
  ["crops other_agriculture", "Nonmanufacturing: Agriculture/Forestry/Fishing/Hunting", "Shipments: Agriculture"],
  [MINING, "Nonmanufacturing: Mining", "Shipments: Mining"],
  ["construction", "Nonmanufacturing: Construction", "Shipments: Construction"],
  ...[
    ["food", "Food Products", "Food Industry: Value of Shipments"],
    ["beverages_tobacco", "Beverages and Tobacco Products"],
    ["textiles", "Textile Mills and Products"],
    ["wood", "Wood Products", "Shipments: Wood Products"],
    ["furniture", "Furniture and Related Products"],
    ["paper", "Paper Products", "Paper Industry: Value of Shipments"],
    ["printing", "Printing"],
    [BULK_CHEMICALS, "Chemicals: Bulk Chemicals", "Bulk Chemical: Value of Shipments"],
    ["inorganic_chemicals", "Chemicals: Bulk Chemicals: Inorganic"],
    ["organic_chemicals", "Chemicals: Bulk Chemicals: Organic"],
    ["resins", "Chemicals: Bulk Chemicals: Resin, Synthetic Rubber, and Fibers"],
    ["agricultural_chemicals", "Chemicals: Bulk Chemicals: Agricultural Chemicals"],
    ["other_chemicals", "Chemicals: Other Chemical Products"],
    ["petroleum_refining", "Petroleum and Coal: Petroleum Refineries", "Refining Industry: Value of Shipments"],
    ["other_petroleum_coal", "Petroleum and Coal: Other Petroleum & Coal Products"],
    ["plastics_rubber", "Plastics and Rubber Products", "Shipments: Plastics"],
    ["glass", "Stone, Clay, and Glass: Glass and Glass Products", "Glass Industry: Value of Shipments"],
    ["cement", "Stone, Clay, and Glass: Cement and Lime", "Cement Industry: Value of Shipments"],
    ["other_nonmetallic_minerals", "Stone, Clay, and Glass: Other Nonmetallic Mineral Products"],
    ["iron_steel", "Primary Metals: Iron and Steel Mills and Products", "Iron and Steel: Value of Shipments"],
    ["aluminum", "Primary Metals: Alumina and Aluminum Products", "Aluminum Industry: Value of Shipments"],
    ["other_primary_metals", "Primary Metals: Other Primary Metal Products"],
    ["fabricated_metals", "Fabricated Metal Products", "Shipments: Fabricated Metal Products"],
    ["machinery", "Machinery", "Shipments: Machinery"],
    ["electronics", "Computers and Electronics", "Shipments: Computers"],
    ["transportation_equipment", "Transportation Equipment", "Shipments: Transportation Equipment"],
    ["electrical_equipment", "Electrical Equipment", "Shipments: Electrical Equipment"],
    ["miscellaneous_manufacturing", "Miscellaneous Manufacturing"],
  ].map(([sectors, row, table]) => [sectors, inFactories(row), table]),
].map(([sectors, row, table]) => ({ sectors: sectors.split(" "), row: `Industrial Macroeconomic: ${row}`, table }));

const percent = (after, before) => (year) => 100 * (after(year) / before(year) - 1);

/**
 * EIA's $25 fee starts in 2021, in 2019 dollars, and ours in 2025. Revenue goes to households in both.
 * Energy production is an input to both models, and the case gives it only as the shipments of mines and refineries.
 */
export function carbonFeeCase(data) {
  const inCase = data.long("aeo/aeo2020_carbon_fee_25.csv", ["series"], "value");
  const following = (sector) => {
    const { row } = ROWS.find(({ sectors }) => sectors.includes(sector));
    return Object.fromEntries(
      PROJECTION.map((year) => [year, percent(inCase(row), aeo(data, 2020, 23, row))(year - 4)]),
    );
  };
  const change = {
    crude_oil_production: following("oil_gas"),
    natural_gas_production: following("oil_gas"),
    refined_products_production: following("petroleum_refining"),
  };
  return {
    scenario: {
      energy: { change },
      policy: { carbon_fee: { price: { 2025: 30 }, growth: 5, recycle: { households: 1 } } },
    },
    years: (yearsIn) => ({ ours: 2024 + yearsIn, theirs: 2020 + yearsIn }),
    rows: ROWS.filter(({ sectors }) => sectors.join(" ") !== BULK_CHEMICALS).map(({ sectors, row }) => ({
      sectors,
      percent: percent(inCase(row), aeo(data, 2020, 23, row)),
    })),
  };
}

/** The case's prices and production, as percents from its reference. Its file lacks dry gas, so that is AEO2025's. */
export function highSupplyCase(data) {
  const file = "aeo/aeo2023_high_oil_gas_supply.csv";
  const names = (of, wanted) => [
    ...new Set(data.records(of).flatMap(({ table, series }) => (wanted(table) ? series : []))),
  ];
  const inCase = data.long(file, ["table", "series"], "value");
  const changeOf = (table, row) => percent(inCase(table, row), aeo(data, 2023, table, row));
  const prices = names(file, (table) => table === "3").flatMap((row) => {
    const series = seriesOfAeoRow(`Energy Prices: ${row}`);
    return series ? [[series, changeOf(3, row)]] : [];
  });
  const gas = "Total Energy: Production: Dry Natural Gas";
  const paths = {
    ...Object.fromEntries(prices),
    crude_oil_price: changeOf(12, "Real Petroleum Prices: Crude Oil: Brent Spot"),
    natural_gas_price: changeOf(3, "Electric Power: Natural Gas"),
    crude_oil_production: changeOf(11, "Liquid Fuels: Crude Oil: Domestic Production"),
    natural_gas_liquids_production: changeOf(11, "Liquid Fuels: Natural Gas Plant Liquids"),
    refined_products_production: changeOf(11, "Liquid Fuels: Crude Oil: Total Crude Supply"),
    natural_gas_production: percent(
      data.long("aeo/aeo2025_high_oil_gas_supply.csv", ["series"], "value")(gas),
      aeo(data, 2025, 1, gas),
    ),
  };
  const change = Object.entries(paths).map(([series, path]) => [
    series,
    Object.fromEntries(PROJECTION.map((year) => [year, path(year)])),
  ]);

  const shipments = (end) =>
    data.long(file, ["series"], "value")(names(file, (table) => table >= 24).find((name) => name.endsWith(end)));
  const listed = ROWS.filter(({ table }) => table);
  const balance = MANUFACTURING.filter((sector) => !listed.some(({ sectors }) => sectors.includes(sector)));
  const total = aeo(data, 2023, 23, "Industrial Macroeconomic: Total Industrial Value of Shipments");
  const rest = (year) => total(year) - sum(listed, ({ row }) => aeo(data, 2023, 23, row)(year));
  return {
    scenario: { energy: { change: Object.fromEntries(change) } },
    years: (yearsIn) => ({ ours: 2022 + yearsIn, theirs: 2022 + yearsIn }),
    rows: [
      ...listed.map(({ sectors, row, table }) => ({
        sectors,
        percent: percent(shipments(table), aeo(data, 2023, 23, row)),
      })),
      { sectors: balance, percent: percent(shipments("Balance of Manufacturing"), rest) },
    ],
  };
}

/** Spearman's, for lists without ties. */
export function rankCorrelation(a, b) {
  const ranks = (list) => list.map((value) => list.filter((other) => other < value).length);
  const [x, y] = [ranks(a), ranks(b)];
  return 1 - (6 * sum([...x.keys()], (i) => (x[i] - y[i]) ** 2)) / (a.length * (a.length ** 2 - 1));
}
