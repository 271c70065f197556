import type { PackManifest } from "../../schemas/files/pack.js";

export const SOURCES: PackManifest["sources"] = [
  {
    publisher: "Congressional Budget Office",
    data: "History and Projections for Key Economic Variables, February 2026 and January 2025; The 2023 Long-Term Budget Outlook; The Distribution of Household Income, 2019 and 2022; marginal tax rates on labor (2019) and capital (January 2025)",
  },
  {
    publisher: "Energy Information Administration",
    data: "Annual Energy Outlook 2019, 2020, 2023, 2025 and 2026, with the carbon factors of 2025; Short-Term Energy Outlook, December 2024; Monthly Energy Review, June 2026; State Energy Data System; Refinery Capacity Report, 2025; Manufacturing Energy Consumption Survey, 2018; Commercial Buildings Energy Consumption Surveys; NEMS inputs on floorspace and homes; the Macroeconomic Activity Module's documentation of 2008",
  },
  {
    publisher: "Bureau of Economic Analysis",
    data: "National income and product accounts; vehicle sales; 2017 benchmark and annual input-output tables; consumption bridges; gross output by industry; state product, income and employment",
  },
  {
    publisher: "Bureau of Labor Statistics",
    data: "Current Employment Statistics; Quarterly Census of Employment and Wages, 2024; Occupational Employment and Wage Statistics, May 2024; Employment Projections; Consumer Expenditure Surveys; Local Area Unemployment Statistics; the production account, with BEA",
  },
  {
    publisher: "Census Bureau",
    data: "County Business Patterns, 2021; Building Permits Survey; Manufactured Housing Survey; Census divisions; population estimates; Commodity Flow Survey, 2012 and 2017, with the Bureau of Transportation Statistics",
  },
  {
    publisher: "National Renewable Energy Laboratory (DOE/NREL/Alliance)",
    data: "Annual Technology Baseline 2024; 2024 Standard Scenarios",
  },
  { publisher: "Environmental Protection Agency", data: "eGRID 2023: generation by state" },
  { publisher: "Federal Housing Finance Agency", data: "House Price Index for states" },
  {
    publisher: "Board of Governors of the Federal Reserve System",
    data: "The FRB/US database to 2024, and its illustrative baseline",
  },
  {
    publisher: "Federal Reserve Bank of St. Louis",
    data: "FRED-QD (McCracken and Ng), February 2026: series of BEA, BLS and the Census Bureau. Moody's Baa yield enters only through estimates and one mean",
  },
  {
    publisher: "University of Virginia, Weldon Cooper Center for Public Service",
    data: "National Population Projections, July 2024",
  },
  {
    publisher: "Hertel, Hummels, Ivanic and Keeney",
    data: "Trade elasticities of bulk goods, Economic Modelling 24 (2007), as GTAP uses them and others quote them",
  },
  {
    publisher: "Garrett-Peltier; Data for Progress; Department of Energy",
    data: "Spending by industry on wind, solar, grids and nuclear plants; the import shares of wind turbines' parts",
  },
  { publisher: "Epoch AI", data: "The costs and life of a data center of one gigawatt, May 2026 (CC BY)" },
  {
    publisher: "Labandeira, Labeaga and Lopez-Otero",
    data: "A meta-analysis on the price elasticity of energy demand, Energy Policy 102 (2017), 549-568",
  },
];
