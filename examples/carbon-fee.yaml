name: Carbon fee, rebated to households
policy:
  carbon_fee:
    price: { 2025: 30 } # 2024 dollars a tonne of CO2
    growth: 5 # real percent a year
    recycle: { households: 1 }
