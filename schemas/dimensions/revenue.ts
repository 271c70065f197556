/** What the receipts of a fee or a tax can be recycled to. */
export const REVENUE_USES = [
  "households",
  "business",
  "research",
  "income_tax",
  "payroll_tax",
  "corporate_tax",
] as const;
export type RevenueUse = (typeof REVENUE_USES)[number];

export const LEVIES = ["carbon_fee", "energy_tax"] as const;
export type Levy = (typeof LEVIES)[number];

/** The fee's levers have the plain names. */
const prefixOf = (levy: Levy): string => (levy === "carbon_fee" ? "" : `${levy}_`);

/** A use's variable in the table `policy_input`. */
export function shareLever(levy: Levy, use: RevenueUse): string {
  return `${prefixOf(levy)}${use === "households" ? "household" : use}_share`;
}

export function neutralLever(levy: Levy): string {
  return `${prefixOf(levy)}neutral`;
}
