import * as z from "zod";
import type { Variables } from "../schemas/arrow/table.js";
import { DIVISION_SERIES, ENERGY_SERIES } from "../schemas/dimensions/energy-series.js";
import { MARKETS } from "../schemas/dimensions/fuels.js";
import { DIVISIONS } from "../schemas/dimensions/regions.js";
import { STATE_CODES } from "../schemas/dimensions/states.js";
import { projectionYear } from "../schemas/files/policy.js";
import { PROJECT_SECTORS } from "../schemas/files/projects.js";
import { scenarioSchema } from "../schemas/files/scenario.js";
import { withSetting } from "../schemas/files/settings.js";
import { SECTOR_CHOICES, stateLevers } from "../schemas/files/state-policy.js";
import { sweepSchema } from "../schemas/files/sweep.js";
import { STAGE_TABLES } from "../schemas/tables/index.js";
import { builtInSteps } from "../stages/index.js";

/** What an editor shows for a key. */
const HINTS = {
  name: "The title of the report",
  start: "The year from which a single figure holds",
  growth: "Which baseline economy",
  outlook: "alternative_electricity is EIA's case without EPA's 2024 power-plant rule",
  "energy.supply.crude_oil": "Percent more crude oil at any given price",
  "energy.supply.natural_gas": "Percent more natural gas at any given price",
  "energy.supply.coal": "Percent more coal at any given price",
  "energy.lng_exports": "Bcf/d of liquefied gas exported beyond the baseline",
  "energy.fuel_exports": "Percent more exports of all fuels. Imports take up the rest",
  "energy.power_investment.plants": "Billion 2024 dollars a year beyond the baseline, in place of the model's figure",
  "energy.power_investment.grid": "Billion 2024 dollars a year beyond the baseline, in place of the model's figure",
  engine: "surface is a fast approximation",
  feedback: "false gives the baseline economy, whatever the energy",
  "energy.change": "What is not given is left to the model",
  "energy.divisions": "By Census division, on top of the nation's change",
  "energy.file": "One file or a list, relative to this one: from EIA, in the IAMC layout, or your own",
  "energy.sheet": "Which of a workbook's sheets: a name or a list",
  "energy.infer_wholesale": "Whether delivered prices in a file imply wholesale ones. By default, those of EIA do",
  "energy.case": "Which of the file's cases",
  "energy.reference": "The case to measure it against, so that editions and dollar years cancel",
  "energy.dollar_year": "For prices whose unit has none",
  "energy.decimal": "The decimal mark, where a figure such as 1,500 reads two ways",
  "policy.carbon_fee.price": "2024 dollars a tonne of CO2",
  "policy.carbon_fee.growth": "Real percent a year, after the last year given",
  "policy.carbon_fee.recycle": "Shares of the revenue. What is left cuts the deficit",
  "policy.carbon_fee.covers": "The sectors that pay it. By default, all",
  "policy.carbon_fee.neutral": "Recycle net receipts, so that the federal deficit stays at its baseline",
  "policy.energy_tax.add": "By delivered price: an amount, and a unit such as $/gal or percent",
  "policy.energy_tax.recycle": "Shares of the revenue. What is left cuts the deficit",
  "policy.energy_tax.neutral": "Recycle net receipts, so that the federal deficit stays at its baseline",
  "policy.corporate_tax_rate": "Points on the federal rate of 21%",
  "policy.payroll_tax_rate": "Points on the rate of 15.3%",
  "policy.investment_credit": "Percent of investment in equipment",
  "policy.social_security_cola": "Points added to each year's cost-of-living adjustment",
  "policy.federal_pay_raise": "Points added to each year's raise",
  "policy.productivity": "Percent change in the level of total factor productivity",
  "policy.government_purchases": "Percent of baseline GDP",
  "policy.personal_tax": "Percent of baseline GDP",
  "policy.vehicle_cost": "2024 dollars a new light vehicle",
  "policy.add_factors": "By equation, then by period, such as 2026Q1",
  "policy.balance": "Solves for the lever that closes the gap between supply and demand, or meets an unemployment rate",
  "policy.projects": "Plants, lines, terminals and factories: what building and running them does",
  cycle: "Iterates energy and the economy until they agree",
  intervals: "Draws the coefficients, for intervals around the headline results",
  plugins: "Your own stages, as TypeScript or JavaScript files",
};
const STATE_HINTS: Readonly<Record<string, string>> = {
  energy: "Percent, on top of the nation's and the division's",
  carbon_fee: "2024 dollars a tonne of CO2",
  carbon_spending: "Percent of the fee's revenue that the state spends. Its households get the rest",
  corporate_tax_rate: "Points added to the state's tax on profits",
  investment_credit: "Points of the state's tax credit on equipment",
  property_tax_rate: "Points a year of the value of business structures and equipment",
  sales: "By sector, million 2024 dollars a year",
  demand: "By sector, million 2024 dollars a year, bought wherever it is made",
  jobs: "By sector, a number of jobs",
  production_cost: "By sector, percent",
  productivity: "By sector, percent",
  pay: "By sector, percent",
  investment: "Million 2024 dollars a year",
  government_spending: "Million 2024 dollars a year",
  taxes: "Percent of personal income",
  amenity: "Percent of pay, as migrants value it",
};
const PROJECT_HINTS = {
  name: "For the results, and for a sweep",
  kind: "Its costs, suppliers, staff and energy",
  state: "Where it is built",
  spend: "Million 2024 dollars: in just the years named, or one figure for the whole",
  capacity: "MW, or Bcf/d of LNG: built in just the years named, or one figure for the whole",
  start: "The year in which work begins, where one figure is given for the whole",
  shares: "What the cost buys, by sector. They add to 1",
  sector: "What a factory makes",
  credit: "Percent of the cost that the federal budget pays",
  cost: "2024 dollars a kW, or millions a Bcf/d",
  years_to_build: "Years",
  life: "Years",
  imported: "Percent of the cost",
  capacity_factor: "Percent of its capacity that it uses over a year",
  operating_cost: "Million 2024 dollars a year at full size, with pay and without energy",
  staff: "Lasting jobs at full size",
  sales: "Million 2024 dollars a year at full size",
  exported: "Percent of its sales that are made abroad, or in place of imports",
  file: "A CSV file or a workbook with a row for each project, in place of all the keys above",
  sheet: "Which of the workbook's sheets",
  decimal: "The file's decimal mark, where a figure such as 1,500 reads two ways",
};
const BY_YEAR = [
  "energy.supply.crude_oil",
  "energy.supply.natural_gas",
  "energy.supply.coal",
  "energy.lng_exports",
  "energy.fuel_exports",
  "energy.power_investment.plants",
  "energy.power_investment.grid",
  "policy.carbon_fee.price",
  "policy.government_purchases",
  "policy.personal_tax",
  "policy.vehicle_cost",
  "policy.corporate_tax_rate",
  "policy.payroll_tax_rate",
  "policy.investment_credit",
  "policy.social_security_cola",
  "policy.federal_pay_raise",
  "policy.productivity",
];
const CHANGE = { $ref: "#/definitions/change" };

