# An illustration, not a forecast: oil costs half as much again. US producers answer with more drilling and output.
name: High oil price
start: 2027
energy:
  change: # percent from the baseline, in real terms
    crude_oil_price: 50
