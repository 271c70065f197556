# More terminals open, and exports of liquefied natural gas are 10 Bcf/d above the baseline by 2035.
name: More LNG exports
start: 2027
energy:
  lng_exports: { 2027: 1, 2035: 10 } # Bcf/d beyond the baseline