const schemaOf = (schema: z.ZodType): object =>
  z.toJSONSchema(schema, { io: "input", unrepresentable: "any", target: "draft-7" });
const inner = (schema: z.ZodType): object => ({ ...schemaOf(schema), $schema: undefined });
const at = (path: string, ...more: string[]): string[] => [
  ...path.split(".").flatMap((key) => ["properties", key]),
  ...more,
];

function changes(series: Variables): object {
  const properties = Object.entries(series).map(([name, { description }]) => [
    name,
    { description: `${description}, in percent from baseline`, allOf: [CHANGE] },
  ]);
  return { type: "object", properties: Object.fromEntries(properties), additionalProperties: false };
}

function stateLever(lever: string): object {
  if (lever === "energy") return { $ref: "#/definitions/division" };
  const isBySector = stateLevers.safeParse({ [lever]: { all: 1 } }).success;
  return isBySector
    ? { type: "object", propertyNames: { enum: Object.keys(SECTOR_CHOICES) }, additionalProperties: CHANGE }
    : CHANGE;
}

function projects(): [string[], unknown][] {
  const key = (name: string, ...more: string[]): string[] =>
    at("policy.projects", "items", "properties", name, ...more);
  return [
    [key("spend", "allOf"), [CHANGE]],
    [key("capacity", "allOf"), [CHANGE]],
    [key("state", "enum"), STATE_CODES],
    [key("sector", "enum"), PROJECT_SECTORS],
    [key("shares", "propertyNames"), { enum: PROJECT_SECTORS }],
    [key("start"), inner(projectionYear)],
    ...Object.entries(PROJECT_HINTS).map(([name, hint]): [string[], unknown] => [key(name, "description"), hint]),
  ];
}

