# $2 billion of wind in Iowa, built over two years. The federal budget pays 30%.
name: A wind farm in Iowa
start: 2027
policy:
  projects:
    - { name: Prairie wind, kind: wind, state: IA, spend: { 2027: 1000, 2028: 1000 }, credit: 30 }
