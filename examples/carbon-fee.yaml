# A fee on all CO2 from fuels. What the federal budget gains is paid out equally to each person.
name: Carbon fee, rebated to households
start: 2027
outlook: alternative_electricity # without EPA's 2024 power-plant rule, so there is coal power to cut
policy:
  carbon_fee:
    price: 30 # 2024 dollars a tonne of CO2
    growth: 5 # real percent a year
    neutral: true # recycle only what keeps the federal deficit at its baseline
    recycle: { households: 1 }
