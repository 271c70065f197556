/** The major groups of the 2018 Standard Occupational Classification, by the first two digits of their codes. */
export const OCCUPATION_GROUPS: Readonly<Record<string, string>> = {
  11: "management",
  13: "business_financial",
  15: "computer_mathematical",
  17: "architecture_engineering",
  19: "science",
  21: "community_social_service",
  23: "legal",
  25: "education_library",
  27: "arts_media_sports",
  29: "healthcare_practitioners",
  31: "healthcare_support",
  33: "protective_service",
  35: "food_service",
  37: "cleaning_grounds",
  39: "personal_care",
  41: "sales",
  43: "office_support",
  45: "farming_fishing_forestry",
  47: "construction_extraction",
  49: "installation_repair",
  51: "production",
  53: "transportation_material_moving",
};

/** What a sector's payroll job brings to a group: itself, with work off payrolls, dollars a year, and leavers a year. */
export const STAFFING_MEASURES = ["payroll", "jobs", "wages", "separations"] as const;
export type StaffingMeasure = (typeof STAFFING_MEASURES)[number];

/** Beside a sector's column, the one that holds its change over the next ten years. */
export const shiftOf = (sector: string): string => `${sector}.shift`;

/** The row of the detailed matrix that holds each sector's pay against what its occupations earn elsewhere. */
export const PAY_PREMIUM = "pay_premium";
