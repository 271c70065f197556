# A standard brings 30% more renewable power by 2035, paid for by customers. There is no federal rule on coal plants.
name: Clean power
start: 2027
outlook: alternative_electricity # EIA's case without EPA's 2024 power-plant rule
energy:
  change: # percent from the baseline
    renewable_generation: { 2027: 3, 2035: 30 }
