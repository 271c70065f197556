const SPELLINGS: Readonly<Record<string, string>> = { gdp: "GDP", cpi: "CPI", co2: "CO2", us: "US", lng: "LNG" };

/** `iron_steel` as "Iron steel", for names that have no title of their own. */
export function titleOf(name: string): string {
  const words =
    TITLES[name] ??
    name
      .split("_")
      .map((word) => SPELLINGS[word] ?? word)
      .join(" ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const TITLES: Readonly<Record<string, string | undefined>> = Object.assign(Object.create(null), {
  beverages_tobacco: "Beverages and tobacco",
  other_petroleum_coal: "Asphalt and lubricants",
  plastics_rubber: "Plastics and rubber",
  iron_steel: "Iron and steel",
  oil_gas: "Oil and gas",
  transportation_warehousing: "Transport and warehousing",
  broadcasting_telecom: "Broadcasting and telecom",
  state_local_government: "State and local government",
  water_sewage: "Water and sewage",
  finance_real_estate: "Finance and real estate",
  business_financial: "Business and finance",
  computer_mathematical: "Computing and mathematics",
  architecture_engineering: "Architecture and engineering",
  community_social_service: "Community and social service",
  education_library: "Education and libraries",
  arts_media_sports: "Arts, media and sports",
  cleaning_grounds: "Cleaning and grounds",
  farming_fishing_forestry: "Farming, fishing and forestry",
  construction_extraction: "Construction and extraction",
  installation_repair: "Installation and repair",
  transportation_material_moving: "Transport and material moving",
});

export function placeOf(region: string): string {
  return titleOf(region).replace(/ \w/g, (start) => start.toUpperCase());
}

/** With thousands separators and a true minus. Intl would cost more time than the whole report. */
export function figure(value: number, decimals: number): string {
  const text = Math.abs(value).toFixed(decimals);
  const [whole, rest] = text.split(".");
  return `${value < 0 && Number(text) > 0 ? "−" : ""}${whole.replace(/\B(?=(\d{3})+$)/g, ",")}${rest ? `.${rest}` : ""}`;
}

export function signed(value: number, decimals = 2): string {
  const text = figure(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** Enough decimals to show about three digits of the largest. */
export function decimalsFor(values: readonly number[]): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  return largest === 0 ? 0 : Math.min(6, Math.max(0, (largest < 1 ? 1 : 2) - Math.floor(Math.log10(largest))));
}
