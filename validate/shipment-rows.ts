export const BULK_CHEMICALS = "inorganic_chemicals organic_chemicals resins agricultural_chemicals";
const MINING = "coal_mining oil_gas other_mining";
const inFactories = (row: string): string => `Manufacturing: ${row}`;

export interface ShipmentRow {
  readonly sectors: readonly string[];
  /** Its name in Table 23, and the end of its name in Tables 24 to 34 if it is there. */
  readonly row: string;
  readonly table: string | undefined;
}

export const ROWS: readonly ShipmentRow[] = [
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
