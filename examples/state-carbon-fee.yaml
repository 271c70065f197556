# Ohio alone charges $50 a tonne from 2027, and returns the revenue to its households.
name: A carbon fee in Ohio
start: 2027
policy:
  states:
    OH: { carbon_fee: 50 }
