/** The Census divisions, in the order of their codes. */
export const DIVISIONS = [
  "new_england",
  "middle_atlantic",
  "east_north_central",
  "west_north_central",
  "south_atlantic",
  "east_south_central",
  "west_south_central",
  "mountain",
  "pacific",
] as const;
export type Division = (typeof DIVISIONS)[number];

export const NATION = "us";
