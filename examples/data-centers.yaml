# Data centers draw more power than EIA expects: 40% more commercial electricity by 2035, or about 720 billion kWh.
name: Data centers
start: 2027
energy:
  change: # percent from the baseline
    commercial_electricity_use: { 2027: 4, 2035: 40 }
