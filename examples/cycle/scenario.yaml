# Iterates the economy with an energy model in another language.
name: More gas, priced by an external model
cycle:
  command: [python3, gas_market.py]
