scenario: scenario.yaml
design: grid
factors:
  policy.projects.Campus.capacity: { values: [150, 300, 600] }
  policy.projects.Campus.imported: { values: [40, 70] }
outputs:
  - { table: projects, project: Campus, phase: building, effect: direct, variable: jobs, year: 2028, measure: value }
  - { table: national, variable: nonfarm_employment, year: 2028, measure: change }