function edited(schema: object, edits: readonly (readonly [string[], unknown])[]): object {
  return edits.reduce((all: unknown, [path, value]) => withSetting(all, path, value), schema) as object;
}

/** The files' text, by name. They describe the plainest way to write a file, and the model accepts more. */
export function jsonSchemas(): Record<string, string> {
  const scenario = edited(schemaOf(scenarioSchema), [
    [["title"], "OpenMAM scenario"],
    [at("$schema"), { type: "string" }],
    [
      ["definitions", "change"],
      {
        anyOf: [
          { type: "number" },
          { type: "object", propertyNames: { pattern: "^20\\d\\d$" }, additionalProperties: { type: "number" } },
        ],
      },
    ],
    [["definitions", "division"], changes(DIVISION_SERIES)],
    [at("energy.change"), changes(ENERGY_SERIES)],
    ...DIVISIONS.map(
      (division) => [at(`energy.divisions.${division}`), { $ref: "#/definitions/division" }] as [string[], unknown],
    ),
    [at("policy.energy_tax.add", "propertyNames"), { enum: MARKETS.map(({ price }) => price) }],
    [at("policy.energy_tax.add", "additionalProperties", "properties", "amount"), CHANGE],
    ...BY_YEAR.map((path) => [at(path, "allOf"), [CHANGE]] as [string[], unknown]),
    [
      at("policy.states"),
      {
        type: "object",
        description: "Policies of single states, by postal code",
        propertyNames: { enum: STATE_CODES },
        additionalProperties: {
          type: "object",
          additionalProperties: false,
          properties: Object.fromEntries(
            Object.keys(stateLevers.shape).map((lever) => [
              lever,
              { description: STATE_HINTS[lever], allOf: [stateLever(lever)] },
            ]),
          ),
        },
      },
    ],
    ...projects(),
    ...builtInSteps("structural")
      .filter(({ stage }) => !stage.parametersOf)
      .map(({ stage }) => [at(`parameters.${stage.name}`), inner(stage.parameters)] as [string[], unknown]),
    ...Object.entries(HINTS).map(([path, hint]) => [at(path, "description"), hint] as [string[], unknown]),
  ]);
  const sweep = edited(schemaOf(sweepSchema), [
    [["title"], "OpenMAM sweep"],
    [at("$schema"), { type: "string" }],
    [
      at("scenario"),
      { description: "A scenario file, or a scenario", anyOf: [{ type: "string" }, { $ref: "scenario.schema.json" }] },
    ],
    [at("factors", "description"), "By path in the scenario, such as energy.change.crude_oil_price"],
    [at("outputs", "items", "properties", "table", "examples"), Object.keys(STAGE_TABLES)],
  ]);
  return Object.fromEntries(
    Object.entries({ scenario, sweep }).map(([kind, schema]) => [
      `${kind}.schema.json`,
      `${JSON.stringify(schema, null, 1)}\n`,
    ]),
  );
}
