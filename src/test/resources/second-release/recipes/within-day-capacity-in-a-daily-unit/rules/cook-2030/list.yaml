format: 1
title: Recipes
excess-per: day
within-day-covers: all
operator: cook
valid-from: 2030-01-01
valid-to: 2030-12-31
currency: EUR
time-zone: Europe/Berlin
gas-day-start: "06:00"
capacity-unit: kWh/d
capacity-types: [firm]
clauses:
  "1": The rest
  "9": Within-day capacity in a daily unit

charges:
  overrun:
    terms: {excess: kWh/d, rate: EUR/(kWh/d)}
  capacity: {terms: {capacity: kWh/h, price: '', days: ''}}
