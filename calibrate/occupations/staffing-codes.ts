import type { JobSector } from "../../schemas/dimensions/sectors.js";

/**
 * Each sector's industries in OEWS, by the starts of their codes, and in the National Employment Matrix.
 * A code with a slash is one part of an industry, and `other_services` takes all industries that are not named.
 */
export const STAFFING_CODES: Readonly<Record<JobSector, readonly [survey: string, matrix: string]>> = {
  food: ["311", "311000"],
  beverages_tobacco: ["312", "312000"],
  textiles: ["313 314", "313-40"],
  apparel: ["315", "315-60"],
  wood: ["321", "321000"],
  furniture: ["337", "337000"],
  paper: ["322", "322000"],
  printing: ["323", "323000"],
  inorganic_chemicals: ["325/basic", "3250A1"],
  organic_chemicals: ["325/basic", "3250A1"],
  resins: ["325/basic", "3250A1"],
  agricultural_chemicals: ["325/basic", "3250A1"],
  other_chemicals: ["325/other", "325400 3250A2"],
  petroleum_refining: ["324", "324000"],
  other_petroleum_coal: ["324", "324000"],
  plastics_rubber: ["326", "326000"],
  leather: ["316", "315-60"],
  glass: ["327", "327000"],
  cement: ["327", "327000"],
  other_nonmetallic_minerals: ["327", "327000"],
  iron_steel: ["331/steel", "331100 331200"],
  aluminum: ["331/aluminum", "331300"],
  other_primary_metals: ["331/other", "331400 331500"],
  fabricated_metals: ["332", "332000"],
  machinery: ["333", "333000"],
  electronics: ["334", "334000"],
  transportation_equipment: ["336", "336000"],
  electrical_equipment: ["335", "335000"],
  miscellaneous_manufacturing: ["339", "339000"],
  crops: ["", "111000"],
  other_agriculture: ["115", "112000 114000 115000"],
  coal_mining: ["212/coal", "212100"],
  oil_gas: ["211 213", "211000 213000"],
  other_mining: ["212/other", "212200 212300"],
  construction: ["23", "230000"],
  transportation_warehousing: ["48 492 493", "48-490"],
  broadcasting_telecom: ["516 517", "515000 517000"],
  electric_power: ["221/power", "221100"],
  gas_distribution: ["221/gas", "221200"],
  water_sewage: ["221/water", "221300"],
  wholesale_trade: ["42", "420000"],
  retail_trade: ["44 45", "44-450"],
  finance_real_estate: ["52 53", "520000 530000"],
  other_services: ["611/private 622/private", "511000 540000 550000 560000 620000 710000 720000 810000"],
  federal_government: ["491 999/federal", "910000"],
  state_local_government: ["999/other 611/public 622/public", "999200 999300 610000"],
};

/** The industries that OEWS does not divide as we do, and their parts in the matrix. */
export const PARTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  212: { coal: "212100", other: "212200 212300" },
  221: { power: "221100", gas: "221200", water: "221300" },
  325: { basic: "3250A1", other: "325400 3250A2" },
  331: { steel: "331100 331200", aluminum: "331300", other: "331400 331500" },
  611: {
    private: "611105 611205 611305 611405 611505 611605 611705",
    public: "611102 611103 611202 611203 611302 611303 611402 611403 611502 611503 611602 611603 611703",
  },
  622: { private: "622105 622205 622305", public: "622102 622103 622202 622203 622302 622303" },
  999: { federal: "999100", other: "999200 999300" },
};

/** Farms and fishing, which OEWS leaves out. The matrix stands in. */
export const UNSURVEYED: Readonly<Partial<Record<JobSector, string>>> = {
  crops: "111000",
  other_agriculture: "112000 114000",
};

/** Codes of the matrix that the 2018 classification both renamed and renumbered, where energy sectors or farms use them. */
export const RENUMBERED: Readonly<Record<string, string>> = {
  "53-7032": "47-5022",
  "53-7033": "47-5044",
  "53-7111": "47-5044",
  "47-5042": "47-5049",
  "19-4041": "19-4043",
  "43-5081": "53-7065",
  "41-3099": "41-3091",
  "51-2098": "51-2090",
  "45-3011": "45-3031",
};
