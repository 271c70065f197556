const SEXES = ["male", "female"] as const;
export type Sex = (typeof SEXES)[number];

/** The last age stands for all older ones too. */
export const OLDEST = 100;

export interface Cohort {
  readonly sex: Sex;
  readonly age: number;
  /** Its row in the pack. */
  readonly name: string;
}

/** The order of every list by cohort. */
export const COHORTS: readonly Cohort[] = SEXES.flatMap((sex) =>
  Array.from({ length: OLDEST + 1 }, (_, age) => ({ sex, age, name: `${sex}.${age}` })),
);

export function ageLabel(age: number): string {
  return age < OLDEST ? String(age) : `${OLDEST}_and_over`;
}

export interface AgeGroup {
  readonly sex: Sex;
  readonly age: string;
  readonly first: number;
  readonly last: number;
}

const GROUP_STARTS = [16, 20, 25, 35, 45, 55, 65, 75];

/** The groups for which BLS publishes participation. */
export const WORKING_AGES: readonly AgeGroup[] = SEXES.flatMap((sex) =>
  GROUP_STARTS.map((first, i) => {
    const last = (GROUP_STARTS[i + 1] ?? OLDEST + 1) - 1;
    return { sex, first, last, age: last < OLDEST ? `${first}_to_${last}` : `${first}_and_over` };
  }),
);

export function isIn(group: AgeGroup, { sex, age }: Cohort): boolean {
  return sex === group.sex && age >= group.first && age <= group.last;
}
