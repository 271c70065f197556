# A data center of 300 MW in Virginia, and two plants that its owner builds beside it.
name: A data center and its power
start: 2027
policy:
  projects:
    - file: projects.csv
    - { name: Campus, staff: 150 }
