"""A toy energy model for the cycle. OpenMAM calls: python3 gas_market.py ECONOMY.csv ENERGY.csv

Industry's demand for gas follows its output and falls with the price. Supply rises with the price, and new
wells add a tenth to it. The elasticities are illustrations.
"""

import csv
import sys

DEMAND_ELASTICITY = -0.4
SUPPLY_ELASTICITY = 0.6
EXTRA_SUPPLY = 1.1

economy_file, energy_file = sys.argv[1:]

with open(economy_file, newline="", encoding="utf-8") as file:
    output = {
        int(row["year"]): float(row["value"]) / float(row["baseline"])
        for row in csv.DictReader(file)
        if row["variable"] == "industrial_output"
    }

with open(energy_file, "w", newline="", encoding="utf-8") as file:
    writer = csv.writer(file)
    writer.writerow(["series", "year", "value", "unit"])
    for year in range(2025, 2051):
        price = (output[year] / EXTRA_SUPPLY) ** (1 / (SUPPLY_ELASTICITY - DEMAND_ELASTICITY))
        production = EXTRA_SUPPLY * price**SUPPLY_ELASTICITY
        writer.writerow(["natural_gas_price", year, 100 * (price - 1), "percent"])
        writer.writerow(["natural_gas_production", year, 100 * (production - 1), "percent"])
